#include "libfactor/scalar/radicals.h"

namespace skewfactor::core {
namespace {

/// p with its roots moved by `-mean`, so that they add up to zero.
struct depressed {
  explicit depressed(const real_polynomial& p)
      : mean(-p[p.degree() - 1] / p.degree()),
        form(compose(p, real_polynomial::with_zero(-mean))) {}

  scalar mean;
  real_polynomial form;
};

/// Cardano's formula for the only real root of `t^3 + p*t + q`.
GiNaC::ex cardano(const scalar& p, const scalar& q, const scalar_writer& write) {
  const scalar radicand = q * q / 4 + pow(p, 3) / 27;
  const scalar outside = extract_power(content(radicand), 2).outside;
  const GiNaC::ex spread = write(outside) * GiNaC::sqrt(write(radicand / (outside * outside)));
  // Fractional powers take the principal branch, so the signs go outside. The two cubes
  // multiply to -p^3/27 and add up to -q.
  const int upper = sign(p) > 0 ? 1 : -sign(q);
  const int lower = sign(p) > 0 ? -1 : -sign(q);
  const GiNaC::ex middle = write(-q / 2);
  return upper * GiNaC::pow(upper * (middle + spread), GiNaC::numeric(1, 3)) +
         lower * GiNaC::pow(lower * (middle - spread), GiNaC::numeric(1, 3));
}

/// Viete's formula for the largest of the three real roots of `t^3 + p*t + q`.
GiNaC::ex viete(const scalar& p, const scalar& q, const scalar_writer& write) {
  const scalar outside = extract_power(content(p / 3), 2).outside;
  const scalar inside = -p / (3 * outside * outside);
  const GiNaC::ex surd = GiNaC::sqrt(write(inside));
  const GiNaC::ex cosine = write(-q / (2 * pow(outside, 3) * inside * inside)) * surd;
  return write(2 * outside) * surd * GiNaC::cos(GiNaC::acos(cosine) / 3);
}

scalar largest_real_root(const real_polynomial& p, number_field& field);

scalar largest_root_of_irreducible_cubic(const real_polynomial& cubic, number_field& field) {
  const depressed shifted(cubic);
  const scalar p = shifted.form[1];
  const scalar q = shifted.form[0];
  if (is_zero(p)) return shifted.mean + field.root(-q, 3);
  // The generator is scaled to have a relation with small integer coefficients.
  const scalar scale = is_rational(shifted.form) ? shifted.mean.as_rational().denominator() : 1;
  const real_polynomial relation({q * pow(scale, 3), p * scale * scale, 0, 1});
  const auto roots = std::make_shared<root_set>(relation);
  const root_reference root{roots, roots->real_count() - 1};
  const auto closed_form = [roots](const scalar_writer& write) {
    const real_polynomial& f = roots->polynomial();
    return roots->real_count() == 1 ? cardano(f[1], f[0], write) : viete(f[1], f[0], write);
  };
  const auto enclose = [root](long precision) { return root.enclose(precision).re; };
  return shifted.mean + field.adjoin(relation, {enclose, closed_form, true}) / scale;
}

/// For an irreducible p of degree up to 3 that has a real root.
scalar largest_real_root(const real_polynomial& p, number_field& field) {
  if (p.degree() == 1) return -p[0];
  if (p.degree() == 2) return (field.sqrt(p[1] * p[1] - 4 * p[0]) - p[1]) / 2;
  return largest_root_of_irreducible_cubic(p, field);
}

/// A positive root of a cubic that has one, from the factor of the lowest degree.
scalar simplest_positive_root(const real_polynomial& cubic, number_field& field) {
  std::vector<real_polynomial> factors =
      irreducible_factors(cubic / gcd(cubic, derivative(cubic)), field.top());
  std::stable_sort(factors.begin(), factors.end(),
                   [](const auto& f, const auto& g) { return f.degree() < g.degree(); });
  for (const real_polynomial& f : factors) {
    if (f.degree() == 1 && sign(f[0], field.context()) < 0) return -f[0];
  }
  return largest_real_root(factors.back(), field);
}

/// Descartes: `t^4 + p*t^2 + q*t + r = (t^2 + s*t + a)*(t^2 - s*t + b)`, where s^2 is a root of
/// the resolvent cubic. A positive root gives real factors.
std::vector<real_polynomial> quadratic_pair(const real_polynomial& quartic, number_field& field) {
  const depressed shifted(quartic);
  const scalar p = shifted.form[2];
  const scalar q = shifted.form[1];
  const scalar r = shifted.form[0];
  const scalar discriminant = p * p - 4 * r;
  std::vector<real_polynomial> pair;
  if (is_zero(q) && sign(discriminant, field.context()) > 0) {
    const scalar spread = field.sqrt(discriminant);
    pair = {real_polynomial({(p - spread) / 2, 0, 1}), real_polynomial({(p + spread) / 2, 0, 1})};
  } else {
    const real_polynomial resolvent({-q * q, discriminant, 2 * p, 1});
    const scalar square = simplest_positive_root(resolvent, field);
    const scalar s = field.sqrt(square);
    pair = {real_polynomial({(p + square - divide(q, s, field.context())) / 2, s, 1}),
            real_polynomial({(p + square + divide(q, s, field.context())) / 2, -s, 1})};
  }
  for (real_polynomial& f : pair) f = compose(f, real_polynomial::with_zero(shifted.mean));
  return pair;
}

}  // namespace

std::vector<real_polynomial> split_by_radicals(const real_polynomial& p, number_field& field) {
  if (p.degree() == 1 || (p.degree() == 2 && sign(p[1] * p[1] - 4 * p[0], field.context()) < 0))
    return {p};
  std::vector<real_polynomial> parts;
  if (p.degree() > 2) parts = irreducible_factors(p, field.top());
  if (parts.size() > 1) return parts;
  if (p.degree() == 4) return quadratic_pair(p, field);
  const real_polynomial last = real_polynomial::with_zero(largest_real_root(p, field));
  return {p / last, last};
}

std::vector<real_polynomial> real_factors_in_radicals(const real_polynomial& p,
                                                      number_field& field) {
  std::vector<real_polynomial> parts = split_by_radicals(p, field);
  if (parts.size() == 1) return parts;
  std::vector<real_polynomial> factors;
  for (const real_polynomial& part : parts) {
    for (real_polynomial& f : real_factors_in_radicals(part, field))
      factors.push_back(std::move(f));
  }
  return factors;
}

}  // namespace skewfactor::core
