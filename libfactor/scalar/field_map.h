// Scalars with other values in place of their variables.
#pragma once

#include "libfactor/scalar/linear_system.h"
#include "libfactor/scalar/number_field.h"

namespace skewfactor::core {

class field_map {
 public:
  /// One value for each variable, in `field`. They meet the relations of the generators that are
  /// variables. Every other generator is adjoined to the field when it is first met, and the
  /// context gives the signs for that.
  field_map(scalar_vector values, const tower& field,
            const search_context& ctx = theorem::rational_functions)
      : values_(std::move(values)), field_(field, ctx) {}

  /// Throws not_invertible if a denominator vanishes.
  scalar operator()(const scalar& x);

  const tower& field() const { return field_.top(); }
  /// The square root of an image, which extends the field.
  scalar sqrt(const scalar& x) { return field_.sqrt(x); }
  /// The same if the field holds it already, and the context knows its sign.
  std::optional<scalar> sqrt_in_field(const scalar& x) const;

 private:
  scalar generator_at(const tower& level);

  scalar_vector values_;
  number_field field_;
  std::map<tower, scalar> generators_;
};

}  // namespace skewfactor::core
