#include "libfactor/text/infix_printer.h"

namespace skewfactor::core {

bool is_looser_than_product(const expression& x) {
  return x->kind == expression_kind::sum || x->kind == expression_kind::negation ||
         x->kind == expression_kind::relation;
}

bool is_compound(const expression& x) {
  return is_looser_than_product(x) || x->kind == expression_kind::product ||
         x->kind == expression_kind::quotient || x->kind == expression_kind::power;
}

std::string infix_printer::operator()(const expression& x) {
  switch (x->kind) {
    case expression_kind::call:
      return call(*x);
    case expression_kind::sum:
      return sum(*x);
    case expression_kind::negation:
      return negation(*x);
    case expression_kind::product:
      return product(*x);
    case expression_kind::quotient:
      return quotient(*x);
    case expression_kind::power:
      return power(*x);
    case expression_kind::relation:
      return relation(*x);
    case expression_kind::list:
    case expression_kind::matrix:
      return list(*x);
    default:
      return leaf(*x);
  }
}

std::string infix_printer::joined(const expressions& entries) {
  std::string text;
  for (const expression& entry : entries) {
    if (&entry != entries.data()) text.append(",").append(blank());
    text += (*this)(entry);
  }
  return text;
}

std::string infix_printer::call(const expression_node& x) {
  return x.text + parenthesized(joined(x.operands));
}

std::string infix_printer::sum(const expression_node& x) {
  std::string text;
  for (const expression& term : x.operands) {
    const char* sign = tree::is_negated(term) ? "-" : text.empty() ? "" : "+";
    const std::string_view space = text.empty() ? "" : blank();
    text.append(space).append(sign).append(space).append(factor(tree::unsigned_part(term)));
  }
  return text;
}

std::string infix_printer::product(const expression_node& x) {
  std::string text;
  for (const expression& operand : x.operands)
    text.append(text.empty() ? "" : "*").append(factor(operand));
  return text;
}

std::string infix_printer::quotient(const expression_node& x) {
  return factor(x.operands[0]) + "/" + divisor(x.operands[1]);
}

std::string infix_printer::power(const expression_node& x) {
  return base(x.operands[0]) + "^" + base(x.operands[1]);
}

std::string infix_printer::relation(const expression_node& x) {
  return (*this)(x.operands[0]) + " " + x.text + " " + (*this)(x.operands[1]);
}

std::string infix_printer::list(const expression_node& x) {
  if (x.kind == expression_kind::list) return "{" + joined(x.operands) + "}";
  std::vector<std::string> rows;
  rows.reserve(x.operands.size());
  for (const expression& row : x.operands) rows.push_back("[" + joined(row->operands) + "]");
  return "[" + join(rows, ", ") + "]";
}

std::string infix_printer::factor(const expression& x) {
  return is_looser_than_product(x) ? parenthesized((*this)(x)) : (*this)(x);
}

std::string infix_printer::divisor(const expression& x) {
  return x->kind == expression_kind::power ? (*this)(x) : base(x);
}

std::string infix_printer::base(const expression& x) {
  return is_compound(x) ? parenthesized((*this)(x)) : (*this)(x);
}

std::string join(const std::vector<std::string>& parts, const std::string& between) {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : between) + part;
  return text;
}

}  // namespace skewfactor::core
