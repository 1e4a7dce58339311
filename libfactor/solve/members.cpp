#include "libfactor/solve/members.h"

#include <skewfactor/errors.h>

#include <random>

#include "libfactor/algebra/formula_evaluator.h"
#include "libfactor/algebra/formula_writer.h"
#include "libfactor/algebra/zero_test.h"

namespace skewfactor::core {
namespace {

/// Gives the parameters their values group by group, and checks each condition as soon as it can.
class assignment {
 public:
  /// `drawn` values meet the equations by construction, and are dropped unless an interval proves
  /// the other conditions. That spares the costly proofs of equality.
  explicit assignment(const solution& family, bool drawn = false)
      : family_(family), drawn_(drawn) {}

  /// Null if the conditions so far hold, else the one that fails.
  const condition* extend(const std::vector<formula>& values) {
    for (const formula& value : values) replace.append(value);
    for (; checked_ < family_.conditions.size(); ++checked_) {
      const condition& next = family_.conditions[checked_];
      if (next.parameters_used > replace.values().size()) break;
      if (!holds(next)) return &next;
    }
    return nullptr;
  }

  substitution replace;

 private:
  bool holds(const condition& c) {
    if (!drawn_) return equal(replace(c.left), c.right) == c.is_equation;
    return c.is_equation || approximator().proves_nonzero(replace(c.left) - c.right);
  }

  const solution& family_;
  bool drawn_;
  std::size_t checked_ = 0;
};

solution member_at(const solution& family, substitution& replace) {
  solution member = family;
  member.groups.clear();
  member.conditions.clear();
  for (formula& value : member.values) value = replace(value);
  if (family.derive) {
    member.derive = [derive = family.derive, values = replace.values()](const polynomial& p) {
      const std::optional<solution> again = derive(p);
      return again ? std::optional(specialize(*again, values)) : std::nullopt;
    };
  }
  return member;
}

/// A vector with that norm: along a unit if that takes no new root, or else on a hyperbola.
formula vector_of_norm(const formula& size, const algebra_table& algebra) {
  const auto norm_of_unit = [&](std::size_t n) { return scalar(-algebra.square(n)); };
  std::size_t hyperbolic = 0;
  for (std::size_t n = 1; n < algebra.dimension(); ++n) {
    if (sign(norm_of_unit(n)) < 0) hyperbolic = n;
    const formula square = size * inverse(norm_of_unit(n));
    if (square.exact() == nullptr || sign((*square.exact())[0]) <= 0) continue;
    const formula length = sqrt(square);
    if (length.exact() != nullptr) return length * exact_element::unit(algebra, n);
  }
  const std::size_t elliptic = elliptic_unit(algebra);
  const formula square = size * inverse(norm_of_unit(elliptic));
  if (hyperbolic == 0) return sqrt(square) * exact_element::unit(algebra, elliptic);
  const formula ratio = sqrt(formula(-norm_of_unit(elliptic) / norm_of_unit(hyperbolic)));
  return scalar(rational(1, 2)) * ((square + 1) * exact_element::unit(algebra, elliptic) +
                                   (square - 1) * ratio * exact_element::unit(algebra, hyperbolic));
}

/// Values with integers up to `range` in size. The points of a quadric are conjugates of one.
std::vector<formula> draw(const parameter_group& group, const algebra_table& algebra, long range,
                          std::minstd_rand& random) {
  const auto small = [&] { return static_cast<long>(random() % (2 * range + 1)) - range; };
  std::vector<formula> values;
  if (!group.vector_norm) {
    std::generate_n(std::back_inserter(values), group.size, small);
    return values;
  }
  exact_element turn(&algebra, {small(), small(), small(), small()});
  if (!try_inverse(turn)) turn = 1;
  values =
      coordinates_of(turn * vector_of_norm(*group.vector_norm, algebra) * inverse(turn), algebra);
  values.erase(values.begin());
  return values;
}

}  // namespace

solution specialize(const solution& family, const std::vector<formula>& values) {
  if (values.size() != family.parameter_count()) {
    throw input_error("the family has " + std::to_string(family.parameter_count()) +
                      " parameters, but " + std::to_string(values.size()) + " values were given");
  }
  assignment chosen(family);
  if (const condition* broken = chosen.extend(values)) {
    formula_writer writer({});
    const std::string left = writer.text(broken->left);
    throw input_error("the values break the condition " + left +
                      (broken->is_equation ? " == " : " != ") + writer.text(broken->right));
  }
  return member_at(family, chosen.replace);
}

bool has_member(const solution& family, const std::vector<formula>& values) {
  if (values.size() != family.values.size()) return false;
  assignment chosen(family);
  for (const parameter_group& group : family.groups) {
    const std::vector<formula> coordinates = coordinates_of(values[group.place], *family.algebra);
    if (chosen.extend(group.read(coordinates, chosen.replace)) != nullptr) return false;
  }
  // A difference is cheap to prove, so all values are tried for one before any proof of equality.
  std::vector<formula> own;
  for (std::size_t n = 0; n < values.size(); ++n) {
    own.push_back(chosen.replace(family.values[n]));
    if (!decide_zero(own[n] - values[n], 0).value_or(true)) return false;
  }
  return std::equal(own.begin(), own.end(), values.begin(), equal);
}

solution small_member(const solution& family) {
  // The conditions leave out a thin set only, so the draws soon miss it.
  constexpr long attempts = 400;
  constexpr long attempts_per_range = 12;
  std::minstd_rand random;
  for (long attempt = 0; attempt < attempts; ++attempt) {
    const long range = (attempt + attempts_per_range - 1) / attempts_per_range;
    assignment chosen(family, true);
    const auto fits = [&](const parameter_group& group) {
      return chosen.extend(draw(group, *family.algebra, range, random)) == nullptr;
    };
    if (std::all_of(family.groups.begin(), family.groups.end(), fits))
      return member_at(family, chosen.replace);
  }
  throw undecided("no member of the family was found at small values of its parameters");
}

}  // namespace skewfactor::core
