// The parts of a result as text, from which the plain and the JSON form are put together.
#pragma once

#include "libfactor/answer/solution_set.h"
#include "libfactor/formula/formula_writer.h"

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

/// An expression without spaces, except around a relation.
std::string compact(std::string text);

/// Writes results. Those of one set share their factors, and an exact one is written only once.
class result_writer {
 public:
  /// With `is_compact`, the factors and their motions are `compact`.
  result_writer(core::formula_writer& writer, bool is_compact)
      : writer_(writer), is_compact_(is_compact) {}

  result_text operator()(const core::solution& result, const std::vector<core::step_note>& steps);

 private:
  /// Holds the formula, so that its address is not used again.
  struct known_factor {
    core::formula value;
    std::string text;
    std::optional<motion_text> motion = std::nullopt;
  };

  /// Null for a factor whose text depends on more than its value.
  known_factor* remembered(const core::solution& result, std::size_t n);
  std::string finished(std::string text) const;
  motion_text motion_of(const core::solution& result, std::size_t n);

  core::formula_writer& writer_;
  bool is_compact_;
  std::unordered_map<const core::formula_node*, known_factor> known_;
  std::size_t known_bytes_ = 0;
};

std::vector<std::string> to_text(const std::vector<core::premise>& premises,
                                 core::formula_writer& writer);

}  // namespace skewfactor::syntax
