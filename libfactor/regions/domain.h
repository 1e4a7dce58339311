// The values of the symbols at which some expressions are real, and assumptions hold.
#pragma once

#include "libfactor/bridge/ex_reader.h"
#include "libfactor/regions/region.h"

namespace skewfactor::core {

/// Every atom is a variable. The equations between atoms that are known here are those of
/// radicals, `abs`, `tan`, `sin` with `cos`, and `sinh` with `cosh`. Assumptions on an angle bound
/// its sine and cosine.
class domain {
 public:
  /// The assumptions are relations. Throws input_error if they are not, or if there is no value.
  domain(const GiNaC::exvector& expressions, const GiNaC::exvector& assumptions,
         const tower& numbers = nullptr);

  /// The expressions, as functions of the variables.
  const scalar_vector& values() const { return values_; }
  /// Empty if there are no atoms.
  const std::vector<region>& regions() const { return regions_; }
  /// The field of the numbers in the expressions.
  const tower& numbers() const { return numbers_; }

  /// Keeps the values at which x is defined and has one of these signs.
  void require(const scalar& x, signs allowed, bool is_given = false);

 private:
  void define(std::size_t variable, const scalar& relation);
  void describe(std::size_t variable, ex_reader& read);
  void bound_by_angle(const scalar& x, const scalar& angle, const scalar& pi, bool is_sine);

  scalar_vector values_;
  tower numbers_;
  std::vector<region> regions_;
};

/// The signs that `left - right` may have in a relation. Throws input_error for anything else.
signs signs_in(const GiNaC::ex& relation);

/// Is x zero for all values of its atoms, by the equations that a domain knows?
bool vanishes_identically(const scalar& x);

}  // namespace skewfactor::core
