// Expressions in LaTeX's math mode. The units of an algebra are bold.
#pragma once

#include "libfactor/text/infix_printer.h"

namespace skewfactor::print {

/// For text mode.
std::string escaped_for_latex(const std::string& text);

/// A fraction whose numerator holds a fraction, in a form without a second storey; else null.
core::expression unstacked(const core::expression_node& quotient);

class latex_printer : public core::infix_printer {
 public:
  /// A root names its variable only if that is another than this one.
  explicit latex_printer(std::string variable = "t") : variable_(std::move(variable)) {}

  /// What stands before the parentheses of a call.
  std::string function_name(const core::expression_node& call);
  /// What stands in them.
  core::expressions arguments(const core::expression_node& call) const;
  static std::string relation_sign(const std::string& plain);

  bool uses_roots = false;
  bool uses_norms = false;

 private:
  std::string leaf(const core::expression_node& x) override;
  std::string call(const core::expression_node& x) override;
  std::string product(const core::expression_node& x) override;
  std::string quotient(const core::expression_node& x) override;
  std::string power(const core::expression_node& x) override;
  std::string relation(const core::expression_node& x) override;
  std::string list(const core::expression_node& x) override;
  std::string parenthesized(const std::string& text) override;

  std::string variable_;
};

}  // namespace skewfactor::print
