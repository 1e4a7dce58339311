#include "libfactor/answer/members.h"

#include <skewfactor/errors.h>

#include "libfactor/answer/class_points.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/formula/formula_writer.h"
#include "libfactor/formula/zero_test.h"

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

std::vector<formula> draw(const parameter_group& group, const algebra_table& algebra,
                          small_draws& small, bool prefers_zero) {
  if (!group.known_point.empty()) return group.known_point;
  std::vector<formula> values;
  if (!group.vector_norm && prefers_zero) return std::vector<formula>(group.size);
  if (!group.vector_norm) {
    std::generate_n(std::back_inserter(values), group.size, std::ref(small));
    return values;
  }
  const word all =
      coordinates_of(small.turned(vector_of_norm(*group.vector_norm, algebra), algebra), algebra);
  for (const std::size_t unit : algebra.vector_units()) values.push_back(all[unit]);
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
  try {
    for (const parameter_group& group : family.groups) {
      if (chosen.extend(group.read(values, chosen.replace)) != nullptr) return false;
    }
  } catch (const not_invertible&) {
    return false;  // The parameters of a member can be read without such a division.
  }
  // A difference is cheap to prove, so all values are tried for one before any proof of equality.
  std::vector<formula> own;
  for (std::size_t n = 0; n < values.size(); ++n) {
    own.push_back(chosen.replace(family.values[n]));
    if (!decide_zero(own[n] - values[n], 0).value_or(true)) return false;
  }
  return std::equal(own.begin(), own.end(), values.begin(), equal);
}

namespace {

solution drawn_member(const solution& family, long first_attempt) {
  const bool is_typical = first_attempt > 0;
  // The conditions leave out a thin set only, so the draws soon miss it.
  for (small_draws small(first_attempt); !small.is_exhausted(); small.next_attempt()) {
    assignment chosen(family, true);
    const auto fits = [&](const parameter_group& group) {
      return chosen.extend(draw(group, *family.algebra, small,
                                !is_typical && small.attempt() % 4 != 3)) == nullptr;
    };
    if (std::all_of(family.groups.begin(), family.groups.end(), fits))
      return member_at(family, chosen.replace);
  }
  throw undecided("no member of the family was found at small values of its parameters");
}

}  // namespace

solution small_member(const solution& family, bool is_typical) {
  constexpr long typical_attempt = 100;
  return drawn_member(family, is_typical ? typical_attempt : 0);
}

std::vector<solution> small_members(const solution& family) {
  std::vector<solution> members;
  for (const long first_attempt : {0, 13, 25})
    members.push_back(drawn_member(family, first_attempt));
  return members;
}

std::shared_ptr<solution_set> with_member_first(const std::shared_ptr<solution_set>& set) {
  const std::optional<solution> first = set->results()(nullptr);
  if (!first || first->groups.empty()) return set;
  const auto adapt = [set](const solution_cursor& next) -> solution_cursor {
    return [set, next, started = false](std::vector<step_note>* steps) mutable {
      if (std::exchange(started, true)) return next(steps);
      const solution member = small_member(*set->results()(steps));
      for (std::size_t n = 0; steps != nullptr && n < steps->size(); ++n) {
        step_note& step = (*steps)[n];
        step.factors = {member.factor(member.values.size() - 1 - n)};
        const auto is_open = [](const formula& c) { return c->has_parameters; };
        if (step.remainder && std::any_of(step.remainder->coefficients().begin(),
                                          step.remainder->coefficients().end(), is_open)) {
          step.remainder.reset();
          step.remark = "the remainder " + step.remark;
        }
      }
      return std::optional(member);
    };
  };
  return std::make_shared<adapted_set>(set, adapt, 1);
}

}  // namespace skewfactor::core
