// With the poses p[n] and their times t[n], the motion is a real multiple of
// `p[0] + sum(m[n]*p[n]/(t - t[n]))`. Let s be the bilinear form of the Study condition. The
// residues of that condition are linear in the weights: `s(0,n) + sum(m[k]*s(n,k)/(t[n] - t[k])) =
// 0`.
#include "libfactor/kinematics/interpolation.h"
#include <skewfactor/errors.h>
#include "libfactor/algebra/dual_parts.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/kinematics/loops.h"
#include "libfactor/scalar/number_field.h"
#include "libfactor/solve/step/normal_form.h"

namespace skewfactor::core {
namespace {

using pose_list = std::vector<exact_element>;

scalar study(const exact_element& x, const exact_element& y) {
  return dual_part(x * conjugate(y))[0];
}

void check(const pose_list& poses) {
  if (poses.size() != 3 && poses.size() != 4) {
    throw input_error("three poses give a Bennett motion and four a cubic one, but there are " +
                      std::to_string(poses.size()));
  }
  for (std::size_t n = 0; n < poses.size(); ++n) {
    const std::string name = "pose " + std::to_string(n + 1);
    if (is_zero(primal_part(poses[n])))
      throw input_error(name + " has no rotational part: its first four parameters are zero");
    if (!is_zero(study(poses[n], poses[n])))
      throw input_error(name + " misses the Study condition");
  }
}

/// Why two poses cannot both lie on the curve in general position, if anything is special.
reason special_pair(const pose_list& poses, bool equal_only) {
  for (std::size_t b = 1; b < poses.size(); ++b) {
    for (std::size_t a = 0; a < b; ++a) {
      const auto both = [&](why kind) {
        return reason(kind, static_cast<long>(a + 1), static_cast<long>(b + 1));
      };
      const exact_element step = poses[a] * conjugate(poses[b]);
      if (step.is_real()) return both(why::same_poses);
      if (equal_only || !is_zero(study(poses[a], poses[b]))) continue;
      return both(primal_part(step).is_real() ? why::poses_translated : why::poses_rotated);
    }
  }
  return {};
}

/// A power of 2 that makes the change about as large as the rest of the motion, so that small
/// parameters give linkages of good proportions however the poses are scaled.
rational balance(const pose_list& poses, const scalar_vector& first, const scalar_vector& change) {
  scalar fixed = norm(poses[0])[0];
  scalar free;
  for (std::size_t n = 0; n < first.size(); ++n) {
    fixed = fixed + first[n] * first[n] * norm(poses[n + 1])[0];
    free = free + change[n] * change[n] * norm(poses[n + 1])[0];
  }
  if (is_zero(free) || fixed.has_symbols() || free.has_symbols()) return 1;
  const scalar ratio = fixed / free;
  long precision = limits::initial_precision;
  while (enclose(ratio, precision).sign() == 0) precision *= 2;
  const rational rough = enclose(ratio, 2 * precision).midpoint();
  return pow(rational(2), (rough.bits() - rough.denominator().bits()) / 2);
}

std::optional<motion_family> family_at(const pose_list& poses, const scalar_vector& times) {
  std::vector<scalar_vector> columns(times.size(), scalar_vector(times.size()));
  scalar_vector target;
  for (std::size_t n = 0; n < times.size(); ++n) {
    target.push_back(-study(poses[0], poses[n + 1]));
    for (std::size_t k = 0; k < times.size(); ++k) {
      if (k != n)
        columns[k][n] =
            divide(study(poses[n + 1], poses[k + 1]), times[n] - times[k], theorem::generic_values);
    }
  }
  const std::optional<affine_space> weights =
      solve_linear(columns, target, theorem::generic_values);
  if (!weights) return std::nullopt;
  // Of several freedoms, one line is followed.
  scalar_vector first = weights->point;
  scalar_vector change(times.size());
  for (std::size_t d = 0; d < weights->directions.size(); ++d) {
    scalar_vector& into = d == 0 ? change : first;
    for (std::size_t n = 0; n < times.size(); ++n)
      into[n] = into[n] + static_cast<long>(d + 1) * weights->directions[d][n];
  }
  const scalar scale = balance(poses, first, change);
  real_polynomial all = real_polynomial::constant(1);
  for (const scalar& t : times) all = all * real_polynomial::with_zero(t);
  motion_family family{poses[0] * from_real(all), {}, times};
  for (std::size_t n = 0; n < times.size(); ++n) {
    if (is_zero(first[n]) && is_zero(change[n])) return std::nullopt;
    const polynomial term = poses[n + 1] * from_real(all / real_polynomial::with_zero(times[n]));
    family.first = family.first + exact_element(first[n]) * term;
    family.change = family.change + exact_element(scale * change[n]) * term;
  }
  return family;
}

}  // namespace

bool motion_family::admits(const scalar& parameter) const {
  return std::none_of(times.begin(), times.end(), [&](const scalar& t) {
    return is_zero(evaluate_right(at(parameter), exact_element(t)));
  });
}

interpolation interpolate(const pose_list& poses, const tower& field) {
  check(poses);
  if (const reason twice = special_pair(poses, true)) return {{}, twice};
  std::vector<scalar_vector> choices{{0, 1}};
  if (poses.size() == 4) {
    // The matrix of the system is skew, and its kernel must be orthogonal to the right side. That
    // is a quadratic for the last time.
    const scalar a = study(poses[0], poses[1]) * study(poses[2], poses[3]);
    const scalar b = study(poses[0], poses[2]) * study(poses[1], poses[3]);
    const scalar c = study(poses[0], poses[3]) * study(poses[1], poses[2]);
    const scalar middle = a - b - c;
    const scalar discriminant = middle * middle - 4 * b * c;
    if (!has_free_symbols(discriminant) && sign(discriminant) < 0) return {{}, why::no_real_cubic};
    scalar_vector last{2};
    if (!is_zero(c)) {
      const scalar root =
          is_zero(discriminant)
              ? 0
              : number_field(field, theorem::generic_values).either_sqrt(discriminant);
      const scalar scale = inverse(2 * c, theorem::generic_values);
      last = {(root - middle) * scale, (-root - middle) * scale};
      last.resize(is_zero(root) ? 1 : 2);
    } else if (!is_zero(middle) || !is_zero(b)) {
      last = is_zero(middle) ? scalar_vector()
                             : scalar_vector{divide(-b, middle, theorem::generic_values)};
    }
    choices.clear();
    for (const scalar& t : last) {
      if (!is_zero(t) && t != 1) choices.push_back({0, 1, t});
    }
  }
  interpolation found;
  for (const scalar_vector& times : choices) {
    if (auto family = family_at(poses, times)) found.families.push_back(std::move(*family));
  }
  const reason special = special_pair(poses, false);
  if (found.families.empty()) {
    found.remark = {poses.size() == 3 ? why::no_conic_through : why::no_cubic_through, special};
  } else if (special) {
    found.remark = {why::special_poses, special};
  }
  return found;
}

linkage_design linkages_through(linkage_design design, const tower& field,
                                const std::optional<scalar>& parameter,
                                const GiNaC::exvector& assumptions, std::size_t limit) {
  const interpolation found = interpolate(design.poses, field);
  if (found.remark)
    (found.families.empty() ? design.cause : design.notes.emplace_back()) = found.remark;
  for (const motion_family& family : found.families) {
    const bool is_free = family.change.degree() >= 0;
    if (parameter && !is_free) throw input_error("these poses leave no parameter to choose");
    if (parameter && !family.admits(*parameter))
      throw input_error("at this value of the parameter the motion misses a pose; take another");
    // A few values of the parameter give no loop.
    for (long n = 1; n <= limits::pose_parameters; ++n) {
      const scalar value = parameter.value_or(small_integer(n));
      if (!family.admits(value)) continue;
      linkage_design longer = design;
      add_loops(longer, dual_quaternions(), family.at(value),
                {.factors = factor_kind::motion, .assumptions = assumptions}, limit);
      const bool is_chosen = is_free && !parameter;
      if (is_chosen && n < limits::pose_parameters &&
          longer.linkages.size() == design.linkages.size() && !longer.has_more)
        continue;
      design = std::move(longer);
      if (is_chosen) {
        design.notes.emplace_back(why::member_of_family, std::ssize(design.motions),
                                  closed_polynomial::constant(value));
      }
      break;
    }
  }
  return design;
}

}  // namespace skewfactor::core
