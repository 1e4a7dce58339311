#include "libfactor/scalar/real_polynomial.h"

#include <skewfactor/errors.h>

#include <map>
#include "libfactor/scalar/function_field.h"
#include "libfactor/scalar/observer.h"

namespace skewfactor::core {
namespace {

/// The sums of the powers 0 to `count - 1` of the roots of a monic p, by Newton's identities.
std::vector<scalar> power_sums(const real_polynomial& p, long count) {
  const long n = p.degree();
  std::vector<scalar> sums{n};
  for (long k = 1; k < count; ++k) {
    scalar sum = k * p[n - k];
    for (long m = 1; m < k && m <= n; ++m) sum = sum + p[n - m] * sums[k - m];
    sums.push_back(-sum);
  }
  return sums;
}

/// The mean of the conjugates of a number, which is the same in every field that holds it.
class conjugate_mean {
 public:
  rational operator()(const scalar& x) {
    if (x.is_rational()) return x.as_rational();
    const real_polynomial& relation = x.field()->relation;
    std::vector<scalar>& sums = sums_[x.field().get()];
    if (sums.empty()) sums = power_sums(relation, relation.degree());
    scalar trace;
    for (long n = 0; n <= x.coefficients().degree(); ++n) {
      trace = trace + x.coefficients()[n] * sums[n];
    }
    return (*this)(trace) / relation.degree();
  }

 private:
  std::map<const generator*, std::vector<scalar>> sums_;
};

/// Runs Euclid's algorithm on intervals. If every remainder has the largest possible degree, the
/// resultant is not zero. This spares the usual case the growth of exact remainders.
bool proved_coprime(const real_polynomial& p, const real_polynomial& q) {
  const long precision = 4 * initial_precision + 16 * (p.degree() + q.degree());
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

std::vector<real_polynomial> rational_factors(const real_polynomial& p) {
  fmpz_poly_factors found;
  fmpz_poly_factor(found.get(), to_integer_polynomial(p).get());
  std::vector<real_polynomial> factors;
  for (long n = 0; n < found.get()->num; ++n) {
    factors.push_back(monic(from_integer_polynomial(found.get()->p + n)));
  }
  return factors;
}

/// Shifts the roots of p by a combination of the generators until its norm is squarefree. Then
/// the factors of the norm belong one to one to the factors of p.
std::vector<real_polynomial> factors_by_norm(const real_polynomial& p, const tower& field) {
  for (long attempt = 1;; ++attempt) {
    scalar shift;
    scalar weight = attempt;
    for (tower level = field; level; level = level->below) {
      shift = shift + weight * scalar::generator_of(level);
      weight = weight * attempt;
    }
    const real_polynomial shifted = compose(p, real_polynomial::with_zero(shift));
    const real_polynomial norm = rational_norm(shifted, field);
    if (fmpz_poly_is_squarefree(to_integer_polynomial(norm).get()) == 0) continue;
    std::vector<real_polynomial> factors = rational_factors(norm);
    if (factors.size() == 1) return {p};
    for (real_polynomial& factor : factors) {
      const real_polynomial reduced = divide_right(factor, shifted).remainder;
      factor = compose(gcd(shifted, reduced), real_polynomial::with_zero(-shift));
    }
    return factors;
  }
}

}  // namespace

tower field_of(const real_polynomial& p) {
  tower field;
  for (const scalar& c : p.coefficients()) field = larger(field, c.field());
  return field;
}

bool is_rational(const real_polynomial& p) {
  return std::all_of(p.coefficients().begin(), p.coefficients().end(),
                     [](const scalar& c) { return c.is_rational(); });
}

bool has_symbols(const real_polynomial& p) {
  return std::any_of(p.coefficients().begin(), p.coefficients().end(),
                     [](const scalar& c) { return c.has_symbols(); });
}

ball evaluate(const real_polynomial& p, const ball& x) {
  ball value;
  for (long n = p.degree(); n >= 0; --n) value = value * x + enclose(p[n], x.precision());
  return value;
}

fmpz_poly_value to_integer_polynomial(const real_polynomial& p) {
  rational content;
  for (const scalar& c : p.coefficients()) content = gcd(content, c.as_rational());
  content = p.leading().as_rational().sign() * content;
  fmpz_poly_value result;
  for (long n = p.degree(); n >= 0; --n) {
    const rational c = p[n].as_rational() / content;
    fmpz_poly_set_coeff_fmpz(result.get(), n, fmpq_numref(c.get()));
  }
  return result;
}

real_polynomial from_integer_polynomial(const fmpz_poly_struct* p) {
  std::vector<scalar> coefficients;
  for (long n = 0; n < p->length; ++n) coefficients.emplace_back(rational(p->coeffs + n));
  return real_polynomial(std::move(coefficients));
}

real_polynomial without_denominators(const real_polynomial& p) {
  return is_rational(p) ? from_integer_polynomial(to_integer_polynomial(p).get()) : p;
}

real_polynomial gcd(const real_polynomial& p, const real_polynomial& q) {
  if (p.degree() < 0 || q.degree() < 0) return monic(p + q);
  if (is_rational(p) && is_rational(q)) {
    fmpz_poly_value result;
    fmpz_poly_gcd(result.get(), to_integer_polynomial(p).get(), to_integer_polynomial(q).get());
    return monic(from_integer_polynomial(result.get()));
  }
  if (has_symbols(p) || has_symbols(q)) {
    real_polynomial common = symbolic_gcd(p, q);
    if (is_observed()) rely_on(resultant(monic(p) / common, q / common));
    rely_on(q.leading());
    return common;
  }
  if (proved_coprime(p, q)) return real_polynomial::constant(1);
  real_polynomial a = p;
  real_polynomial b = monic(q);
  while (b.degree() >= 0) a = std::exchange(b, monic(divide_right(a, b).remainder));
  return a;
}

real_polynomial operator/(const real_polynomial& p, const real_polynomial& divisor) {
  return divide_right(p, divisor).quotient;
}

std::vector<polynomial_power> squarefree_decomposition(const real_polynomial& p) {
  std::vector<polynomial_power> parts;
  const real_polynomial whole = monic(p);
  const real_polynomial repeated = gcd(whole, derivative(whole));
  real_polynomial rest = whole / repeated;
  real_polynomial slope = derivative(whole) / repeated;
  for (long exponent = 1; rest.degree() > 0; ++exponent) {
    slope = slope - derivative(rest);
    const real_polynomial base = gcd(rest, slope);
    if (base.degree() > 0) parts.push_back({base, exponent});
    rest = rest / base;
    slope = slope / base;
  }
  return parts;
}

real_polynomial rational_norm(const real_polynomial& p, const tower& field) {
  if (!field) return p;
  // The power sums of the norm's roots are the traces of those of p.
  const long n = p.degree() * degree(field);
  conjugate_mean mean;
  std::vector<rational> sums;
  for (const scalar& sum : power_sums(p, n + 1)) sums.push_back(degree(field) * mean(sum));
  std::vector<scalar> descending{1};
  for (long k = 1; k <= n; ++k) {
    rational sum;
    for (long m = 0; m < k; ++m) sum = sum + descending[m].as_rational() * sums[k - m];
    descending.emplace_back(sum / -k);
  }
  return real_polynomial({descending.rbegin(), descending.rend()});
}

std::vector<real_polynomial> irreducible_factors(const real_polynomial& p, const tower& field) {
  if (p.degree() <= 1) return {p};
  if (has_symbols(p) || has_symbols(field)) {
    std::vector<real_polynomial> bases;
    for (const polynomial_power& f : symbolic_factors(p, field)) bases.push_back(f.base);
    return bases;
  }
  if (!field) return rational_factors(p);
  // Cheaper fields first: what splits there leaves smaller norms here.
  const tower own = field_of(p);
  const std::vector<real_polynomial> coarse =
      own == field ? std::vector{p} : irreducible_factors(p, own);
  std::vector<real_polynomial> factors;
  for (const real_polynomial& part : coarse) {
    const bool stays_irreducible =
        own != field && gcd(rational(part.degree()), degree(field) / degree(own)) == 1;
    if (part.degree() == 1 || stays_irreducible) {
      factors.push_back(part);
      continue;
    }
    if (part.degree() * degree(field) > max_norm_degree) {
      throw limit_error("the algebraic numbers need a field of a degree above " +
                        std::to_string(max_norm_degree));
    }
    for (real_polynomial& factor : factors_by_norm(part, field)) {
      factors.push_back(std::move(factor));
    }
  }
  return factors;
}

real_polynomial inverse_modulo(const real_polynomial& p, const real_polynomial& m) {
  // Euclid's algorithm, keeping `remainder = cofactor * p` modulo m.
  real_polynomial previous = m;
  real_polynomial previous_cofactor;
  real_polynomial remainder = divide_right(p, m).remainder;
  real_polynomial cofactor = real_polynomial::constant(1);
  while (true) {
    const scalar scale = inverse(remainder.leading());
    remainder = scale * remainder;
    cofactor = scale * cofactor;
    if (remainder.degree() == 0) return cofactor;
    const division<scalar> step = divide_right(previous, remainder);
    previous = std::exchange(remainder, step.remainder);
    previous_cofactor = std::exchange(cofactor, previous_cofactor - step.quotient * cofactor);
  }
}

bool is_squarefree(const real_polynomial& p) {
  const unobserved quiet;
  return gcd(p, derivative(p)).degree() == 0;
}

}  // namespace skewfactor::core
