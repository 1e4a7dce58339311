// Prints an expression in ginsh's syntax. Another notation overrides what it writes otherwise.
#pragma once

#include "libfactor/text/expression.h"

namespace skewfactor::core {

class infix_printer {
 public:
  virtual ~infix_printer() = default;
  std::string operator()(const expression& x);
  /// With commas between them.
  std::string joined(const expressions& entries);

 protected:
  virtual std::string leaf(const expression_node& x) { return x.text; }
  virtual std::string call(const expression_node& x);
  virtual std::string sum(const expression_node& x);
  virtual std::string negation(const expression_node& x) { return "-" + factor(x.operands[0]); }
  virtual std::string product(const expression_node& x);
  virtual std::string quotient(const expression_node& x);
  virtual std::string power(const expression_node& x);
  virtual std::string relation(const expression_node& x);
  /// A list or a matrix.
  virtual std::string list(const expression_node& x);
  virtual std::string parenthesized(const std::string& text) { return "(" + text + ")"; }
  /// What follows a comma, and surrounds the sign between two terms.
  virtual std::string_view blank() const { return " "; }

  /// These three put x in parentheses where its place needs them.
  std::string factor(const expression& x);
  std::string divisor(const expression& x);
  std::string base(const expression& x);
};

/// Does x need parentheses as a factor, and as the base of a power?
bool is_looser_than_product(const expression& x);
bool is_compound(const expression& x);

inline std::string to_text(const expression& x) { return infix_printer()(x); }
std::string join(const std::vector<std::string>& parts, const std::string& between);

}  // namespace skewfactor::core
