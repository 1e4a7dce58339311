// An answer, or one result, in the form that archives of format 2 hold. An archive of format 1 and
// a pasted answer are brought into it too, so there is one way back to the data. docs/api.md lists
// the keys.
#pragma once

#include "ginac_ext/store/formula_table.h"
#include "ginac_ext/symbolic/result_data.h"

namespace skewfactor::store {

struct record {
  /// `zero_side` is absent for factorizations.
  record(const core::algebra_table& algebra, std::optional<side> zero_side);
  record(const core::answer& whole, const core::algebra_table& algebra, const question& asked,
         ex_form form);
  explicit record(const result& one);
  /// Throws limit_error for too many results.
  explicit record(const set_data& set);
  record(const GiNaC::archive_node& node, GiNaC::lst& symbols);
  void write(GiNaC::archive_node& node) const;

  void set_variable(const GiNaC::ex& t) { head["variable"] = table.leaf(t); }
  /// Makes it a set. The reason is quoted when it is read.
  void set_status(status value, const std::string& reason);
  void declare(const core::element_symbol& x);
  void assume(const GiNaC::ex& relation);
  /// An entry of a list of conditions.
  json condition(const GiNaC::ex& relation);
  /// An entry of "parameters". The symbol stands for the parameter from now on.
  json parameter(const GiNaC::ex& symbol, std::size_t index);
  /// In the one result, the parameters that are marked become symbols.
  void turn_into_symbols(const std::vector<bool>& marked);

  /// Throws input_error if the parts make no answer.
  any_answer read() const;

  json head;
  formula_table table;
};

}  // namespace skewfactor::store
