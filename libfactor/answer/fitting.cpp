#include "libfactor/answer/fitting.h"

#include <skewfactor/errors.h>

#include <map>

#include <random>
#include "libfactor/formula/flip.h"
#include "libfactor/formula/substitution.h"
#include "libfactor/formula/zero_test.h"

namespace skewfactor::core {
namespace {

/// The coefficient of each parameter, and then the constant term.
using linear_form = word;

bool is_proved_nonzero(const formula& x) {
  if (x.exact() != nullptr) return !is_zero(x);
  return x->is_number() && !decide_zero(x, 0).value_or(true);
}

void add_multiple(linear_form& sum, const formula& weight, const linear_form& x) {
  for (std::size_t n = 0; n < sum.size(); ++n) sum[n] = sum[n] + named(weight * x[n], 'c');
}

/// One for each real formula; absent where it is not linear by sight.
std::vector<std::optional<linear_form>> linear_forms(const word& formulas, std::size_t count) {
  std::unordered_map<const formula_node*, linear_form> forms;
  const auto form_of = [&](const formula& x) -> std::optional<linear_form> {
    if (forms.contains(x.get())) return forms.at(x.get());
    if (x->has_parameters) return std::nullopt;
    linear_form constant(count);
    constant.push_back(x);
    return constant;
  };
  for_each_part(formulas, [&](const formula& x) {
    if (!x->has_parameters) return;
    linear_form own(count + 1);
    own.back() = x->value;
    if (x->kind == operation::parameter) {
      own.at(x->index) = 1;
    } else if (x->kind == operation::product) {
      const std::size_t open = x->operands[0]->has_parameters ? 0 : 1;
      const auto inner = form_of(x->operands[open]);
      if (!inner || x->operands[1 - open]->has_parameters) return;
      add_multiple(own, x->operands[1 - open], *inner);
    } else if (x->kind == operation::sum || x->kind == operation::named) {
      for (std::size_t n = 0; n < x->operands.size(); ++n) {
        const auto inner = form_of(x->operands[n]);
        if (!inner) return;
        add_multiple(own, x->weights.empty() ? 1 : scalar(x->weights[n]), *inner);
      }
    } else {
      return;
    }
    forms.emplace(x.get(), std::move(own));
  });
  std::vector<std::optional<linear_form>> all;
  std::transform(formulas.begin(), formulas.end(), std::back_inserter(all), form_of);
  return all;
}

/// For `g*L*g^(-1)` or `g^(-1)*L*g` with parameters in g: the difference from the target, times g.
std::optional<formula> cleared_mismatch(formula x, formula target) {
  if (x->kind == operation::sum && x->operands.size() == 1) {
    target = scalar(1 / x->weights[0]) * (target - x->value);
    x = x->operands[0];
  }
  if (x->kind != operation::product || x->operands[0]->kind != operation::product)
    return std::nullopt;
  const formula& first = x->operands[0]->operands[0];
  const formula& middle = x->operands[0]->operands[1];
  const formula& last = x->operands[1];
  const auto undoes = [](const formula& a, const formula& g) {
    return a->kind == operation::inverse && a->operands[0].get() == g.get() && g->has_parameters;
  };
  if (middle->has_parameters) return std::nullopt;
  if (undoes(last, first)) return first * middle - target * first;
  return undoes(first, last) ? std::optional(middle * last - last * target) : std::nullopt;
}

/// A formula that vanishes exactly where x is the target. A factor that has changed places with a
/// known one, as `w*a*w^(-1)` with `w = a - b`, is flipped back.
formula mismatch(formula x, const formula& target) {
  while (x->kind == operation::named) x = x->operands[0];
  if (const std::optional<formula> cleared = cleared_mismatch(x, target)) return *cleared;
  if (x->kind != operation::product || x->operands[0]->kind != operation::product ||
      x->operands[1]->kind != operation::inverse)
    return x - target;
  const formula& w = x->operands[1]->operands[0];
  const formula& a = x->operands[0]->operands[1];
  if (w.get() != x->operands[0]->operands[0].get() || w->kind != operation::named)
    return x - target;
  const formula b = a - w->operands[0];
  const formula q = conjugate(target) - b;
  // The flip needs a central trace and norm.
  const algebra_table* algebra = x->algebra;
  if (b->has_parameters || algebra == nullptr || !algebra->is_definite_dual() ||
      !is_proved_nonzero(coordinates_of(q * conjugate(q), *algebra)[0]))
    return x - target;
  return mismatch(a, flip(target, b, theorem::known_nonzero).second);
}

/// Gauss-Jordan elimination over closed forms.
struct reduced_system {
  /// False if the equation contradicts the earlier ones.
  bool add(linear_form row) {
    for (const auto& [pivot, known] : rows) clear(row, pivot, known);
    const auto first = std::find_if(row.begin(), row.end() - 1, is_proved_nonzero);
    if (first == row.end() - 1) {
      const bool is_constant = std::all_of(row.begin(), first, [](auto& c) { return is_zero(c); });
      is_whole = is_whole && is_constant;
      return !is_constant || !is_proved_nonzero(row.back());
    }
    const std::size_t pivot = first - row.begin();
    linear_form scaled(row.size());
    add_multiple(scaled, inverse(*first, theorem::known_nonzero), row);
    scaled[pivot] = 1;
    for (auto& entry : rows) clear(entry.second, pivot, scaled);
    rows.emplace(pivot, std::move(scaled));
    return true;
  }

  static void clear(linear_form& row, std::size_t pivot, const linear_form& by) {
    add_multiple(row, -row[pivot], by);
    row[pivot] = 0;
  }

  std::map<std::size_t, linear_form> rows;
  /// Was no equation passed over?
  bool is_whole = true;
};

}  // namespace

std::optional<fitted_parameters> fit_parameters(const solution& family, const word& member) {
  const std::size_t count = family.parameters.size();
  fitted_parameters fit;
  for (std::size_t n = 0; n < count; ++n) fit.values.push_back(formula::parameter(n));
  const auto is_open = [](const formula& x) { return x->has_parameters; };
  const bool needs_inverse = std::any_of(family.conditions.begin(), family.conditions.end(),
                                         std::mem_fn(&condition::compares_elements));
  std::minstd_rand random;
  const auto failure = [&] {
    if (fit.are_forced) return std::nullopt;
    throw undecided("the values that were tried for the parameters do not give this member");
  };
  while (std::any_of(fit.values.begin(), fit.values.end(), is_open)) {
    substitution known;
    for (const formula& x : fit.values) known.append(x);
    formula_evaluator<real_formulas> split;
    word equations;
    reduced_system system;
    try {
      for (std::size_t n = 0; n < member.size(); ++n) {
        const formula constant = family.constant_of(n);
        const word own = split(mismatch(known(family.values[n]), member[n]) * constant);
        equations.insert(equations.end(), own.begin(), own.end());
      }
      for (const condition& c : family.conditions)
        system.is_whole = system.is_whole && !is_open(known(c.left - c.right));
    } catch (const not_invertible&) {
      return failure();
    }
    for (const std::optional<linear_form>& row : linear_forms(equations, count)) {
      system.is_whole = system.is_whole && row;
      if (row && !system.add(*row)) return failure();
    }
    bool has_progress = false;
    for (const auto& [pivot, row] : system.rows) {
      if (std::count_if(row.begin(), row.end() - 1, [](auto& c) { return !is_zero(c); }) > 1)
        continue;
      fit.values[pivot] = -row.back();
      has_progress = true;
    }
    if (has_progress) continue;
    if (system.rows.empty() && !system.is_whole) {
      throw undecided(
          "the family was stored without the formulas that read its parameters off a member, and "
          "is not linear in them; search again, or save it with this release");
    }
    // Where the system is all that binds the parameters, any of its solutions is as good as
    // another.
    fit.are_forced = fit.are_forced && system.is_whole;
    for (std::size_t n = 0; n < count; ++n) {
      const auto uses = [&](const auto& entry) { return !is_zero(entry.second[n]); };
      if (is_open(fit.values[n]) && !system.rows.contains(n) &&
          (system.is_whole || std::any_of(system.rows.begin(), system.rows.end(), uses)))
        fit.values[n] = needs_inverse ? static_cast<long>(random() % limits::sample_range) : 0;
    }
  }
  return fit;
}

}  // namespace skewfactor::core
