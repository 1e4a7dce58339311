#include "libfactor/scalar/number_field.h"

#include <skewfactor/errors.h>

#include "libfactor/bridge/rootof.h"
#include "libfactor/scalar/multivariate.h"
#include "libfactor/scalar/observer.h"

namespace skewfactor::core {
namespace {

/// `t^n - x`.
real_polynomial binomial_for(const scalar& x, long n) {
  std::vector<scalar> coefficients(n + 1);
  coefficients.front() = -x;
  coefficients.back() = 1;
  return real_polynomial(std::move(coefficients));
}

bool is_square_root(const tower& field) {
  return field && field->relation.degree() == 2 && is_zero(field->relation[1]);
}

/// For `x = a + b*g` with a square root g: a root of `a^2 - b^2*g^2` in `field`. If x is the
/// square of `c + d*g`, that is `c^2 - d^2*g^2` up to its sign.
std::optional<scalar> root_of_relative_norm(const scalar& x, const tower& field) {
  const real_polynomial& c = x.coefficients();
  return sqrt_within(c[0] * c[0] + c[1] * c[1] * x.field()->relation[0], field);
}

/// `x = root^2 * rest`, where the rest has no denominator, and no square factor if it is rational.
struct square_part {
  explicit square_part(const scalar& x) : root(1) {
    const unobserved quiet;
    const scalar below = denominator({x});
    rest = x * below * below;
    if (rest.as_fraction() != nullptr) {
      for (const auto& [base, exponent] : factors_of(rest)) root = root * pow(base, exponent / 2);
      root = root * extract_power(abs(primitive_form(rest).unit.as_rational()), 2).outside;
    }
    rest = rest / (root * root);
    root = root / below;
  }
  scalar root;
  scalar rest;
};

generator::description radical(const scalar& x, long n) {
  return {[x, n](long precision) { return root(enclose(x, precision), n); },
          [x, n](const scalar_writer& write) {
            // Under a root, factors are longer than their product.
            return GiNaC::pow(x.as_fraction() ? write(x).expand() : write(x), GiNaC::numeric(1, n));
          },
          degree(x.field()) > 2 && !x.has_symbols()};
}

}  // namespace

std::vector<scalar> real_roots(const real_polynomial& p, number_field& field) {
  if (p.degree() == 1) return {-p[0] / p[1]};
  const scalar discriminant = p[1] * p[1] - 4 * p[2] * p[0];
  if (p.degree() < 1 || sign(discriminant) < 0) return {};
  if (is_zero(discriminant)) return {-p[1] / (2 * p[2])};
  const scalar root = field.either_sqrt(discriminant);
  return {(root - p[1]) / (2 * p[2]), (-root - p[1]) / (2 * p[2])};
}

rational content(const scalar& x) {
  if (!x.field()) return x.is_rational() ? abs(x.as_rational()) : 1;
  rational result;
  for (const scalar& c : x.coefficients().coefficients()) result = gcd(result, content(c));
  return result;
}

std::optional<scalar> sqrt_within(const scalar& x, const tower& field) {
  if (is_zero(x)) return x;
  if (!x.has_symbols() && sign(x) < 0) return std::nullopt;
  const unobserved quiet;
  if (!field && x.has_symbols()) {
    const square_part parts(x);
    const auto unit = parts.rest.has_symbols() ? std::nullopt : sqrt_within(parts.rest, nullptr);
    return unit ? std::optional(*unit * parts.root) : std::nullopt;
  }
  if (!field) {
    const rational& q = x.as_rational();
    if (fmpz_is_square(fmpq_numref(q.get())) == 0 || fmpz_is_square(fmpq_denref(q.get())) == 0) {
      return std::nullopt;
    }
    return extract_power(q, 2).outside;
  }
  const bool lies_below = x.field() != field;
  if (lies_below && field->relation.degree() % 2 == 1) return sqrt_within(x, field->below);
  if (!is_square_root(field)) {
    const std::vector<real_polynomial> factors = irreducible_factors(binomial_for(x, 2), field);
    if (factors.size() == 1) return std::nullopt;
    return factors.front()[0];
  }
  const scalar g = scalar::generator_of(field);
  if (lies_below) {
    if (auto found = sqrt_within(x, field->below)) return found;
    if (auto found = sqrt_within(x / (g * g), field->below)) return *found * g;
    return std::nullopt;
  }
  const auto spread = root_of_relative_norm(x, field->below);
  if (!spread) return std::nullopt;
  for (const scalar& signed_spread : {*spread, -*spread}) {
    const auto c = sqrt_within((x.coefficients()[0] + signed_spread) / 2, field->below);
    if (c && !is_zero(*c)) {
      return *c + x.coefficients()[1] / (2 * *c) * g;
    }
  }
  return std::nullopt;
}

scalar number_field::extend(const real_polynomial& relation,
                            const generator::description& known_as) {
  if (degree(top_) * relation.degree() > max_norm_degree) {
    throw limit_error("the algebraic numbers need a field of a degree above " +
                      std::to_string(max_norm_degree));
  }
  top_ = std::make_shared<generator>(top_, relation, known_as);
  return scalar::generator_of(top_);
}

scalar number_field::extend_by_sqrt(const scalar& x) {
  const scalar outside = extract_power(content(x), 2).outside;
  const scalar inside = x / (outside * outside);
  return outside * extend(binomial_for(inside, 2), radical(inside, 2));
}

scalar number_field::either_sqrt(const scalar& x) {
  if (!x.has_symbols()) return sqrt(x);
  if (const auto found = sqrt_within(x, top_)) return *found;
  const square_part parts(x);
  return parts.root * extend_by_sqrt(parts.rest);
}

scalar number_field::sqrt(const scalar& x) {
  if (x.has_symbols()) {
    if (sign(x) < 0) throw no_such_values();
    const scalar found = either_sqrt(x);
    return sign(found) * found;
  }
  if (const auto found = sqrt_within(x, top_)) return sign(*found) * *found;
  if (is_square_root(x.field())) {
    // sqrt(a + b*g) = c + b*g/(2*c) with c = sqrt((a + spread)/2), which has one level less.
    if (const auto spread = root_of_relative_norm(x, x.field()->below)) {
      const scalar c = sqrt((x.coefficients()[0] + *spread) / 2);
      return c + x.coefficients()[1] / (2 * c) * scalar::generator_of(x.field());
    }
  }
  return extend_by_sqrt(x);
}

scalar number_field::root(const scalar& x, long n) {
  if (n == 1 || is_zero(x)) return x;
  if (n == 2) return sqrt(x);
  if (sign(x) < 0) return -root(-x, n);
  if (n > max_norm_degree) {
    throw limit_error("a root of an order above " + std::to_string(max_norm_degree));
  }
  if (n % 2 == 0) return root(sqrt(x), n / 2);
  const scalar outside = extract_power(content(x), n).outside;
  const scalar inside = x / pow(outside, n);
  return outside * adjoin(binomial_for(inside, n), radical(inside, n));
}

scalar number_field::adjoin(const real_polynomial& p, const generator::description& known_as) {
  std::vector<real_polynomial> factors = irreducible_factors(p, top_);
  for (long precision = initial_precision; factors.size() > 1; precision *= 2) {
    const ball x = known_as.enclose(precision);
    std::erase_if(factors, [&](const real_polynomial& f) { return evaluate(f, x).sign() != 0; });
  }
  const real_polynomial& relation = factors.at(0);
  return relation.degree() == 1 ? -relation[0] : extend(relation, known_as);
}

scalar number_field::adjoin(const root_reference& root) {
  return adjoin(root.roots->polynomial(),
                {[root](long precision) { return root.enclose(precision).re; },
                 [root](const scalar_writer& write) { return to_ex(root, write); }, true});
}

}  // namespace skewfactor::core
