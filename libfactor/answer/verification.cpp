#include "libfactor/answer/verification.h"

#include <skewfactor/errors.h>

#include <unordered_set>

#include "libfactor/answer/members.h"
#include "libfactor/answer/symbol_context.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/formula/zero_test.h"

namespace skewfactor::core {
namespace {

/// Formulas that all vanish if and only if the result is right.
std::vector<formula> residuals(const solution& result, const polynomial& p,
                               std::optional<side> zero_side) {
  if (zero_side) {
    formula value;
    const formula& h = result.values.at(0);
    for (long n = p.degree(); n >= 0; --n) {
      value = (zero_side == side::left ? h * value : value * h) + p[n];
    }
    return {value};
  }
  closed_polynomial product = closed_polynomial::constant(result.leading);
  for (std::size_t n = 0; n < result.values.size(); ++n) product = product * result.factor(n);
  return (product - to_closed(p) * result.cofactor).coefficients();
}

/// The function field of a family: its parameters are symbols, except that the last coordinate of
/// a point on a quadric is a square root.
struct family_field {
  using real = scalar;
  scalar_vector parameters;

  static const scalar& number(const scalar& x) { return x; }
  scalar leaf(const formula& x) const { return parameters[x->index]; }
  static scalar reciprocal(const scalar& x) { return inverse(x); }
  static scalar square_root(const scalar& /*x*/) { throw undecided("a root in a family"); }
  static const scalar& share(const scalar& x, char /*letter*/) { return x; }
  static bool vanishes(const scalar& x) { return is_zero(x); }
};

/// The field of all numbers in the formulas, if there is one and they divide by parameters seldom
/// enough for rational functions to stay small.
std::optional<tower> small_field_of(const std::vector<formula>& formulas) {
  constexpr long most_divisions = 2;
  constexpr long largest_field = 4;
  std::unordered_set<const formula_node*> seen;
  tower field;
  long divisions = 0;
  bool fits = true;
  for (const formula& x : formulas) {
    visit_bottom_up(
        x, [&](const formula& part) { return seen.contains(part.get()); },
        [&](const formula& part) {
          seen.insert(part.get());
          divisions += part->kind == operation::inverse ? 1 : 0;
          fits = fits && part->kind != operation::root_part && part->kind != operation::sqrt &&
                 compatible(field, part->value.field());
          field = larger(field, part->value.field());
        });
  }
  const bool is_small =
      divisions == 0 || (divisions <= most_divisions && degree(field) <= largest_field);
  return fits && is_small ? std::optional(field) : std::nullopt;
}

std::optional<bool> vanish_on_family(const solution& family, const std::vector<formula>& misses) {
  constexpr std::size_t most_parameters = 6;
  std::vector<formula> everything = misses;
  for (const condition& c : family.conditions) everything.push_back(c.right);
  std::optional<tower> field = small_field_of(everything);
  const auto is_bound = [](const parameter_group& group) { return !group.known_point.empty(); };
  if (!field || family.parameter_count() > most_parameters ||
      std::any_of(family.groups.begin(), family.groups.end(), is_bound)) {
    return std::nullopt;
  }

  GiNaC::exvector symbols;
  std::generate_n(std::back_inserter(symbols), family.parameter_count(),
                  [] { return GiNaC::symbol(); });
  const auto ring = std::make_shared<symbol_ring>(symbols);
  family_field numbers;
  scalar_vector& u = numbers.parameters;
  for (const parameter_group& group : family.groups) {
    for (std::size_t n = 0; n < group.size; ++n) u.emplace_back(fraction::atom(ring, u.size()));
    if (!group.vector_norm) continue;
    const algebra_table& algebra = *family.algebra;
    scalar square = formula_evaluator<family_field>()(*group.vector_norm)[0];
    for (std::size_t n = 1; n < group.size; ++n) {
      square = square + algebra.square(algebra.vector_units()[n - 1]) *
                            pow(u[u.size() - group.size + n - 1], 2);
    }
    const real_polynomial relation({square / algebra.square(algebra.vector_units().back()), 0, 1});
    *field = std::make_shared<generator>(*field, relation, generator::description());
    u.back() = scalar::generator_of(*field);
  }
  formula_evaluator<family_field> evaluate(numbers);
  return std::all_of(misses.begin(), misses.end(), [&](const formula& miss) {
    return is_zero(exact_element(family.algebra, evaluate(miss)));
  });
}

std::optional<bool> vanish(const std::vector<formula>& misses, long most_bits) {
  std::optional<bool> all = true;
  for (const formula& miss : misses) {
    const std::optional<bool> zero = decide_zero(miss, all ? most_bits : 0);
    if (!zero.value_or(true)) return false;
    if (!zero) all.reset();
  }
  return all;
}

bool is_derived_from(const solution& result, const polynomial& p) {
  if (!result.derive) return false;
  const std::optional<solution> again = result.derive(p);
  return again && again->pivot == result.pivot && same_form(again->leading, result.leading) &&
         std::equal(result.values.begin(), result.values.end(), again->values.begin(),
                    again->values.end(), same_form);
}

/// Does the result fit p to 150 digits at some values of the symbols? Nothing if no small values
/// meet its premises.
std::optional<bool> fits_at_samples(const solution& result, const polynomial& p,
                                    std::optional<side> zero_side) {
  constexpr long enough = 6;
  constexpr long attempts = 60;
  constexpr long draws_each = 8;
  long fitted = 0;
  small_draws small(1);
  for (long n = 1; fitted < enough && small.attempt() < attempts; ++n) {
    if (n % draws_each == 0) small.next_attempt();
    try {
      symbol_assignment assign(*result.context, draw_values(*result.context, small));
      const std::optional<solution> image = assign(result);
      if (!image) continue;
      const solution member = small_member(*image, true);
      if (!vanish(residuals(member, assign(p), zero_side), 0).value_or(true)) return false;
      ++fitted;
    } catch (const timed_out&) {
      throw;
    } catch (const error&) {
      continue;  // These values are not admitted.
    }
  }
  return fitted > 0 ? std::optional(true) : std::nullopt;
}

bool verify_with_symbols(const solution& result, const polynomial& p,
                         std::optional<side> zero_side) {
  const std::vector<formula> misses = residuals(result, p, zero_side);
  if (std::all_of(misses.begin(), misses.end(), [](const formula& x) { return is_zero(x); }))
    return true;
  const std::optional<bool> fits = fits_at_samples(result, p, zero_side);
  if (!fits) throw undecided("no small values of the symbols meet the conditions of the result");
  if (!*fits || p == result.context->source) return *fits;
  throw undecided("the result fits the polynomial at samples, but was derived from another");
}

}  // namespace

bool verify(const solution& result, const polynomial& p, std::optional<side> zero_side) {
  if (result.context) return verify_with_symbols(result, p, zero_side);
  const std::vector<formula> misses = residuals(result, p, zero_side);
  if (result.groups.empty()) {
    if (const auto decided = vanish(misses, max_proof_bits / 4)) return *decided;
  } else {
    if (const auto decided = vanish_on_family(result, misses)) return *decided;
    if (!vanish(residuals(small_member(result, true), p, zero_side), 0).value_or(true))
      return false;
  }
  if (is_derived_from(result, p)) return true;
  throw undecided("the result fits the polynomial to 150 digits, but was derived from another");
}

}  // namespace skewfactor::core
