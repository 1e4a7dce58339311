// The primes of a norm with symbols. They stay the same as long as no two roots meet, so that is
// what is reported.
#include "libfactor/base/limits.h"
#include "libfactor/base/work_limit.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/regions/region_observer.h"
#include "libfactor/scalar/factoring.h"
#include "libfactor/scalar/multivariate.h"
#include "libfactor/scalar/number_field.h"
#include "libfactor/scalar/sturm.h"
#include "libfactor/solve/step/spectrum.h"

namespace skewfactor::core {
namespace {

scalar vector_norm_of(const real_polynomial& m) { return m[0] - m[1] * m[1] / 4; }

/// Reports the discriminant, if it is short.
bool rely_on_discriminant(const real_polynomial& p, const search_context& ctx) {
  try {
    const work_limit limit(limits::discriminant_work);
    const scalar value = resultant(p, derivative(p));
    for (const auto& [base, exponent] : factors_of(numerator(unbound(value)))) {
      if (length(base) > limits::discriminant_terms && variables_of(base).size() > 1) return false;
    }
    ctx.rely_on(value);
    return true;
  } catch (const out_of_work&) {
    return false;
  }
}

}  // namespace

std::vector<spectrum::shared_factor> spectrum::factors_with_symbols(
    const real_polynomial& real_factor, const real_polynomial& norm) const {
  std::vector<shared_factor> factors;
  for (const auto& [base, exponent] : symbolic_factors(real_factor, field_)) {
    factors.push_back({base, exponent, 0});
  }
  for (const polynomial_power& f : symbolic_factors(norm, field_)) {
    const auto same = std::find_if(factors.begin(), factors.end(),
                                   [&](const shared_factor& g) { return g.base == f.base; });
    (same == factors.end() ? factors.emplace_back(shared_factor{f.base}) : *same).in_norm =
        f.exponent;
  }
  const auto key = [](const shared_factor& f) {
    return std::pair(f.base.degree(), to_text(f.base));
  };
  std::sort(factors.begin(), factors.end(),
            [&](const shared_factor& a, const shared_factor& b) { return key(a) < key(b); });
  // A monic factor has new denominators only through the generators.
  for (const shared_factor& f : factors) {
    if (field_of(f.base)) rely_on_denominators(f.base.coefficients(), ctx_);
  }
  return factors;
}

bool spectrum::prefers_formulas() const {
  return observer_of(ctx_) != nullptr && observer_of(ctx_)->prefers_formulas();
}

/// What is computed from a held number is not multiplied out.
formula spectrum::number(const scalar& x) const {
  return x.has_symbols() && prefers_formulas() ? held(x, 's') : x;
}

scalar spectrum::grow(const scalar& radicand) {
  number_field field(splitting_field_, ctx_);
  scalar root = field.either_sqrt(radicand);
  splitting_field_ = field.top();
  return root;
}

std::vector<spectrum::found_prime> spectrum::split_with_symbols(const real_polynomial& factor,
                                                                bool is_positive) {
  if (factor.degree() == 1) return {found_prime(number(-factor[0]))};
  const scalar mean = -factor[factor.degree() - 1] / factor.degree();
  if (factor.degree() == 2) {
    const scalar size = vector_norm_of(factor);
    if (is_positive && !allows_squares_) ctx_.rely_on(size);
    if (is_positive || sign(size, ctx_) > 0)
      return {found_prime(quadratic(number(-factor[1]), number(factor[0])))};
    const bool expands = degree(splitting_field_) < limits::expanded_field && !prefers_formulas();
    const formula spread = expands ? formula(grow(-size)) : named(sqrt(formula(-size)), 's');
    return {found_prime(mean - spread), found_prime(mean + spread)};
  }
  const real_polynomial centred = compose(factor, real_polynomial::with_zero(-mean));
  if (factor.degree() == 4 && is_zero(centred[1])) {
    if (is_positive) return split_positive_biquadratic(centred, mean);
    if (4 * degree(splitting_field_) <= limits::expanded_field && !prefers_formulas())
      return split_biquadratic(centred, mean);
  }
  return split_by_rootof(factor, is_positive);
}

// `t^4 + p*t^2 + r` is a product of two polynomials in t^2, or else it is
// `(t^2 + s*t + w)*(t^2 - s*t + w)` with `w^2 = r` and `s^2 = 2*w - p`.
std::vector<spectrum::found_prime> spectrum::split_biquadratic(const real_polynomial& centred,
                                                               const scalar& mean) {
  const scalar p = centred[2];
  const scalar discriminant = p * p - 4 * centred[0];
  const bool is_even = sign(discriminant, ctx_) > 0;
  scalar w = grow(is_even ? discriminant : centred[0]);
  if (!is_even) w = sign(w, ctx_) * w;
  const scalar s = is_even ? 0 : grow(2 * w - p);
  std::vector<found_prime> found;
  for (const long side : {-1, 1}) {
    const real_polynomial part =
        compose(real_polynomial({is_even ? (p + side * w) / 2 : w, side * s, 1}),
                real_polynomial::with_zero(mean));
    if (!is_even) {
      found.emplace_back(quadratic(-part[1], part[0]));
      continue;
    }
    for (found_prime& next : split_with_symbols(part, false)) found.push_back(std::move(next));
  }
  return found;
}

/// No step tests these for zero, so the radicals stay as short as they are.
std::vector<spectrum::found_prime> spectrum::split_positive_biquadratic(
    const real_polynomial& centred, const scalar& mean) const {
  const scalar p = centred[2];
  const scalar discriminant = p * p - 4 * centred[0];
  const bool is_even = sign(discriminant, ctx_) > 0;
  if (!allows_squares_) ctx_.rely_on(centred[0]);
  const formula w = named(sqrt(formula(is_even ? discriminant : centred[0])), 's');
  const formula s = is_even ? 0 : named(sqrt(2 * w - p), 's');
  const scalar half = rational(1, 2);
  std::vector<found_prime> found;
  for (const long side : {-1, 1}) {
    const formula size = is_even ? half * (p + side * w) : w;
    found.emplace_back(quadratic(2 * mean + side * s, size + mean * mean + side * mean * s));
  }
  return found;
}

std::vector<spectrum::found_prime> spectrum::split_by_rootof(const real_polynomial& factor,
                                                             bool is_positive) const {
  if (std::none_of(factor.coefficients().begin(), factor.coefficients().end(), has_free_symbols))
    return split_by_isolation(factor);
  const closed_polynomial p = factor.map([](const scalar& c) { return formula(c); });
  std::vector<found_prime> found;
  const long real_count = is_positive ? 0 : count_real_roots(factor, ctx_);
  for (long n = 0; n < real_count; ++n) found.emplace_back(open_root(p, n, root_use::real_root));
  // Roots with one real part are listed around their mean, so every other root meets each pair
  // once.
  const bool compares_roots = is_positive && !rely_on_discriminant(factor, ctx_);
  formula separation = 1;
  for (long n = real_count + 1; n < factor.degree(); n += 2) {
    const formula x = open_root(p, n, root_use::real_part);
    const formula y = open_root(p, n, root_use::imaginary_part);
    const quadratic m(2 * x, named(held_square(x) + held_square(y), 's'));
    separation = separation * y;
    for (std::size_t k = real_count; k < found.size(); ++k) {
      separation = separation * (held_square(m.trace() - found[k].pair->trace()) +
                                 held_square(m.norm() - found[k].pair->norm()));
    }
    found.emplace_back(m);
  }
  if (compares_roots) rely_on(named(separation, 's'), ctx_);
  return found;
}

bool spectrum::is_prime(std::size_t exact_factor) const {
  return std::any_of(primes_.begin(), primes_.end(), [&](const real_prime& p) {
    return p.exact_factor == exact_factor && p.degree == exact_factors_[exact_factor].degree();
  });
}

/// The first has no higher degree than the second.
void spectrum::rely_on_distinct(std::size_t first, std::size_t second) const {
  const real_polynomial& f = exact_factors_[first];
  const real_polynomial& g = exact_factors_[second];
  if (!has_symbols(f) && !has_symbols(g)) return;
  if (g.degree() == 2 && is_prime(first) && is_prime(second)) {
    if (f.degree() == 2) {
      ctx_.rely_on_one_of({f[1] - g[1], vector_norm_of(f) - vector_norm_of(g)});
    } else if (allows_squares_) {
      ctx_.rely_on_one_of({2 * f[0] - g[1], vector_norm_of(g)});
    }
  } else if (g.degree() == 2 && is_prime(second) && !allows_squares_) {
    return;  // The roots of f are real, and those of g are not.
  } else {
    rely_on_coprime(f, {g}, is_prime(first) && !allows_squares_, ctx_);
  }
}

bool spectrum::is_exact() const {
  const auto fits = [&](const formula& x) {
    return x.exact() != nullptr && contains(splitting_field_, x.exact()->field());
  };
  for (std::size_t n = 0; n < primes_.size(); ++n) {
    const closed_polynomial p = polynomial_of(n);
    if (!std::all_of(p.coefficients().begin(), p.coefficients().end(), fits)) return false;
  }
  return true;
}

void spectrum::rely_on_no_real_factor(const polynomial& q) const {
  if (!has_symbols(q)) return;
  std::vector<real_polynomial> parts;
  for (const exact_element& c : q.coefficients()) {
    while (parts.size() < c.coordinates().size()) parts.push_back(coordinate(q, parts.size()));
  }
  std::erase_if(parts, [](const real_polynomial& part) { return part.degree() < 0; });
  // The square of a real factor divides the norm. If that is zero, any coordinate will do.
  std::set<std::size_t> repeated;
  for (const real_prime& p : primes_) {
    if (p.in_norm > 1) repeated.insert(p.exact_factor);
  }
  for (const std::size_t n : repeated) rely_on_coprime(exact_factors_[n], parts, is_prime(n), ctx_);
  if (norm(q).degree() >= 0) return;
  const real_polynomial lowest =
      *std::min_element(parts.begin(), parts.end(),
                        [](const auto& a, const auto& b) { return a.degree() < b.degree(); });
  ctx_.rely_on(lowest.leading());
  for (const polynomial_power& f : symbolic_factors(lowest, field_)) {
    rely_on_coprime(f.base, parts, f.base.degree() == 1, ctx_);
  }
}

}  // namespace skewfactor::core
