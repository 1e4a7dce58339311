#include "libfactor/scalar/function_field.h"
#include <skewfactor/errors.h>
#include "libfactor/scalar/field_map.h"
#include "libfactor/scalar/multivariate.h"
#include "libfactor/scalar/number_field.h"
#include "libfactor/scalar/observer.h"

namespace skewfactor::core {
namespace {

ring_pointer ring_of(const real_polynomial& p) {
  for (const scalar& c : p.coefficients()) {
    if (c.has_symbols()) return ring_of(c);
  }
  return nullptr;
}

ring_pointer ring_of(const tower& field) {
  if (!field) return nullptr;
  const ring_pointer own = ring_of(field->relation);
  return own ? own : ring_of(field->below);
}

/// p without denominators, in the spare variable.
scalar as_scalar(const real_polynomial& p, const ring_pointer& ring) {
  return evaluate_right(denominator(p.coefficients()) * p,
                        scalar(fraction::atom(ring, ring->atoms().size())));
}

real_polynomial as_monic(const scalar& x, const ring_pointer& ring) {
  return monic(in_variable(x, ring->atoms().size()));
}

std::vector<polynomial_power> ground_factors(const scalar& x, const ring_pointer& ring) {
  std::vector<polynomial_power> all;
  for (const auto& [base, exponent] : factors_of(x))
    all.push_back({as_monic(base, ring), exponent});
  std::erase_if(all, [](const polynomial_power& f) { return f.base.degree() == 0; });
  return all;
}

/// For a monic squarefree p (Trager, "Algebraic factoring and rational function integration").
std::vector<real_polynomial> factors_in_tower(const real_polynomial& p, const tower& field,
                                              const ring_pointer& ring) {
  if (p.degree() == 1) return {p};
  if (p.degree() == 2 && field->relation.degree() == 2 && is_zero(field->relation[1])) {
    const std::optional<scalar> spread = sqrt_within(p[1] * p[1] - 4 * p[0], field);
    if (!spread) return {p};
    return {real_polynomial({(p[1] - *spread) / 2, 1}), real_polynomial({(p[1] + *spread) / 2, 1})};
  }
  for (long attempt = 0;; ++attempt) {
    const scalar shift = attempt * scalar::generator_of(field);
    const real_polynomial shifted = compose(p, real_polynomial::with_zero(shift));
    if (field_of(shifted) != field) continue;
    const scalar whole = as_scalar(shifted, ring);
    const scalar size = numerator(resultant(field->relation, whole.coefficients()));
    const std::function<real_polynomial(const scalar&)> in_spare = [&](const scalar& x) {
      if (!x.field()) {
        const scalar below = denominator({x});
        return inverse(below) * in_variable(x * below, ring->atoms().size());
      }
      real_polynomial sum;
      for (long n = x.coefficients().degree(); n >= 0; --n) {
        sum = scalar::generator_of(x.field()) * sum + in_spare(x.coefficients()[n]);
      }
      return sum;
    };
    const std::vector<polynomial_power> below = symbolic_factors(in_spare(size), field->below);
    const auto is_repeated = [](const polynomial_power& f) { return f.exponent > 1; };
    if (std::any_of(below.begin(), below.end(), is_repeated)) continue;
    if (below.size() == 1) return {p};
    std::vector<real_polynomial> factors;
    factors.reserve(below.size());
    for (const polynomial_power& f : below) {
      factors.push_back(compose(gcd(shifted, f.base), real_polynomial::with_zero(-shift)));
    }
    return factors;
  }
}

real_polynomial euclid(real_polynomial a, const real_polynomial& q) {
  real_polynomial b = monic(q);
  while (b.degree() >= 0) a = std::exchange(b, monic(a % b));
  return a;
}

/// Polynomials that are coprime at one value of the symbols are coprime. The generators stay
/// formal there, so the numbers need not be real, and need not form a field.
bool are_coprime_at_sample(const real_polynomial& p, const real_polynomial& q) {
  const ring_pointer ring = ring_of(has_symbols(p) ? p : q);
  scalar_vector values;
  for (long n = 0; n <= std::ssize(ring->atoms()); ++n) values.emplace_back(n * n * n + 7 * n + 11);
  field_map in_ground(values, nullptr);
  std::map<tower, tower> images{{nullptr, nullptr}};
  const std::function<scalar(const scalar&)> at_sample = [&](const scalar& x) {
    if (!x.field()) return in_ground(x);
    std::vector<tower> levels;
    for (tower level = x.field(); !images.contains(level); level = level->below)
      levels.push_back(level);
    for (auto level = levels.rbegin(); level != levels.rend(); ++level) {
      const real_polynomial relation = (*level)->relation.map(at_sample);
      images[*level] =
          std::make_shared<generator>(images[(*level)->below], relation, generator::description());
    }
    return scalar(images[x.field()], x.coefficients().map(at_sample));
  };
  try {
    const real_polynomial a = p.map(at_sample);
    const real_polynomial b = q.map(at_sample);
    return a.degree() == p.degree() && b.degree() == q.degree() && euclid(a, b).degree() == 0;
  } catch (const not_invertible&) {
    return false;
  }
}

std::vector<real_polynomial> sturm_sequence(const real_polynomial& p) {
  const unobserved quiet;
  std::vector<real_polynomial> all{p, derivative(p)};
  while (all.back().degree() > 0) all.push_back(-(all[all.size() - 2] % all.back()));
  return all;
}

}  // namespace

scalar resultant(const real_polynomial& p, const real_polynomial& q) {
  const unobserved quiet;
  const real_polynomial r = q % p;
  if (r.degree() < 1) return pow(r[0], p.degree());
  if (p.degree() == 2) return r[0] * r[0] - p[1] * r[0] * r[1] + p[0] * r[1] * r[1];
  const long sign = p.degree() * r.degree() % 2 == 0 ? 1 : -1;
  return sign * pow(r.leading(), p.degree()) * resultant(monic(r), p);
}

real_polynomial symbolic_gcd(const real_polynomial& p, const real_polynomial& q) {
  const unobserved quiet;
  if (!field_of(p) && !field_of(q)) {
    const ring_pointer ring = ring_of(has_symbols(p) ? p : q);
    return as_monic(common_factor({as_scalar(p, ring), as_scalar(q, ring)}), ring);
  }
  if (are_coprime_at_sample(p, q)) return real_polynomial::constant(1);
  return euclid(p, q);
}

std::vector<polynomial_power> symbolic_factors(const real_polynomial& p, const tower& field) {
  const unobserved quiet;
  const ring_pointer ring = has_symbols(p) ? ring_of(p) : ring_of(field);
  std::vector<polynomial_power> coarse;
  if (ring && !field_of(p)) {
    coarse = ground_factors(as_scalar(p, ring), ring);
  } else {
    coarse = squarefree_decomposition(p);
  }
  if (ring && !field) return coarse;
  std::vector<polynomial_power> all;
  for (const auto& [part, exponent] : coarse) {
    const bool is_plain = !has_symbols(part) && !has_symbols(field);
    for (const real_polynomial& f :
         is_plain ? irreducible_factors(part, field) : factors_in_tower(part, field, ring)) {
      all.push_back({f, exponent});
    }
  }
  return all;
}

void rely_on_coprime(const real_polynomial& f, const std::vector<real_polynomial>& others,
                     bool is_prime) {
  if (!is_observed()) return;
  scalar_vector values;
  for (const real_polynomial& g : others) {
    if (is_prime) {
      const real_polynomial rest = g % f;
      values.insert(values.end(), rest.coefficients().begin(), rest.coefficients().end());
    } else {
      values.push_back(resultant(f, g));
    }
  }
  rely_on_one_of(values);
}

long count_real_roots(const real_polynomial& p) {
  const long n = p.degree();
  const std::vector<real_polynomial> sturm = sturm_sequence(p);
  // The sign of the discriminant is that of -1 to the number of pairs of other roots.
  const long parity = n * (n - 1) / 2 % 2 == 0 ? 1 : -1;
  const bool has_odd_pairs = parity * sign(resultant(p, sturm[1])) < 0;
  if (n < 6 && has_odd_pairs) return n - 2;
  if (n < 4) return n;
  if (n < 6) {
    const auto rises = [](const real_polynomial& f) { return is_positive(f.leading()); };
    const bool all_real =
        std::ssize(sturm) == n + 1 && std::all_of(sturm.begin(), sturm.end(), rises);
    return all_real ? n : n - 4;
  }
  long count = 0;
  int before = 1;
  for (std::size_t k = 1; k < sturm.size(); ++k) {
    const int own = sign(sturm[k].leading());
    if ((sturm[k - 1].degree() - sturm[k].degree()) % 2 == 1) count += own == before ? 1 : -1;
    before = own;
  }
  if (count < 0) throw no_such_values();
  return count;
}

}  // namespace skewfactor::core
