// A value together with the way it was written. The value alone has lost the order of its symbols.
#pragma once

#include <ginac/ginac.h>
#include <memory>
#include <set>
#include <string>
#include <vector>
#include "ginac_ext/parse/tree.h"

namespace skewfactor::syntax {

struct written;
using written_pointer = std::shared_ptr<const written>;

struct written {
  GiNaC::ex value;
  node_kind kind = node_kind::name;
  /// The name of a function, or the bracket of a list.
  std::string text = {};
  /// None where no symbol takes part, and past a great depth.
  std::vector<written_pointer> operands = {};
  /// What stands before each operand.
  std::vector<std::string> signs = {};
  /// All that took part, also those that have cancelled.
  std::set<std::string> symbols = {};
  /// The same without those that a function such as `subs` or `coeff` has used up.
  std::set<std::string> free_symbols = {};
  long depth = 0;
  /// It is the value of a variable of the shell.
  bool is_variable = false;

  /// Does the value follow from the operands by the laws of any algebra?
  bool is_algebraic() const;
  /// Is it its one operand in another form, as under `expand`?
  bool is_rewritten() const;
};

/// A value of which no more is known.
written_pointer as_given(const GiNaC::ex& value, node_kind kind = node_kind::name);
/// Fills in the symbols and the depth.
written_pointer from_parts(written whole);

}  // namespace skewfactor::syntax
