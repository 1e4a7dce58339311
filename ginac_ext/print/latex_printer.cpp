#include "ginac_ext/print/latex_printer.h"

#include <ginac/ginac.h>

#include <map>
#include <set>
#include <sstream>
#include "libfactor/text/simplifier.h"

namespace skewfactor::print {
namespace {

std::string unit_in_latex(const std::string& name) {
  if (name == "eps") return "\\varepsilon";
  return name.starts_with("e") ? "\\mathbf{e}_{" + name.substr(1) + "}" : "\\mathbf{" + name + "}";
}

/// Digits at the end, or what follows an underscore, become a subscript.
std::string name_in_latex(const std::string& name) {
  std::size_t end = name.find('_', 1);
  if (end == std::string::npos) end = name.find_last_not_of("0123456789") + 1;
  const std::string head = name.substr(0, end);
  const std::string tail = name.substr(end + (name[end] == '_' ? 1 : 0));
  std::ostringstream own;
  own << GiNaC::latex << GiNaC::symbol(head);
  const bool is_greek = own.str() == "\\" + head && head != "omicron";
  const std::string letter = is_greek || (head.size() == 1 && std::isalpha(head[0]) != 0)
                                 ? own.str()
                                 : "\\mathit{" + escaped_for_latex(head) + "}";
  return tail.empty() ? letter : letter + "_{" + escaped_for_latex(tail) + "}";
}

bool has_fraction(const core::expression& x) {
  if (x->kind == core::expression_kind::power || x->kind == core::expression_kind::call)
    return false;
  return x->kind == core::expression_kind::quotient ||
         std::any_of(x->operands.begin(), x->operands.end(), has_fraction);
}

}  // namespace

core::expression unstacked(const core::expression_node& quotient) {
  namespace tree = core::tree;
  const core::expression& above = quotient.operands[0];
  const core::expression& below = quotient.operands[1];
  if (above->kind == core::expression_kind::quotient)
    return tree::quotient(above->operands[0], tree::product(above->operands[1], below));
  return has_fraction(above) ? tree::product(tree::quotient(tree::number(1), below), above)
                             : nullptr;
}

std::string escaped_for_latex(const std::string& text) {
  static const std::map<char, std::string> table{
      {'^', "\\^{}"}, {'~', "\\~{}"}, {'\\', "\\textbackslash{}"}, {'<', "$<$"}, {'>', "$>$"}};
  std::string result;
  for (const char c : text) {
    if (std::string_view("#$%&_{}").find(c) != std::string_view::npos) result += '\\';
    result += table.contains(c) ? table.at(c) : std::string(1, c);
  }
  return result;
}

std::string latex_printer::leaf(const core::expression_node& x) {
  static const std::map<std::string, std::string> constants{
      {"Pi", "\\pi"}, {"I", "\\mathrm{i}"}, {"Euler", "\\gamma_{\\mathrm{E}}"}, {"Catalan", "G"}};
  if (x.latex) return x.latex();
  if (x.kind == core::expression_kind::constant) return constants.at(x.text);
  if (x.kind == core::expression_kind::unit) return unit_in_latex(x.text);
  if (x.kind != core::expression_kind::number) return name_in_latex(x.text);
  const std::size_t mark = x.text.find_first_of("eE");
  return mark == std::string::npos
             ? x.text
             : x.text.substr(0, mark) + " \\cdot 10^{" + x.text.substr(mark + 1) + "}";
}

std::string latex_printer::function_name(const core::expression_node& call) {
  static const std::map<std::string, std::string> commands{{"acos", "\\arccos"},
                                                           {"norm", "\\operatorname{N}"},
                                                           {"trace", "\\operatorname{tr}"},
                                                           {"scalar_part", "\\operatorname{Sc}"},
                                                           {"asin", "\\arcsin"},
                                                           {"atan", "\\arctan"},
                                                           {"real_part", "\\operatorname{Re}"},
                                                           {"imag_part", "\\operatorname{Im}"}};
  static const std::set<std::string> known{"cos", "sin",  "tan",  "exp",
                                           "log", "cosh", "sinh", "tanh"};
  uses_norms = uses_norms || call.text == "norm" || call.text == "trace";
  if (call.text == "rootof") {
    uses_roots = true;
    return "\\operatorname{root}_{" + (*this)(call.operands[2]) + "}";
  }
  return commands.contains(call.text) ? commands.at(call.text)
         : known.contains(call.text)  ? "\\" + call.text
                                      : "\\operatorname{" + escaped_for_latex(call.text) + "}";
}

core::expressions latex_printer::arguments(const core::expression_node& call) const {
  if (call.text != "rootof") return call.operands;
  return {call.operands.begin(),
          call.operands.end() - (call.operands[1]->text == variable_ ? 2 : 1)};
}

std::string latex_printer::call(const core::expression_node& x) {
  const std::string inside = joined(arguments(x));
  if (x.text == "sqrt") return "\\sqrt{" + inside + "}";
  if (x.text == "abs") return "\\left|" + inside + "\\right|";
  if (x.text == "conjugate") return "\\overline{" + inside + "}";
  const bool is_low = inside.find_first_of("\\^") == std::string::npos;
  return function_name(x) + (is_low ? "(" + inside + ")" : parenthesized(inside));
}

std::string latex_printer::product(const core::expression_node& x) {
  std::string text;
  for (const core::expression& operand : x.operands) {
    const std::string next = factor(operand);
    const bool is_number = std::isdigit(next[0]) != 0 || next.starts_with("\\frac");
    text += (text.empty() ? "" : is_number ? " \\cdot " : " ") + next;
  }
  return text;
}

std::string latex_printer::quotient(const core::expression_node& x) {
  if (const core::expression flat = unstacked(x)) return (*this)(flat);
  return "\\frac{" + (*this)(x.operands[0]) + "}{" + (*this)(x.operands[1]) + "}";
}

std::string latex_printer::power(const core::expression_node& x) {
  const core::expression& n = x.operands[1];
  if (n->kind == core::expression_kind::quotient && core::tree::is_one(n->operands[0]) &&
      n->operands[1]->kind == core::expression_kind::number)
    return "\\sqrt[" + n->operands[1]->text + "]{" + (*this)(x.operands[0]) + "}";
  const std::string below = base(x.operands[0]);
  const bool has_exponent =
      x.operands[0]->kind == core::expression_kind::number && below.ends_with('}');
  return (has_exponent ? parenthesized(below) : below) + "^{" + (*this)(x.operands[1]) + "}";
}

std::string latex_printer::relation_sign(const std::string& plain) {
  static const std::map<std::string, std::string> signs{
      {"==", "="}, {"!=", "\\neq"}, {"<=", "\\leq"}, {">=", "\\geq"}};
  return signs.contains(plain) ? signs.at(plain) : plain;
}

std::string latex_printer::relation(const core::expression_node& x) {
  if (const core::expression unit = core::said_to_be_invertible(x))
    return (*this)(unit) + "\\text{ invertible}";
  return (*this)(x.operands[0]) + " " + relation_sign(x.text) + " " + (*this)(x.operands[1]);
}

std::string latex_printer::list(const core::expression_node& x) {
  if (x.kind == core::expression_kind::list) return "\\left\\{" + joined(x.operands) + "\\right\\}";
  std::string text;
  for (const core::expression& row : x.operands) {
    for (const core::expression& entry : row->operands)
      text += (&entry == row->operands.data() ? "" : " & ") + (*this)(entry);
    if (&row != &x.operands.back()) text += " \\\\ ";
  }
  return "\\begin{pmatrix} " + text + " \\end{pmatrix}";
}

std::string latex_printer::parenthesized(const std::string& text) {
  return "\\left(" + text + "\\right)";
}

}  // namespace skewfactor::print
