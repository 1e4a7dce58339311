// The formulas of the rows of a `formula_table`.
#pragma once

#include "ginac_ext/store/formula_table.h"
#include "libfactor/bridge/ex_reader.h"

namespace skewfactor::store {

class table_reader {
 public:
  /// Throws for a row that has no meaning or no value.
  table_reader(const json& rows, GiNaC::exvector leaves);

  const core::formula& operator[](const json& place) const {
    return formulas_.at(place.get<row>());
  }
  const core::formula& real(const json& place) const;
  const GiNaC::ex& leaf(const json& place) const { return leaves_.at(place.get<std::size_t>()); }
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
