#include "libfactor/formula/solved_unknown.h"

#include <skewfactor/errors.h>

#include <random>

#include "libfactor/formula/approximator.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/formula/zero_test.h"

namespace skewfactor::core {
namespace {

/// The places of the weights of the node.
enum : std::size_t { row_count, solution_dimension, equations_number, weight_count };

/// The coefficients of the unknowns, and then the constant term.
using real_equation = std::vector<formula>;

std::vector<real_equation> real_equations(const std::vector<formula>& operands, std::size_t rows) {
  formula_evaluator<real_formulas> split;
  std::map<std::pair<std::size_t, std::size_t>, real_equation> all;
  const std::size_t width = operands.size() / rows;
  for (std::size_t n = 0; n < operands.size(); ++n) {
    const std::vector<formula>& coordinates = split(operands[n]);
    for (std::size_t unit = 0; unit < coordinates.size(); ++unit) {
      if (!is_zero(coordinates[unit]))
        all.try_emplace({n % rows, unit}, width).first->second[n / rows] = coordinates[unit];
    }
  }
  std::vector<real_equation> equations;
  equations.reserve(all.size());
  for (auto& entry : all) equations.push_back(std::move(entry.second));
  return equations;
}

}  // namespace

formula solved_unknown(std::vector<formula> operands, std::vector<rational> weights, long index) {
  const auto is_count = [](const rational& x) {
    return x.is_integer() && x >= 0 && x <= limits::largest_count;
  };
  if (weights.size() != weight_count || !std::all_of(weights.begin(), weights.end(), is_count) ||
      weights[row_count] == 0 || std::ssize(operands) % weights[row_count].to_long() != 0 ||
      index < -1 || index + 1 >= std::ssize(operands) / weights[row_count].to_long())
    throw input_error("the equations for a parameter do not fit together");
  formula_node node(operation::solved, std::move(operands));
  node.algebra = nullptr;
  node.has_parameters = true;
  node.weights = std::move(weights);
  node.index = index;
  return formula(std::move(node));
}

formula solved_unknown(const member_equations& equations, std::optional<std::size_t> n) {
  std::vector<formula> operands;
  for (const std::vector<formula>& column : equations.columns)
    operands.insert(operands.end(), column.begin(), column.end());
  operands.insert(operands.end(), equations.constant.begin(), equations.constant.end());
  return solved_unknown(std::move(operands),
                        {std::ssize(equations.constant), equations.dimension, equations.number},
                        n ? static_cast<long>(*n) : -1);
}

// Intervals prove the pivots. If they are as many as a member has, the other rows vanish for every
// member, and so need no proof: the caller compares the values afterwards.
formula unknown_solver::operator()(const formula& x, const std::vector<formula>& operands) {
  const long number = x->weights[equations_number].to_long();
  const auto value = [&] { return x->index < 0 ? formula() : solutions_.at(number).at(x->index); };
  const std::size_t count = operands.size() / x->weights[row_count].to_long() - 1;
  if (solutions_.contains(number) && solutions_.at(number).size() == count) return value();
  approximator numbers;
  const auto is_nonzero = [&](const formula& c) {
    return numbers.proves_nonzero(c, theorem::generic_values);
  };
  std::vector<std::pair<std::size_t, real_equation>> pivots;
  std::vector<real_equation> others;
  for (real_equation& row : real_equations(operands, x->weights[row_count].to_long())) {
    for (const auto& [place, known] : pivots) {
      const formula multiple = row[place];
      for (std::size_t n = 0; n <= count && !is_zero(multiple); ++n)
        row[n] = n == place ? formula() : named(row[n] - multiple * known[n], 'c');
    }
    const auto first = std::find_if(row.begin(), row.end() - 1, is_nonzero);
    if (first == row.end() - 1) {
      others.push_back(std::move(row));
      continue;
    }
    const formula scale = named(inverse(*first, theorem::known_nonzero), 'c');
    for (formula& c : row) c = named(c * scale, 'c');
    pivots.emplace_back(first - row.begin(), std::move(row));
  }
  const long excess =
      static_cast<long>(count - pivots.size()) - x->weights[solution_dimension].to_long();
  for (const real_equation& row : others) {
    if (excess > 0 && !std::all_of(row.begin(), row.end() - 1, [](auto& c) { return equal(c, 0); }))
      throw undecided("a number is too small to tell from zero");
  }
  const auto fails = [&](const real_equation& row) { return is_nonzero(row.back()); };
  if (excess != 0 || std::any_of(others.begin(), others.end(), fails))
    throw not_invertible("the equations for a parameter have other solutions than at a member");
  std::vector<formula> solution;
  std::seed_seq seed{attempt_, number};
  std::mt19937 random(seed);
  while (solution.size() < count)
    solution.emplace_back(static_cast<long>(random() % limits::sample_range));
  has_chosen_ = has_chosen_ || (x->index >= 0 && count > pivots.size());
  for (auto pivot = pivots.rbegin(); pivot != pivots.rend(); ++pivot) {
    formula sum = pivot->second.back();
    for (std::size_t n = 0; n < count; ++n) {
      if (n != pivot->first) sum = sum + pivot->second[n] * solution[n];
    }
    solution[pivot->first] = named(-sum, 'c');
  }
  solutions_[number] = std::move(solution);
  return value();
}

}  // namespace skewfactor::core
