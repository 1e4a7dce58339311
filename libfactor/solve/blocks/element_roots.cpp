#include "libfactor/solve/blocks/element_roots.h"

#include "libfactor/answer/solution.h"

namespace skewfactor::core {
namespace {

/// A complex number with exact parts.
struct exact_complex {
  scalar re;
  scalar im;
};

/// The centre of a block, which is R or C.
class block_centre {
 public:
  explicit block_centre(const matrix_block& block)
      : one(block.identity), imaginary(block.imaginary()) {}

  /// The mean of the eigenvalues of x. Each unit but 1 has the real trace 0.
  exact_complex part_of(const exact_element& x) const {
    const scalar size = 1 / one[0].as_rational();
    return {size * (x * one)[0], -size * (x * imaginary)[0]};
  }
  exact_element operator()(const exact_complex& z) const { return z.re * one + z.im * imaginary; }

  exact_element one;
  /// Zero if the centre is R.
  exact_element imaginary;
};

/// One of the two square roots.
exact_complex exact_root(const exact_complex& z, number_field& field) {
  if (is_zero(z.im))
    return sign(z.re) < 0 ? exact_complex{0, field.sqrt(-z.re)}
                          : exact_complex{field.sqrt(z.re), 0};
  const scalar re = field.sqrt((field.sqrt(z.re * z.re + z.im * z.im) + z.re) / 2);
  return {re, divide(z.im / 2, re, theorem::known_nonzero)};
}

/// x under a name, of which its negative and its other multiples can make use too.
formula held_number(const scalar& x) {
  scalar last = x;
  while (last.field()) last = scalar(last.coefficients().leading());
  const rational size = content(x) * (last.is_rational() ? last.as_rational().sign() : 1);
  return scalar(size) * held(x * scalar(1 / size), 's');
}

/// Is it shorter to divide by x than to have a rational denominator?
bool is_nested(const scalar& x, const tower& base) {
  return !contains(base, x.field()) &&
         (x.has_symbols() || !contains(base, field_of(x.field()->relation)));
}

/// `sign*value`, and its squared size if that has a form of its own.
struct signed_root {
  complex_formula value;
  std::optional<formula> norm = std::nullopt;
  long sign = 1;
};

/// One of the two square roots of a z that is not zero.
signed_root written_root(const exact_complex& z, number_field field, const tower& base) {
  if (is_zero(z.im)) {
    const auto kept = [&](const scalar& x) { return is_nested(x, base) ? held_number(x) : x; };
    const exact_complex root = exact_root(z, field);
    return {{kept(root.re), kept(root.im)}};
  }
  const formula norm = named(sqrt(formula(z.re * z.re + z.im * z.im)), 's');
  const formula twice = named(sqrt(2 * (norm + z.re)), 's');
  return {
      {scalar(rational(1, 2)) * twice, named(z.im * inverse(twice, theorem::known_nonzero), 's')},
      norm};
}

/// The part of one block in a root.
class block_root {
 public:
  block_root(const eigenvalues& spectrum, const divisor_chain& chain, std::size_t block)
      : spectrum_(spectrum),
        chain_(chain),
        block_(blocks_of(spectrum.matrix.algebra())[block]),
        centre_(block_),
        radicand_(-spectrum.matrix.monic()[0] * block_.identity) {
    for (const std::size_t c : chain.factors[0]) {
      if (space_of(c).corners()[0].block == block) components_.push_back(c);
    }
  }

  /// The sum of the eigenvalues, each times the projector of a at its power.
  formula by_projectors(bool keeps_divisors) const {
    formula sum;
    for (const std::size_t c : components_) {
      const scalar& z = space_of(c).eigenvalue();
      if (is_zero(z)) continue;
      const std::optional<complex_formula> own = keeps_divisors ? as_quotient(c) : std::nullopt;
      const exact_element projector = projector_of(c);
      sum = sum +
            named(own ? (*own * field_at(c)(projector)).re : field_at(c)(z * projector).re, 'r');
    }
    return sum;
  }

  /// The shortest form of a square root.
  formula square_root() const {
    const auto is_plain = [&](std::size_t c) {
      return is_complex() ? field_at(c).degree_beside_imaginary() <= 2
                          : spectrum_.factor_of(spectrum_.components[c].prime).degree() <= 2;
    };
    if (std::all_of(components_.begin(), components_.end(), is_plain)) return by_projectors(true);
    const exact_element rest = radicand_ - centre_(centre_.part_of(radicand_));
    if (rest * rest == centre_(centre_.part_of(rest * rest))) return by_centre(rest);
    const bool is_whole = block_.identity == 1 && !has_symbols(spectrum_.matrix.monic());
    return is_whole ? by_characteristic_polynomial() : by_projectors(true);
  }

 private:
  const eigenspace& space_of(std::size_t c) const { return spectrum_.components[c].chains.space(); }
  const local_field& field_at(std::size_t c) const { return chain_.flags[c]->where.field; }
  bool is_complex() const { return !is_zero(centre_.imaginary); }

  /// The central idempotent of an eigenvalue, twice if its conjugate is meant too.
  exact_element share_of(std::size_t c) const {
    const exact_element identity =
        is_complex() ? block_.on_diagonal(space_of(c).corners()[0].idempotent) : block_.identity;
    return spectrum_.components[c].is_real ? identity : 2 * identity;
  }

  /// That is `k*z^(k - 1)` times the residue of `(t^k - a)^(-1)` at z.
  exact_element projector_of(std::size_t c) const {
    const companion& matrix = spectrum_.matrix;
    const long k = matrix.monic().degree();
    const scalar& z = space_of(c).eigenvalue();
    const real_polynomial& f = spectrum_.factor_of(spectrum_.components[c].prime);
    const real_polynomial others = matrix.complement_of(f) * (f / real_polynomial::with_zero(z));
    return divide(k * pow(z, k - 1), evaluate_right(others, z), theorem::distinct_roots) *
           matrix.apply(others, matrix.first_column())[0] * share_of(c);
  }

  /// The square root `x + i*y/(2*x)` of a number with the imaginary part y, if x is nested.
  std::optional<complex_formula> as_quotient(std::size_t c) const {
    const scalar& z = space_of(c).eigenvalue();
    const formula centre = field_at(c)(z).re;
    const exact_element* re = exact_behind(centre);
    const formula y = field_at(c)(z * z).im;
    if (re == nullptr || !is_nested((*re)[0], field_at(c).base()) || is_zero(y) ||
        y.exact() == nullptr || !contains(field_at(c).base(), y.exact()->field()))
      return std::nullopt;
    const formula x = held_number((*re)[0]);
    return complex_formula{x, y * inverse(2 * x, theorem::known_nonzero)};
  }

  /// The central part of the root, by its eigenvalues.
  complex_formula mean() const {
    complex_formula sum;
    for (const std::size_t c : components_) {
      if (is_zero(space_of(c).eigenvalue())) continue;
      const exact_complex z = centre_.part_of(space_of(c).eigenvalue() * projector_of(c));
      sum = sum + complex_formula{field_at(c)(z.re).re, field_at(c)(z.im).re};
    }
    return sum;
  }

  /// The same in radicals. With the central part b of a, it is one of the values of
  /// `sqrt((b + sqrt(b^2 - v^2))/2)`, and intervals tell which.
  signed_root mean_in_radicals(const exact_element& v) const {
    const complex_formula wanted = mean();
    const exact_element b = radicand_ - v;
    const exact_complex sum = centre_.part_of(b);
    number_field field(spectrum_.primes.field());
    const exact_complex root = is_zero(v) ? sum : exact_root(centre_.part_of(b * b - v * v), field);
    std::vector<signed_root> candidates;
    for (const long side : {1, -1}) {
      const exact_complex square{(sum.re + side * root.re) / 2, (sum.im + side * root.im) / 2};
      if (is_zero(centre_(square)) || (side < 0 && is_zero(centre_(root)))) continue;
      signed_root z = written_root(square, field, spectrum_.primes.field());
      for (const long sign : {1, -1}) {
        z.sign = sign;
        candidates.push_back(z);
      }
    }
    for (long bits = limits::initial_precision; candidates.size() > 1; bits *= 2) {
      approximator numbers(bits);
      std::erase_if(candidates, [&](const signed_root& z) {
        return numbers.enclose(wanted.re - z.sign * z.value.re)[0].sign() != 0 ||
               numbers.enclose(wanted.im - z.sign * z.value.im)[0].sign() != 0;
      });
    }
    return candidates.at(0);
  }

  signed_root mean_with_symbols() const {
    const auto kept = [](const formula& x) {
      return x.exact() == nullptr || is_zero(x) ? named(x, 's') : held_number((*x.exact())[0]);
    };
    const complex_formula z = mean();
    return {{kept(z.re), kept(z.im)}};
  }

  /// If a is a central element plus v, whose square is central, the root is `z + v/(2*z)` with a
  /// central z. That is not zero, since v is `2*z` times the rest of the root.
  formula by_centre(const exact_element& v) const {
    const auto [z, norm, sign] =
        has_symbols(spectrum_.matrix.monic()) ? mean_with_symbols() : mean_in_radicals(v);
    const auto over = [](const formula& x) { return inverse(2 * x, theorem::known_nonzero); };
    const exact_element turned = centre_.imaginary * v;
    const formula rest = is_zero(z.im)   ? over(z.re) * v
                         : is_zero(z.re) ? -over(z.im) * turned
                                         : over(norm.value_or(z.re * z.re + z.im * z.im)) *
                                               (z.re * v - z.im * turned);
    const formula root = z.re * centre_.one + z.im * centre_.imaginary + rest;
    return block_.identity == 1 ? named(sign * root, 'r') : sign * named(root, 'r');
  }

  /// The root x is a zero of its minimal polynomial `even(t^2) + t*odd(t^2)` over the centre. Since
  /// no two of its eigenvalues are opposite, `odd(a)` is invertible.
  formula by_characteristic_polynomial() const {
    closed_polynomial minimal = closed_polynomial::constant(1);
    for (const std::size_t c : components_) {
      minimal =
          minimal *
          (is_complex()
               ? closed_polynomial::with_zero(
                     named(field_at(c)(space_of(c).eigenvalue() * share_of(c)).re, 'r'))
               : spectrum_.polynomial_of({c}).map([](const formula& x) { return named(x, 's'); }));
    }
    const formula a = held(radicand_, 'q');
    std::array<formula, 2> parts;
    formula power = 1;
    for (long n = 0; n <= minimal.degree(); ++n) {
      parts.at(n % 2) = parts.at(n % 2) + named(minimal[n], is_complex() ? 'r' : 's') * power;
      if (n % 2 == 1) power = power * a;
    }
    return -(parts[0] * inverse(parts[1], theorem::known_nonzero));
  }

  const eigenvalues& spectrum_;
  const divisor_chain& chain_;
  const matrix_block& block_;
  block_centre centre_;
  exact_element radicand_;
  std::vector<std::size_t> components_;
};

bool takes_whole_eigenspaces(const eigenvalues& spectrum, const divisor_chain& chain) {
  return std::all_of(chain.factors[0].begin(), chain.factors[0].end(), [&](std::size_t c) {
    const eigenspace& space = spectrum.components[c].chains.space();
    const flag_step& step = chain.flags[c]->steps[0];
    const bool is_whole = step.generators.size() == space.rank() && space.is_semisimple();
    const bool is_kernel =
        is_zero(space.eigenvalue()) && space.is_cyclic() && step.action.size() == 1;
    return space.corners().size() == 1 && (is_whole || is_kernel);
  });
}

}  // namespace

std::optional<formula> root_of_element(const eigenvalues& spectrum, const divisor_chain& chain) {
  const polynomial& p = spectrum.matrix.monic();
  const algebra_table& algebra = spectrum.matrix.algebra();
  if (step_of_powers(p) != p.degree() || !algebra.null_units().empty() ||
      !takes_whole_eigenspaces(spectrum, chain))
    return std::nullopt;
  const auto sum_of = [&](const std::function<formula(const block_root&)>& part) {
    formula sum;
    for (std::size_t b = 0; b < blocks_of(algebra).size(); ++b)
      sum = sum + part(block_root(spectrum, chain, b));
    return sum;
  };
  const auto plain = [](const block_root& part) { return part.by_projectors(false); };
  // With symbols, the eigenvectors may be dependent where no test has said so.
  if (has_symbols(p)) {
    const auto exact = exact_values({sum_of(plain)}, p);
    if (!exact || !is_zero(evaluate_right(p, exact->front()))) return std::nullopt;
  }
  return p.degree() == 2 ? sum_of(&block_root::square_root) : sum_of(plain);
}

}  // namespace skewfactor::core
