// Vectors of closed forms, and the tests that geometry needs of them.
#pragma once

#include <array>
#include "libfactor/formula/formula.h"

namespace skewfactor::core {

using vector3 = std::array<formula, 3>;

vector3 operator+(const vector3& x, const vector3& y);
vector3 operator-(const vector3& x, const vector3& y);
vector3 operator*(const formula& c, const vector3& x);
formula dot(const vector3& x, const vector3& y);
vector3 cross(const vector3& x, const vector3& y);
/// With a name for each coordinate that is not exact.
vector3 named(const vector3& x, char letter);

/// With symbols, this is about most of their values. Throws undecided if no proof is in reach.
bool vanishes(const formula& x, const search_context& ctx = {});
bool vanishes(const vector3& x, const search_context& ctx = {});
/// Is x known not to be zero? That takes no proof of equality.
bool is_known_nonzero(const formula& x, const search_context& ctx = {});
/// 0 if x is easily proved to be that, else x.
formula settled(const formula& x);
/// Is x a number that is proved negative?
bool is_negative(const formula& x);

/// A vector other than zero as `scale * direction`, where the direction has the length `length`.
/// That is 1 or a positive square root; with symbols, the scale may have either sign.
struct measured_vector {
  measured_vector(const vector3& x, const search_context& ctx);
  vector3 direction;
  formula scale = 1;
  formula length = 1;
};

}  // namespace skewfactor::core
