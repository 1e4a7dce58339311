#include "libfactor/scalar/number_field.h"
#include "libfactor/base/limits.h"

#include <skewfactor/errors.h>

namespace skewfactor::core {
namespace {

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
  const search_context& ctx = field.context();
  if (p.degree() == 1) return {divide(-p[0], p[1], ctx)};
  const scalar discriminant = p[1] * p[1] - 4 * p[2] * p[0];
  if (p.degree() < 1 || sign(discriminant, ctx) < 0) return {};
  if (is_zero(discriminant)) return {divide(-p[1], 2 * p[2], ctx)};
  const scalar root = field.either_sqrt(discriminant);
  return {divide(root - p[1], 2 * p[2], ctx), divide(-root - p[1], 2 * p[2], ctx)};
}

scalar number_field::extend(const real_polynomial& relation,
                            const generator::description& known_as) {
  require_field_degree(degree(top_) * relation.degree());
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
    if (sign(x, ctx_) < 0) throw no_such_values();
    const scalar found = either_sqrt(x);
    return sign(found, ctx_) * found;
  }
  if (const auto found = sqrt_within(x, top_)) return sign(*found, ctx_) * *found;
  if (is_square_root(x.field())) {
    // sqrt(a + b*g) = c + b*g/(2*c) with c = sqrt((a + spread)/2), which has one level less.
    if (const auto spread = root_of_relative_norm(x, x.field()->below)) {
      const scalar c = sqrt((x.coefficients()[0] + *spread) / 2);
      return c + divide(x.coefficients()[1], 2 * c, ctx_) * scalar::generator_of(x.field());
    }
  }
  return extend_by_sqrt(x);
}

scalar number_field::root(const scalar& x, long n) {
  if (n == 1 || is_zero(x)) return x;
  if (n == 2) return sqrt(x);
  if (sign(x, ctx_) < 0) return -root(-x, n);
  if (n > limits::max_norm_degree) {
    throw limit_error("a root of an order above " + std::to_string(limits::max_norm_degree));
  }
  if (n % 2 == 0) return root(sqrt(x), n / 2);
  const scalar outside = extract_power(content(x), n).outside;
  const scalar inside = x / pow(outside, n);
  return outside * adjoin(binomial_for(inside, n), radical(inside, n));
}

scalar number_field::adjoin(const real_polynomial& p, const generator::description& known_as) {
  std::vector<real_polynomial> factors = irreducible_factors(p, top_);
  for (long precision = limits::initial_precision; factors.size() > 1; precision *= 2) {
    const ball x = known_as.enclose(precision);
    std::erase_if(factors, [&](const real_polynomial& f) { return evaluate(f, x).sign() != 0; });
  }
  const real_polynomial& relation = factors.at(0);
  return relation.degree() == 1 ? -relation[0] : extend(relation, known_as);
}

scalar number_field::adjoin(const root_reference& root) {
  return adjoin(root.roots->polynomial(),
                {.enclose = [root](long precision) { return root.enclose(precision).re; },
                 .closed_form = nullptr,
                 .wants_name = true,
                 .numbered_root = std::pair(root.roots->polynomial(), root.index)});
}

}  // namespace skewfactor::core
