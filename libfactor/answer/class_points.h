// Points with small numbers in the class of a quadratic.
#pragma once

#include <random>

#include "libfactor/base/limits.h"
#include "libfactor/formula/formula.h"
#include "libfactor/scalar/number_field.h"

namespace skewfactor::core {

/// The square root of a real x that is not negative. It is exact if x lies in the field, which
/// grows for it.
formula sqrt_in(const formula& x, number_field& field);

/// The first unit of a quaternion algebra, dual or not, whose square is negative.
std::size_t elliptic_unit(const algebra_table& algebra);

/// The vector whose coordinates are the three parameters from `first` on.
formula vector_of_parameters(const algebra_table& algebra, std::size_t first);
/// Its norm.
formula norm_of_parameters(const algebra_table& algebra, std::size_t first);

/// A rational vector with that norm. Over H it is found whenever there is one, and in other
/// quaternion algebras if it is small.
std::optional<exact_element> rational_vector(const rational& size, const algebra_table& algebra);

/// A vector with that norm in a quaternion algebra, dual or not. It takes a square root only if
/// the algebra is definite and no small rational vector is in sight; that root extends `field`.
formula vector_of_norm(const formula& size, const algebra_table& algebra,
                       number_field* field = nullptr);

/// Small integers, the same in every run. They are zero in the first attempt, and grow slowly.
class small_draws {
 public:
  small_draws() = default;
  explicit small_draws(long first_attempt) : attempt_(first_attempt) {}

  long operator()();
  /// A vector without dual part.
  exact_element vector(const algebra_table& algebra);
  /// x under an inner automorphism.
  formula turned(const formula& x, const algebra_table& algebra);

  long attempt() const { return attempt_; }
  void next_attempt() { ++attempt_; }
  /// Draws miss a thin set long before this.
  bool is_exhausted() const { return attempt_ >= limits::draw_attempts; }

 private:
  std::minstd_rand random_;
  long attempt_ = 0;
};

}  // namespace skewfactor::core
