// GiNaC expressions as exact numbers.
#pragma once

#include <map>

#include "libfactor/scalar/number_field.h"

namespace skewfactor::core {

/// The highest degree of a polynomial that is read.
inline constexpr long max_degree = 10000;

/// Is e built from exact numbers, radicals, `rootof`, complex parts, and the cosine, sine and
/// tangent of rational multiples of Pi and of arc cosines?
bool is_algebraic(const GiNaC::ex& e);

/// The coefficients of a polynomial in t, constant term first. Throws input_error if e is not one.
GiNaC::exvector coefficients_in(const GiNaC::ex& e, const GiNaC::ex& t);
/// Nothing unless e is multiplied out, and has rational coefficients. This is quick.
std::optional<real_polynomial> as_rational_polynomial(const GiNaC::ex& e, const GiNaC::ex& t);

/// Reads expressions into one field. Whatever is neither algebraic nor a sum, product or integer
/// power is an atom, and is treated like a symbol.
class ex_reader {
 public:
  /// `all` holds every expression that will be read; `start` is a field to extend.
  explicit ex_reader(const GiNaC::exvector& all, const tower& start = nullptr);

  /// Throws input_error if e is not real or not exact, not_invertible if it divides by zero.
  scalar operator()(const GiNaC::ex& e);
  /// The same, but nothing if e is not real.
  std::optional<scalar> real_value(const GiNaC::ex& e);
  real_polynomial polynomial(const GiNaC::ex& e, const GiNaC::ex& t);
  /// The root that a call of `rootof` with algebraic coefficients stands for.
  root_reference root(const GiNaC::ex& call);

  const number_field& field() const { return field_; }
  /// In a fixed order.
  const GiNaC::exvector& atoms() const { return atoms_; }

 private:
  std::optional<scalar> from_real_parts(const GiNaC::ex& e);
  std::optional<scalar> function_value(const GiNaC::ex& e);
  std::optional<scalar> from_complex_parts(const GiNaC::ex& e);

  number_field field_;
  GiNaC::exvector atoms_;
  std::map<GiNaC::ex, std::optional<scalar>, GiNaC::ex_is_less> known_;
};

}  // namespace skewfactor::core
