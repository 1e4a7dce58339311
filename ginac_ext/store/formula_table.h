// Formulas as rows that an archive can hold. A row is a JSON array: an operation, and the numbers
// of earlier rows. Exact numbers and symbols stay GiNaC's, as leaves.
#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <unordered_map>

#include "libfactor/answer/solution.h"

namespace skewfactor::store {

using json = nlohmann::json;
using row = std::size_t;

/// Builds the rows. Equal ones are kept once.
class formula_table {
 public:
  row add_row(const json& operation);
  row add(const core::formula& x);
  /// An element or a real expression, in which bound symbols stand for their rows. Throws
  /// input_error if such a symbol is under another function than `sqrt` and `rootof`.
  row add(const GiNaC::ex& e);
  /// A part of a power of the root that a call of `rootof` stands for.
  row add_root(const GiNaC::ex& call, core::root_use use, long exponent = 1);
  row add_power(row base, long exponent);
  row add_radical(row base, long order);
  row add_parameter(const GiNaC::ex& symbol, std::size_t index);
  /// x is not taken apart, and so is exact when it is read.
  row add_whole(const GiNaC::ex& x) { return add_row({"leaf", leaf(GiNaC::lst{x})}); }

  /// The number of e among the leaves. A list stands for the coefficients of an exact polynomial.
  std::size_t leaf(const GiNaC::ex& e);
  std::size_t leaf(const core::polynomial& p);
  void bind(const GiNaC::ex& symbol, row value);
  /// These square roots are symbols of their own.
  void keep_whole(const GiNaC::exvector& atoms) { atoms_.insert(atoms.begin(), atoms.end()); }

  json rows = json::array();
  GiNaC::exvector leaves;
  /// Was a floating-point number met?
  bool is_rounded = false;

 private:
  /// Does e hold nothing that makes a row of its own?
  bool is_plain(const GiNaC::ex& e) const;
  row take_apart(const GiNaC::ex& e);
  json operation_of(const core::formula& x);

  std::unordered_map<std::string, row> places_;
  std::map<GiNaC::ex, std::size_t, GiNaC::ex_is_less> leaf_places_;
  std::map<GiNaC::ex, row, GiNaC::ex_is_less> bound_;
  /// Holds each formula, so that its address is not used again.
  std::unordered_map<const core::formula_node*, std::pair<core::formula, row>> formulas_;
  GiNaC::exset atoms_;
};

/// e with the simplest fraction in the place of each floating-point number.
GiNaC::ex without_floats(const GiNaC::ex& e);

}  // namespace skewfactor::store
