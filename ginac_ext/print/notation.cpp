#include "ginac_ext/print/notation.h"

namespace skewfactor::syntax {

node printed_tree(const std::string& plain) {
  return read_tree(tokenize(plain, {}, true),
                   {[](const std::string& /*name*/) { return true; }, nullptr, true});
}

bool has_usual_name(const node& call) {
  static const std::set<std::string> names{
      "abs",       "acos", "acosh",    "asin",      "asinh", "atan", "atan2",
      "atanh",     "beta", "binomial", "conjugate", "cos",   "cosh", "exp",
      "factorial", "log",  "sin",      "sinh",      "sqrt",  "tan",  "tanh"};
  return names.contains(call.text) || (call.text == "zeta" && call.operands.size() == 1 &&
                                       call.operands[0].kind != node_kind::list);
}

bool is_unit(const std::string& name, const core::algebra_table& algebra) {
  return !name.empty() && algebra.find_unit(name).has_value();
}

std::string infix_writer::operator()(const node& x) {
  if (x.kind == node_kind::product) return product(x);
  return x.kind == node_kind::sum ? sum(x) : other(x);
}

std::string infix_writer::sum(const node& x) {
  std::string text;
  for (const node& term : x.operands) {
    const bool is_negative = term.sign.text == "-";
    const bool is_bare = term.kind != node_kind::sum || (text.empty() && !is_negative);
    text += text.empty() ? (is_negative ? "-" : "") : is_negative ? " - " : " + ";
    text += is_bare ? (*this)(term) : parenthesized((*this)(term));
  }
  return text;
}

std::string infix_writer::factor(const node& x) {
  return x.kind == node_kind::sum || x.kind == node_kind::product ? parenthesized((*this)(x))
                                                                  : (*this)(x);
}

std::string infix_writer::base(const node& x) {
  return x.kind == node_kind::power ? parenthesized((*this)(x)) : factor(x);
}

std::string infix_writer::joined(const std::vector<node>& entries) {
  std::string text;
  for (const node& entry : entries) text += (text.empty() ? "" : ", ") + (*this)(entry);
  return text;
}

}  // namespace skewfactor::syntax
