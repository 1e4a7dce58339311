#include "libfactor/solve/step/spectrum.h"

#include <skewfactor/errors.h>

#include "libfactor/base/limits.h"
#include "libfactor/scalar/radicals.h"

namespace skewfactor::core {
namespace {

/// Coprime squarefree polynomials, with their exponents in both.
template <class Factor>
std::vector<Factor> coprime_basis(const real_polynomial& real_factor, const real_polynomial& norm) {
  std::vector<Factor> basis;
  std::vector<polynomial_power> of_norm = squarefree_decomposition(norm);
  for (polynomial_power own : squarefree_decomposition(real_factor)) {
    for (polynomial_power& other : of_norm) {
      const real_polynomial common = gcd(own.base, other.base);
      basis.push_back({common, own.exponent, other.exponent});
      own.base = own.base / common;
      other.base = other.base / common;
    }
    basis.push_back({own.base, own.exponent, 0});
  }
  for (const polynomial_power& other : of_norm) basis.push_back({other.base, 0, other.exponent});
  std::erase_if(basis, [](const Factor& f) { return f.base.degree() < 1; });
  return basis;
}

std::vector<real_polynomial> affordable_factors(const real_polynomial& p, const tower& field) {
  const auto affordable = [](const real_polynomial& f, const tower& over) {
    return !over || f.degree() * degree(over) <= limits::factoring_norm;
  };
  if (!affordable(p, field_of(p))) return {p};
  std::vector<real_polynomial> factors;
  for (const real_polynomial& f : irreducible_factors(p, field_of(p))) {
    const bool again = field != field_of(p) && affordable(f, field);
    for (const real_polynomial& g : again ? irreducible_factors(f, field) : std::vector{f}) {
      factors.push_back(g);
    }
  }
  return factors;
}

/// By degree, then by the mean of the roots, then by the other coefficients.
bool precedes(const real_polynomial& p, const real_polynomial& q) {
  if (p.degree() != q.degree()) return p.degree() < q.degree();
  for (long n = p.degree() - 1; n >= 0; --n) {
    if (const int order = sign(q[n] - p[n])) return (order > 0) != (n == p.degree() - 1);
  }
  return false;
}

modulus<formula> with_root(const root_reference& root) {
  const std::optional<scalar> exact = root.roots->exact_real_part(root.index);
  const formula x = exact ? formula(*exact) : formula::root_part(root, false);
  const formula y = formula::root_part(root, true);
  return {2 * x, x * x + y * y};
}

}  // namespace

quadratic::quadratic(const root_reference& root) : modulus(with_root(root)), root_(root) {}

quadratic quadratic::around(const formula& centre, const formula& vector_norm) {
  quadratic m(2 * centre, centre * centre + vector_norm);
  m.vector_norm_ = vector_norm;
  return m;
}

formula quadratic::vector_norm() const {
  if (vector_norm_) return *vector_norm_;
  if (!root_) return norm() - centre() * centre();
  const formula y = formula::root_part(*root_, true);
  return y * y;
}

std::vector<spectrum::shared_factor> spectrum::numeric_factors(const real_polynomial& real_factor,
                                                               const real_polynomial& norm) const {
  std::vector<shared_factor> factors;
  for (const shared_factor& part : coprime_basis<shared_factor>(real_factor, norm)) {
    for (const real_polynomial& f : affordable_factors(part.base, field_)) {
      factors.push_back({f, part.in_real_factor, part.in_norm});
    }
  }
  std::sort(factors.begin(), factors.end(), [](const shared_factor& a, const shared_factor& b) {
    return precedes(a.base, b.base);
  });
  return factors;
}

spectrum::spectrum(const real_polynomial& real_factor, const real_polynomial& norm,
                   const tower& field, search_context ctx, const algebra_table* algebra)
    : ctx_(std::move(ctx)),
      field_(field),
      splitting_field_(field),
      allows_squares_(algebra != nullptr && algebra->is_definite()) {
  const bool is_symbolic = has_symbols(real_factor) || has_symbols(norm) || has_symbols(field);
  const bool is_definite = allows_squares_ || (algebra != nullptr && algebra->is_definite_dual());
  const std::vector<shared_factor> factors =
      is_symbolic ? factors_with_symbols(real_factor, norm) : numeric_factors(real_factor, norm);
  std::vector<found_prime> found;
  for (const shared_factor& factor : factors) {
    for (found_prime& next :
         has_symbols(factor.base)
             ? split_with_symbols(factor.base, is_definite && factor.in_norm > 0)
             : split(factor.base)) {
      next.prime.in_real_factor = factor.in_real_factor;
      next.prime.in_norm = factor.in_norm;
      next.prime.exact_factor = exact_factors_.size();
      found.push_back(std::move(next));
    }
    exact_factors_.push_back(factor.base);
  }
  std::stable_partition(found.begin(), found.end(),
                        [](const found_prime& f) { return f.pair.has_value(); });
  for (const found_prime& f : found) {
    if (f.pair) quadratics_.emplace(prime_pair(primes_.size(), primes_.size()), *f.pair);
    primes_.push_back(f.prime);
  }
  for (std::size_t a = 0; is_symbolic && a < factors.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) rely_on_distinct(b, a);
  }
}

std::vector<spectrum::found_prime> spectrum::split(const real_polynomial& factor) {
  if (factor.degree() <= 2 ||
      (factor.degree() <= 4 && 4 * degree(field_) <= limits::factoring_norm)) {
    try {
      return split_in_radicals(factor);
    } catch (const limit_error&) {
      // The radicals need too large a field; `rootof` needs none.
    }
  }
  return split_by_isolation(factor);
}

std::vector<spectrum::found_prime> spectrum::split_by_isolation(const real_polynomial& factor) {
  const auto roots = std::make_shared<root_set>(factor);
  std::vector<found_prime> found;
  for (std::size_t index = 0; index < roots->size(); ++index) {
    const root_reference root{roots, index};
    if (root.is_real()) {
      found.emplace_back(formula::root_part(root, false));
    } else if (roots->is_above_real_axis(index)) {
      found.emplace_back(quadratic(root));
    }
  }
  return found;
}

std::vector<spectrum::found_prime> spectrum::split_in_radicals(const real_polynomial& factor) {
  number_field own(field_, ctx_);
  std::vector<real_polynomial> parts = real_factors_in_radicals(factor, own);
  const long growth = degree(own.top()) / degree(field_);
  if (growth > 1 && growth * degree(splitting_field_) <= limits::expanded_field) {
    if (splitting_field_ != field_) {
      own = number_field(splitting_field_, ctx_);
      parts = real_factors_in_radicals(factor, own);
    }
    splitting_field_ = own.top();
  }
  std::sort(parts.begin(), parts.end(), precedes);
  const auto kept = [&](const scalar& x) {
    const bool expand = contains(field_, x.field()) || degree(own.top()) <= limits::expanded_field;
    return expand ? formula(x) : held(x, 's');
  };
  std::vector<found_prime> found;
  for (const real_polynomial& part : parts) {
    if (part.degree() == 1) {
      found.emplace_back(kept(-part[0]));
    } else {
      found.emplace_back(quadratic(kept(-part[1]), kept(part[0])));
    }
  }
  return found;
}

const quadratic& spectrum::quadratic_of(const prime_pair& pair) const {
  if (const auto known = quadratics_.find(pair); known != quadratics_.end()) return known->second;
  const formula& a = primes_[pair.first].root;
  const formula& b = primes_[pair.second].root;
  return quadratics_.emplace(pair, quadratic(a + b, a * b)).first->second;
}

closed_polynomial spectrum::polynomial_of(std::size_t prime) const {
  if (primes_[prime].degree == 1) return closed_polynomial::with_zero(primes_[prime].root);
  return quadratic_of({prime, prime}).polynomial();
}

long degree_of(const norm_divisor& f, const spectrum& primes) {
  long degree = 0;
  for (std::size_t p = 0; p < f.size(); ++p) degree += f[p] * primes.primes()[p].degree;
  return degree;
}

std::optional<real_polynomial> whole_factors(const norm_divisor& f, const spectrum& primes) {
  std::map<std::size_t, int> exponents;
  for (std::size_t p = 0; p < f.size(); ++p) {
    if (exponents.try_emplace(primes.primes()[p].exact_factor, f[p]).first->second != f[p])
      return std::nullopt;
  }
  real_polynomial product = real_polynomial::constant(1);
  for (const auto& [factor, exponent] : exponents)
    product = product * pow(primes.exact_factors()[factor], exponent);
  return product;
}

closed_polynomial multiplied_out(const norm_divisor& f, const spectrum& primes) {
  if (const auto whole = whole_factors(f, primes))
    return whole->map([](const scalar& c) { return formula(c); });
  closed_polynomial product = closed_polynomial::constant(1);
  for (std::size_t p = 0; p < f.size(); ++p) {
    if (f[p] > 0) product = product * pow(primes.polynomial_of(p), f[p]);
  }
  return product;
}

}  // namespace skewfactor::core
