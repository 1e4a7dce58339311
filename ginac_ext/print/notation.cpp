#include "ginac_ext/print/notation.h"
#include <skewfactor/errors.h>

namespace skewfactor::print {

bool has_usual_name(const core::expression_node& call) {
  static const std::set<std::string> names{
      "abs",       "acos", "acosh",    "asin",      "asinh", "atan", "atan2",
      "atanh",     "beta", "binomial", "conjugate", "cos",   "cosh", "exp",
      "factorial", "log",  "sin",      "sinh",      "sqrt",  "tan",  "tanh"};
  return names.contains(call.text) || (call.text == "zeta" && call.operands.size() == 1);
}

bool is_matrix(const core::expression_node& x) {
  using enum core::expression_kind;
  return x.kind == matrix || x.kind == element ||
         (x.kind != call && std::any_of(x.operands.begin(), x.operands.end(),
                                        [](const core::expression& y) { return is_matrix(*y); }));
}

const core::algebra_table* matrices_in(const written_answer& text, const std::string& system) {
  if (text.algebra->matrix_size() == 0) return nullptr;
  if (!text.results.empty() && !text.results.front().kind)
    throw input_error("factorizations of matrices have no form in " + system + "; solvents have");
  return text.algebra;
}

}  // namespace skewfactor::print
