#include "ginac_ext/syntax/notation.h"

namespace skewfactor::syntax {

node printed_tree(const std::string& plain) {
  return read_tree(tokenize(plain, {}, true),
                   {[](const std::string& /*name*/) { return true; }, nullptr, true});
}

bool is_unit(const std::string& name, const core::algebra_table& algebra) {
  return !name.empty() && algebra.find_unit(name).has_value();
}

std::string infix_writer::operator()(const node& x) {
  if (x.kind == node_kind::product) return product(x);
  if (x.kind != node_kind::sum) return other(x);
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
