// Elements of an algebra with exact coordinates.
#pragma once

#include <optional>

#include "libfactor/algebra/algebra_table.h"
#include "libfactor/algebra/integer_element.h"
#include "libfactor/bridge/text.h"
#include "libfactor/scalar/linear_system.h"

namespace skewfactor::core {

/// A real number needs no algebra, and mixes with the elements of any.
class exact_element {
 public:
  exact_element() = default;
  exact_element(long n) : exact_element(scalar(n)) {}
  exact_element(const scalar& x) : exact_element(nullptr, {x}) {}
  exact_element(const algebra_table* algebra, scalar_vector coordinates);
  static exact_element unit(const algebra_table& algebra, std::size_t n);

  /// Null for a real number.
  const algebra_table* algebra() const { return algebra_; }
  /// Without zeros at the end.
  const scalar_vector& coordinates() const { return coordinates_; }
  /// With zeros up to the dimension.
  scalar_vector coordinates(const algebra_table& algebra) const;
  const scalar& operator[](std::size_t n) const;
  bool is_real() const { return coordinates_.size() <= 1; }
  bool has_symbols() const;
  bool is_rational() const;
  tower field() const;

  friend bool operator==(const exact_element& x, const exact_element& y) = default;

 private:
  const algebra_table* algebra_ = nullptr;
  scalar_vector coordinates_;
};

inline bool is_zero(const exact_element& x) { return x.coordinates().empty(); }
exact_element operator+(const exact_element& x, const exact_element& y);
exact_element operator-(const exact_element& x, const exact_element& y);
exact_element operator-(const exact_element& x);
exact_element operator*(const exact_element& x, const exact_element& y);
exact_element conjugate(const exact_element& x);
/// `x * conjugate(x)`.
inline exact_element norm(const exact_element& x) { return x * conjugate(x); }
std::optional<exact_element> try_inverse(const exact_element& x, const search_context& ctx = {});
/// Throws not_invertible for zero and for a zero divisor.
exact_element inverse(const exact_element& x, const search_context& ctx = {});

/// Makes `scale` a common denominator of a rational x too.
void clear_denominators_of(const exact_element& x, integer& scale);
/// `x*scale`, for such a scale.
integer_element whole_multiple(const algebra_table& algebra, const exact_element& x,
                               const integer& scale);
exact_element to_exact(const integer_fraction& x);

/// For rational coefficients.
std::optional<dense_polynomial<exact_element>> quick_product(
    const dense_polynomial<exact_element>& p, const dense_polynomial<exact_element>& q);

/// The real multiple of x that reads best: coprime integers, the first of them positive.
exact_element primitive_part(const exact_element& x, const search_context& ctx);

/// The coefficient times unit number n.
expression times_unit(const expression& coefficient, const algebra_table* algebra, std::size_t n);
/// A matrix, from the terms of each real coordinate of each entry, row by row.
expression matrix_of(const algebra_table& algebra,
                     const std::function<expressions(std::size_t, std::size_t)>& terms);
/// The terms of an element with these coordinates.
expressions terms_of(const algebra_table* algebra, const GiNaC::exvector& coordinates);
expressions terms_of(const exact_element& x, const scalar_writer& write);
std::string to_text(const exact_element& x);

}  // namespace skewfactor::core
