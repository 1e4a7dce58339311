// The one tree from which every notation is printed.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "libfactor/base/rational.h"

namespace skewfactor::core {

enum class expression_kind {
  number,    ///< Digits without a sign, perhaps with a point and an exponent.
  constant,  ///< `Pi`, `I`, `Euler` or `Catalan`.
  symbol,    ///< It commutes.
  unit,      ///< Of an algebra.
  element,   ///< The name of a value that is not real.
  foreign,   ///< An object of GiNaC that has to print itself.
  call,      ///< Of the function with GiNaC's name `text`.
  sum,
  negation,
  product,
  quotient,  ///< The denominator is real.
  power,
  relation,  ///< `text` is "==", "<=" and so on.
  list,
  matrix,  ///< Its operands are lists.
};

struct expression_node;
/// Null where a part of an answer is absent.
using expression = std::shared_ptr<const expression_node>;
using expressions = std::vector<expression>;

struct expression_node {
  expression_kind kind;
  std::string text = {};
  expressions operands = {};
  /// For a leaf that brings its own LaTeX.
  std::function<std::string()> latex = nullptr;
};

/// About the memory that a tree takes; 0 for null.
std::size_t bytes_of(const expression& x);

/// These build the nodes, and leave out factors and exponents of 1.
namespace tree {

expression node(expression_kind kind, std::string text, expressions operands = {});
expression number(const rational& x);
/// From digits, which may have a sign.
expression decimal(const std::string& digits);
expression symbol(std::string name);
expression call(std::string name, expressions arguments);
/// 0 for no terms.
expression sum(expressions terms);
expression negated(const expression& x);
expression product(const expression& x, const expression& y);
expression quotient(const expression& x, const expression& y);
expression power(const expression& base, const expression& exponent);
/// Appends the terms `c` times `t^n`, as the papers write them.
void append_power(expressions& terms, expressions c, const expression& t, long n);

inline bool is_negated(const expression& x) { return x->kind == expression_kind::negation; }
inline const expression& unsigned_part(const expression& x) {
  return is_negated(x) ? x->operands[0] : x;
}
inline bool is_one(const expression& x) {
  return x->kind == expression_kind::number && x->text == "1";
}

}  // namespace tree
}  // namespace skewfactor::core
