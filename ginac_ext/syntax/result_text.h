// The parts of a result as text, from which the plain and the JSON form are put together.
#pragma once

#include "libfactor/algebra/formula_writer.h"
#include "libfactor/solve/solution_set.h"

namespace skewfactor::syntax {

struct step_text {
  std::string quadratic;
  /// Empty where they play no part.
  std::string remainder;
  std::string kind;
  std::string remark;
  std::vector<std::string> factors;
};

struct motion_text {
  std::string kind;
  std::string axis;
  /// Empty unless the axis is exact.
  std::string direction;
  std::string point;
  /// It has symbols, and the axis would only repeat a long factor.
  bool is_long = false;
};

struct result_text {
  std::vector<std::string> parameters;
  /// Those with parameters. The others stay with the writer.
  std::vector<core::text_definition> definitions;
  std::vector<std::string> conditions;
  /// The conditions on the symbols of the input.
  std::vector<std::string> premises;
  std::vector<std::string> all_conditions() const {
    std::vector<std::string> all = premises;
    all.insert(all.end(), conditions.begin(), conditions.end());
    return all;
  }
  std::string cofactor;
  std::string leading;
  /// The factors, or the zero.
  std::vector<std::string> values;
  /// Empty for a factorization.
  std::string kind;
  long multiplicity = 0;
  std::vector<motion_text> motions;
  std::vector<step_text> steps;
};

step_text to_text(const core::step_note& step, core::formula_writer& writer);
result_text to_text(const core::solution& result, const std::vector<core::step_note>& steps,
                    core::formula_writer& writer);

std::vector<std::string> to_text(const std::vector<core::premise>& premises,
                                 core::formula_writer& writer);

}  // namespace skewfactor::syntax
