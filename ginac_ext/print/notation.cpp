#include "ginac_ext/print/notation.h"

namespace skewfactor::print {

bool has_usual_name(const core::expression_node& call) {
  static const std::set<std::string> names{
      "abs",       "acos", "acosh",    "asin",      "asinh", "atan", "atan2",
      "atanh",     "beta", "binomial", "conjugate", "cos",   "cosh", "exp",
      "factorial", "log",  "sin",      "sinh",      "sqrt",  "tan",  "tanh"};
  return names.contains(call.text) || (call.text == "zeta" && call.operands.size() == 1);
}

}  // namespace skewfactor::print
