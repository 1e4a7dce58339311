// An answer, or one result, in the form that archives of format 2 hold. An archive of format 1 and
// a pasted answer are brought into it too, so there is one way back to the data. docs/api.md lists
// the keys.
#pragma once

#include "ginac_ext/store/answer_node.h"
#include "ginac_ext/store/formula_table.h"

namespace skewfactor::store {

struct record {
  /// `zero_side` is absent for factorizations.
  record(const core::algebra_table& algebra, std::optional<side> zero_side);
  explicit record(const skewfactor_answer& node);
  record(const GiNaC::archive_node& node, GiNaC::lst& symbols);
  void write(GiNaC::archive_node& node) const;

  void set_variable(const GiNaC::ex& t) { head["variable"] = table.leaf(t); }
  /// Makes it a set. The reason is quoted when it is read.
  void set_status(status value, const std::string& reason);
  void assume(const GiNaC::ex& relation);
  /// An entry of a list of conditions.
  json condition(const GiNaC::ex& relation);
  /// An entry of "parameters". The symbol stands for the parameter from now on.
  json parameter(const GiNaC::ex& symbol, std::size_t index);
  /// In the one result, the parameters that are marked become symbols.
  void turn_into_symbols(const std::vector<bool>& marked);

  /// Throws input_error if the parts make no answer.
  skewfactor_answer::content read() const;

  json head;
  formula_table table;
};

}  // namespace skewfactor::store
