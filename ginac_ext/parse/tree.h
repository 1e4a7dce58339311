// The structure of an expression, before any name has a meaning.
#pragma once

#include <skewfactor/errors.h>
#include <functional>
#include <stdexcept>
#include "ginac_ext/parse/tokens.h"

namespace skewfactor::syntax {

enum class node_kind {
  number,
  name,
  string,
  call,
  sum,      ///< Each operand has its `sign`, "+" or "-".
  product,  ///< Each operand has its `sign`, "*" or "/".
  power,
  relation,  ///< A chain; each operand after the first has its `sign`.
  list,      ///< `text` is the opening bracket.
  // These are the shell's.
  factorial,
  index,
  assignment,
  quote,
  history,
  wildcard,
};

struct node {
  node_kind kind = node_kind::number;
  std::string text = {};
  place at = {};
  std::vector<node> operands = {};
  /// What stands before it in a sum, a product or a relation.
  token sign = {};
};

/// What the grammar has to know of names.
struct grammar {
  /// A name before "(" is a call if this says so, and else a factor.
  std::function<bool(const std::string&)> is_call;
  /// The names that a run such as `ijk` is the product of; empty for any other name.
  std::function<std::vector<std::string>(const std::string&)> split = nullptr;
  bool for_shell = false;
};

/// Throws input_error with the place and the cause, and limit_error if it nests too deeply.
node read_tree(std::vector<token> tokens, const grammar& rules);

/// Runs an operation, and gives its error the place, keeping the type.
template <class Operation>
auto at_place(const place& at, const std::string& word, const Operation& operation) {
  try {
    return operation();
  } catch (const limit_error& e) {
    throw limit_error(located(at, e.what()));
  } catch (const not_invertible& e) {
    throw not_invertible(located(at, e.what()));
  } catch (const input_error& e) {
    throw input_error(located(at, e.what()));
  } catch (const std::domain_error&) {
    throw input_error(located(at, "'" + word + "' has no value here"));
  }
}

}  // namespace skewfactor::syntax
