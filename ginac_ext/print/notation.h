// The notations other than plain text and JSON. Each gets its flag and its function of the shell
// from this table.
#pragma once

#include <array>
#include <ostream>

#include "ginac_ext/print/listing.h"

namespace skewfactor::print {

struct notation {
  /// Of the command line.
  const char* flag;
  const char* flag_help;
  /// Of the shell.
  const char* function;
  const char* function_help;
  const char* function_example;
  /// Both throw input_error for a value that has no form in the notation.
  std::string (*of_expression)(const core::expression&);
  void (*write)(std::ostream&, const written_answer&);
};

extern const notation latex;
extern const notation sympy;
extern const notation mathematica;

inline constexpr std::array notations{&latex, &sympy, &mathematica};

/// Is it a call of a function that SymPy and Mathematica know by GiNaC's name, up to a capital?
bool has_usual_name(const core::expression_node& call);

/// The algebra of the answer if its elements are matrices; else null. Throws input_error for their
/// factorizations, since `t - matrix` means something else in that system.
const core::algebra_table* matrices_in(const written_answer& text, const std::string& system);
/// In an answer of matrices: is x one, and not a number or an entry?
bool is_matrix(const core::expression_node& x);

}  // namespace skewfactor::print
