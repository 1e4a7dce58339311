// The formulas of the rows of a `formula_table`.
#pragma once

#include <skewfactor/errors.h>

#include <utility>

#include "ginac_ext/store/formula_table.h"
#include "libfactor/bridge/ex_reader.h"

namespace skewfactor::store {

/// Refuses a number that `json::get` would round or wrap.
template <class Integer>
Integer integer_in(const json& number) {
  const bool fits = number.is_number_unsigned()
                        ? std::in_range<Integer>(number.get<json::number_unsigned_t>())
                        : number.is_number_integer() &&
                              std::in_range<Integer>(number.get<json::number_integer_t>());
  if (!fits) throw input_error("the archive is damaged: a number is no integer in its range");
  return number.get<Integer>();
}

class table_reader {
 public:
  /// Throws for a row that has no meaning or no value.
  table_reader(const json& rows, GiNaC::exvector leaves);

  const core::formula& operator[](const json& place) const {
    return formulas_.at(integer_in<row>(place));
  }
  const core::formula& real(const json& place) const;
  const GiNaC::ex& leaf(const json& place) const {
    return leaves_.at(integer_in<std::size_t>(place));
  }
  const core::polynomial& polynomial(const json& place);

  /// Null without atoms.
  const core::ring_pointer& ring() const { return ring_; }
  /// Holds the numbers of all leaves, as far as that keeps it small.
  const core::tower& field() const { return fields_.front().read.field().top(); }

 private:
  struct field_reader {
    core::ex_reader read;
    /// The irrational numbers that it has read.
    GiNaC::exset radicals = {};
  };

  core::formula evaluate(const json& operation);
  core::formula root(const json& operation);

  GiNaC::exvector leaves_;
  core::ex_reader unused_;
  core::ring_pointer ring_;
  std::vector<field_reader> fields_;
  std::map<std::size_t, core::polynomial> polynomials_;
  std::map<std::size_t, std::shared_ptr<const core::root_set>> root_sets_;
  std::vector<core::formula> formulas_;
};

}  // namespace skewfactor::store
