// The answer for a polynomial with symbols.
#pragma once

#include "libfactor/solve/cases/case_tree.h"

namespace skewfactor::core {

/// A question with symbols, in the variables of the values that they may take.
struct symbolic_input {
  /// The first of the `given` ones is the polynomial, which has symbols. Throws input_error if no
  /// value is admitted.
  symbolic_input(const algebra_table& algebra, const std::vector<polynomial>& given,
                 const GiNaC::exvector& assumptions, element_symbols elements);

  const algebra_table& algebra;
  domain admitted;
  /// Takes further values of the same ring there.
  symbol_substitution carry_over;
  std::vector<polynomial> polynomials;
  std::shared_ptr<const symbol_context> context;
};

/// Runs the search in every case of the symbols. If it `is_optional`, it may throw out_of_work.
std::shared_ptr<solution_set> solve_by_cases(const symbolic_input& input, const case_search& search,
                                             bool is_optional = false);

/// Gives an answer by cases its status. An `omission` says why a case of the full dimension is not
/// complete.
void conclude(answer& whole, const reason& omission);

}  // namespace skewfactor::core
