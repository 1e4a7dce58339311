#include "libfactor/solve/whole/peeling.h"

#include "libfactor/base/work_limit.h"
#include "libfactor/scalar/factoring.h"
#include "libfactor/scalar/multivariate.h"
#include "libfactor/solve/step/class_zeros.h"

namespace skewfactor::core {
namespace {

/// Those quadratics that the factors of the norm make over the field of p.
std::vector<real_polynomial> classes_in(const polynomial& p) {
  std::vector<real_polynomial> classes;
  std::vector<real_polynomial> linear;
  for (const auto& [base, exponent] :
       symbolic_factors(coordinate(norm(primal_part(p)), 0), field_of(p))) {
    if (base.degree() > 2) return {};
    if (base.degree() == 2) classes.push_back(base);
    if (base.degree() != 1) continue;
    if (exponent > 1) classes.push_back(base * base);
    for (const real_polynomial& other : linear) classes.push_back(base * other);
    linear.push_back(base);
  }
  return classes;
}

/// Nothing unless the class has a right zero without denominators.
std::optional<exact_element> plain_zero(const polynomial& p, const real_polynomial& m) {
  const exact_element centre = -m[1] / 2;
  if (is_zero(evaluate_right(p, centre))) return centre;
  try {
    const exact_element h = generic_zero(p, m, theorem::rational_functions);
    if (!denominator(h.coordinates()).has_symbols() && is_zero(evaluate_right(p, h))) return h;
  } catch (const not_invertible&) {
    return std::nullopt;
  }
  return std::nullopt;
}

}  // namespace

std::vector<exact_element> peeled_factors(polynomial p) {
  std::vector<exact_element> found;
  try {
    const work_limit limit(limits::peeling_work);
    const std::vector<real_polynomial> classes = classes_in(p);
    while (p.degree() > 1) {
      std::optional<exact_element> h;
      for (auto m = classes.begin(); !h && m != classes.end(); ++m) h = plain_zero(p, *m);
      if (!h) return {};
      found.push_back(*h);
      p = divide_right(p, polynomial::with_zero(*h)).quotient;
    }
  } catch (const out_of_work&) {
    return {};
  } catch (const limit_error&) {
    return {};
  }
  found.push_back(-p[0]);
  return {found.rbegin(), found.rend()};
}

}  // namespace skewfactor::core
