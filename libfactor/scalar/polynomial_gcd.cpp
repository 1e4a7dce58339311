#include "libfactor/scalar/polynomial_gcd.h"
#include <skewfactor/errors.h>
#include <map>
#include "libfactor/base/limits.h"
#include "libfactor/scalar/multivariate.h"

namespace skewfactor::core {
namespace {

/// Is each generator a real number, and not only a root of its relation?
bool has_values(const tower& field) {
  return !field || (field->known_as.enclose != nullptr && has_values(field->below));
}

/// Runs Euclid's algorithm on intervals. If every remainder has the largest possible degree, the
/// resultant is not zero. This spares the usual case the growth of exact remainders.
bool proved_coprime(const real_polynomial& p, const real_polynomial& q) {
  if (!has_values(larger(field_of(p), field_of(q)))) return false;
  const long precision =
      4 * limits::initial_precision + limits::coprime_precision * (p.degree() + q.degree());
  const auto enclosed = [&](const real_polynomial& f) {
    std::vector<ball> result;
    for (const scalar& c : f.coefficients()) result.push_back(enclose(c, precision));
    return result;
  };
  std::vector<ball> a = enclosed(p);
  std::vector<ball> b = enclosed(q);
  while (!b.empty() && b.back().sign() != 0) {
    if (b.size() == 1) return true;
    while (a.size() >= b.size()) {
      const ball scale = a.back() / b.back();
      const std::size_t shift = a.size() - b.size();
      for (std::size_t n = 0; n < b.size(); ++n) a[n + shift] = a[n + shift] - scale * b[n];
      a.pop_back();
    }
    std::swap(a, b);
  }
  return false;
}

real_polynomial euclid(real_polynomial a, const real_polynomial& q) {
  real_polynomial b = monic(q, theorem::rational_functions);
  while (b.degree() >= 0) a = std::exchange(b, monic(a % b, theorem::rational_functions));
  return a;
}

/// Polynomials that are coprime at one value of the symbols are coprime. The generators stay
/// formal there, so the numbers need not be real, and need not form a field.
bool are_coprime_at_sample(const real_polynomial& p, const real_polynomial& q) {
  const ring_pointer ring = ring_of(has_symbols(p) ? p : q);
  scalar_vector values;
  for (long n = 0; n <= std::ssize(ring->atoms()); ++n) values.emplace_back(n * n * n + 7 * n + 11);

  std::map<tower, tower> images{{nullptr, nullptr}};
  const std::function<scalar(const scalar&)> at_sample = [&](const scalar& x) {
    if (!x.field()) return fraction_at(x, values);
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

real_polynomial symbolic_gcd(const real_polynomial& p, const real_polynomial& q) {
  if (!field_of(p) && !field_of(q)) {
    const ring_pointer ring = ring_of(has_symbols(p) ? p : q);
    return as_monic(common_factor({as_scalar(p, ring), as_scalar(q, ring)}), ring);
  }
  if (are_coprime_at_sample(p, q)) return real_polynomial::constant(1);
  return euclid(p, q);
}

}  // namespace

real_polynomial gcd(const real_polynomial& p, const real_polynomial& q, const search_context& ctx) {
  if (p.degree() < 0 || q.degree() < 0) return monic(p + q, ctx);
  if (is_rational(p) && is_rational(q)) {
    fmpz_poly_value result;
    fmpz_poly_gcd(result.get(), to_integer_polynomial(p).get(), to_integer_polynomial(q).get());
    return monic(from_integer_polynomial(result.get()));
  }
  if (has_symbols(p) || has_symbols(q)) {
    real_polynomial common = symbolic_gcd(p, q);
    if (!ctx.is_exempt()) ctx.rely_on(resultant(monic(p, ctx) / common, q / common));
    ctx.rely_on(q.leading());
    return common;
  }
  if (proved_coprime(p, q)) return real_polynomial::constant(1);
  return euclid(p, q);
}

std::vector<polynomial_power> squarefree_decomposition(const real_polynomial& p,
                                                       const search_context& ctx) {
  std::vector<polynomial_power> parts;
  const real_polynomial whole = monic(p, ctx);
  const real_polynomial repeated = gcd(whole, derivative(whole), ctx);
  real_polynomial rest = whole / repeated;
  real_polynomial slope = derivative(whole) / repeated;
  for (long exponent = 1; rest.degree() > 0; ++exponent) {
    slope = slope - derivative(rest);
    const real_polynomial base = gcd(rest, slope, ctx);
    if (base.degree() > 0) parts.push_back({base, exponent});
    rest = rest / base;
    slope = slope / base;
  }
  return parts;
}

bool is_squarefree(const real_polynomial& p) {
  return gcd(p, derivative(p), theorem::distinct_roots).degree() == 0;
}

void rely_on_coprime(const real_polynomial& f, const std::vector<real_polynomial>& others,
                     bool is_prime, const search_context& ctx) {
  if (ctx.is_exempt()) return;
  scalar_vector values;
  for (const real_polynomial& g : others) {
    if (is_prime) {
      const real_polynomial rest = g % f;
      values.insert(values.end(), rest.coefficients().begin(), rest.coefficients().end());
    } else {
      values.push_back(resultant(f, g));
    }
  }
  ctx.rely_on_one_of(values);
}

}  // namespace skewfactor::core
