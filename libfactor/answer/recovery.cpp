#include "libfactor/answer/recovery.h"

#include <skewfactor/errors.h>

#include "libfactor/answer/members.h"
#include "libfactor/answer/symbol_context.h"
#include "libfactor/formula/expander.h"
#include "libfactor/formula/zero_test.h"

namespace skewfactor::core {
namespace {

/// Is the factor 1 at this integer? Rounding may have left a little.
bool is_one_at(const closed_polynomial& factor, long t, const solution& result) {
  const formula miss = factor[0] + t * factor[1] - 1;
  const word all = coordinates_of(miss, *result.algebra);
  return is_zero(miss) || std::all_of(all.begin(), all.end(), [&](const formula& c) {
           return is_zero(c) ||
                  (result.is_rounded && c.exact() != nullptr && c.exact()->is_rational() &&
                   abs((*c.exact())[0].as_rational()) < rational(1, 100));
         });
}

/// The weight of the square of each parameter, if x holds nothing else.
std::map<long, rational> squares_in(formula x) {
  while (x->kind == operation::named) x = x->operands[0];
  std::map<long, rational> weights;
  if (x->kind != operation::sum || !is_zero(x->value)) return weights;
  for (std::size_t n = 0; n < x->operands.size(); ++n) {
    const formula& term = x->operands[n];
    if (term->kind != operation::product || term->operands[0].get() != term->operands[1].get() ||
        term->operands[0]->kind != operation::parameter)
      return {};
    weights[term->operands[0]->index] = weights[term->operands[0]->index] + x->weights[n];
  }
  return weights;
}

/// Members whose values are exact, or are numbers.
std::vector<solution> decidable_members(const solution& given) {
  solution result = with_known_equations(given);
  expander expand(limits::writing_work);
  for (formula& x : result.values) {
    if (const auto value = x->has_symbols ? expand(x) : std::nullopt) x = *value;
  }
  const auto are_exact = [](const word& values) {
    return std::all_of(values.begin(), values.end(), std::mem_fn(&formula::exact));
  };
  if (are_exact(result.values)) return {result};
  std::vector<solution> members;
  for (const auto& sample : samples_of(result)) {
    members.push_back(small_member(sample.result, theorem::generic_values, true));
    if (!sample.result.is_family()) continue;
    for (solution& member : small_members(sample.result)) members.push_back(std::move(member));
  }
  if (members.empty())
    throw undecided("no small values of the symbols meet the conditions of the result");
  return members;
}

}  // namespace

void set_factors(solution& result, const std::vector<closed_polynomial>& factors) {
  const auto all = [&](const auto& test) {
    return std::all_of(factors.begin(), factors.end(), test);
  };
  if (!all([](const closed_polynomial& f) { return f.degree() <= 1; }))
    throw input_error("a factor of a result is not linear");
  if (!all([](const closed_polynomial& f) { return is_zero(f[1] - 1); })) {
    // The search takes the integer nearest to zero at which the norm does not vanish.
    const long furthest = std::ssize(factors) * static_cast<long>(result.algebra->dimension());
    for (long n = 0; !result.pivot; n = n > 0 ? -n : 1 - n) {
      if (n > furthest)
        throw input_error("the factors of a result are neither monic, nor all 1 at one t");
      if (all([&](const closed_polynomial& f) { return is_one_at(f, n, result); }))
        result.pivot = n;
    }
  }
  for (const closed_polynomial& f : factors) result.values.push_back(-f[result.pivot ? 1 : 0]);
}

void find_quadrics(solution& family) {
  if (family.algebra->vector_units().size() != 3) return;
  for (const condition& c : family.conditions) {
    const std::map<long, rational> weights = squares_in(c.left);
    if (!c.is_equation() || c.right->has_parameters || weights.empty()) continue;
    const long first = weights.begin()->first;
    if (weights == squares_in(norm_of_parameters(*family.algebra, first)))
      family.parameters.at(first).vector_norm = c.right;
  }
}

std::vector<factor_class> classes_of(const solution& result) {
  const algebra_table& algebra = *result.algebra;
  const std::vector<solution> members = decidable_members(result);
  const auto vector_norm = [&](const formula& h) {
    const word x = coordinates_of(h, algebra);
    formula sum;
    for (const std::size_t unit : algebra.vector_units()) sum = sum + x[unit] * x[unit];
    return sum;
  };
  const auto dual_part_of_norm = [&](const formula& h) {
    const std::size_t eps = *algebra.dual_unit();
    return coordinates_of(h, algebra)[eps] +
           coordinates_of(h * conjugate(h), algebra)[eps] * exact_element::unit(algebra, 1);
  };
  std::vector<factor_class> classes;
  for (const formula& h : result.values) {
    const std::size_t n = classes.size();
    const auto vanishes = [&](const auto& part) {
      return std::all_of(members.begin(), members.end(),
                         [&](const solution& member) { return equal(part(member.values[n]), 0); });
    };

    classes.push_back({coordinates_of(h, algebra)[0], vanishes(vector_norm) ? 0 : vector_norm(h),
                       vanishes(dual_part_of_norm)});
  }
  return classes;
}

}  // namespace skewfactor::core
