#include "libfactor/scalar/real_polynomial.h"

#include <map>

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

}  // namespace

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

scalar resultant(const real_polynomial& p, const real_polynomial& q) {
  const real_polynomial r = q % p;
  if (r.degree() < 1) return pow(r[0], p.degree());
  if (p.degree() == 2) return r[0] * r[0] - p[1] * r[0] * r[1] + p[0] * r[1] * r[1];
  const long sign = p.degree() * r.degree() % 2 == 0 ? 1 : -1;
  return sign * pow(r.leading(), p.degree()) * resultant(monic(r, theorem::rational_functions), p);
}

algebraic_size size_of_roots(const real_polynomial& p) {
  return size_of_roots(*to_integer_polynomial(rational_norm(monic(p), field_of(p))).get());
}

algebraic_size size_of(const scalar& x) {
  return x.is_rational() ? size_of(x.as_rational()) : size_of_roots(real_polynomial::with_zero(x));
}

}  // namespace skewfactor::core
