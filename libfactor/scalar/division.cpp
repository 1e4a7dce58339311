#include "libfactor/scalar/division.h"

namespace skewfactor::core {

scalar inverse(const scalar& x, const search_context& ctx) {
  if (x.is_rational()) return 1 / x.as_rational();
  ctx.rely_on(x);
  if (const fraction* function = x.as_fraction()) return scalar(inverse(*function));
  // The denominators that a generator brings are reported where the result is used.
  const real_polynomial& relation = x.field()->relation;
  if (relation.degree() == 2) {
    const real_polynomial& c = x.coefficients();
    const scalar conjugate(x.field(), real_polynomial({c[0] - c[1] * relation[1], -c[1]}));
    return conjugate * inverse(x * conjugate, theorem::rational_functions);
  }
  return {x.field(), inverse_modulo(x.coefficients(), relation, theorem::rational_functions)};
}

scalar pow(const scalar& x, long n, const search_context& ctx) {
  return n < 0 ? pow(inverse(x, ctx), -n) : power(x, n, scalar(1));
}

real_polynomial operator/(const real_polynomial& p, const real_polynomial& divisor) {
  return divide_right(p, divisor).quotient;
}

real_polynomial inverse_modulo(const real_polynomial& p, const real_polynomial& m,
                               const search_context& ctx) {
  // Euclid's algorithm, keeping `remainder = cofactor * p` modulo m.
  real_polynomial previous = m;
  real_polynomial previous_cofactor;
  real_polynomial remainder = divide_right(p, m, ctx).remainder;
  real_polynomial cofactor = real_polynomial::constant(1);
  while (true) {
    const scalar scale = inverse(remainder.leading(), ctx);
    remainder = scale * remainder;
    cofactor = scale * cofactor;
    if (remainder.degree() == 0) return cofactor;
    const division<scalar> step = divide_right(previous, remainder);
    previous = std::exchange(remainder, step.remainder);
    previous_cofactor = std::exchange(cofactor, previous_cofactor - step.quotient * cofactor);
  }
}

}  // namespace skewfactor::core
