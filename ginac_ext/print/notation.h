// Answers and expressions in LaTeX, and in the syntax of SymPy and of Mathematica. Each is a
// translation of the plain text, so all forms say the same.
#pragma once

#include "ginac_ext/parse/tree.h"
#include "ginac_ext/print/answer_text.h"

namespace skewfactor::syntax {

/// The tree of text that we printed.
node printed_tree(const std::string& plain);

/// For math mode. The units of the algebra are bold.
std::string to_latex(const std::string& plain, const core::algebra_table& algebra);
/// For `answer_text::tex_names`.
std::map<std::string, std::string> tex_names_in(const GiNaC::exvector& expressions);
/// It needs the package amsmath.
void write_latex(std::ostream& out, const answer_text& text);

/// A Python module that defines `status`, `results` and `multiply_out`.
void write_sympy(std::ostream& out, const answer_text& text);
std::string to_sympy(const std::string& plain, const core::algebra_table& algebra);

/// A script whose value is one association.
void write_mathematica(std::ostream& out, const answer_text& text);
std::string to_mathematica(const std::string& plain, const core::algebra_table& algebra);

/// Is it a call of a function that SymPy and Mathematica know by GiNaC's name, up to a capital?
bool has_usual_name(const node& call);

/// Is this the name of a unit, or of a blade?
bool is_unit(const std::string& name, const core::algebra_table& algebra);

/// Writes sums and products with few parentheses; a notation supplies the rest.
class infix_writer {
 public:
  virtual ~infix_writer() = default;
  std::string operator()(const node& x);
  std::string operator()(const std::string& plain) { return (*this)(printed_tree(plain)); }

 protected:
  /// In parentheses unless it binds as tightly as a power.
  std::string factor(const node& x);
  /// In parentheses unless it is a name, a number or a call.
  std::string base(const node& x);
  std::string joined(const std::vector<node>& entries);

  virtual std::string parenthesized(const std::string& text) { return "(" + text + ")"; }
  virtual std::string sum(const node& x);
  virtual std::string product(const node& x) = 0;
  /// Anything but a sum or a product.
  virtual std::string other(const node& x) = 0;
};

}  // namespace skewfactor::syntax
