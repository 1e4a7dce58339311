// GiNaC expressions without symbols as exact numbers.
#pragma once

#include <map>
#include "libfactor/bridge/ex_polynomial.h"
#include "libfactor/scalar/number_field.h"

namespace skewfactor::core {

/// Is e built from exact numbers, radicals, `rootof`, complex parts, and the cosine, sine and
/// tangent of rational multiples of Pi and of arc cosines?
bool is_algebraic(const GiNaC::ex& e);

/// Reads expressions that are algebraic into one field.
class algebraic_reader {
 public:
  /// `start` is a field to extend.
  explicit algebraic_reader(const tower& start = nullptr)
      : field_(start, theorem::domain_of_input) {}

  /// Throws input_error if e is not real or not exact, not_invertible if it divides by zero.
  scalar operator()(const GiNaC::ex& e);
  /// The same, but nothing if e is not real.
  std::optional<scalar> real_value(const GiNaC::ex& e);
  real_polynomial polynomial(const GiNaC::ex& e, const GiNaC::ex& t);
  /// The root that a call of `rootof` with algebraic coefficients stands for.
  root_reference root(const GiNaC::ex& call);

  const number_field& field() const { return field_; }

 protected:
  /// From now on, e is read as this value.
  void define(const GiNaC::ex& e, const scalar& value) { known_[e] = value; }

 private:
  std::optional<scalar> from_real_parts(const GiNaC::ex& e);
  std::optional<scalar> function_value(const GiNaC::ex& e);
  std::optional<scalar> from_complex_parts(const GiNaC::ex& e);

  number_field field_;
  std::map<GiNaC::ex, std::optional<scalar>, GiNaC::ex_is_less> known_;
};

}  // namespace skewfactor::core
