// One ball around each complex root of a squarefree polynomial, at a precision that rises on
// demand.
#pragma once

#include <functional>
#include <optional>
#include <vector>
#include "libfactor/base/limits.h"
#include "libfactor/roots/ball.h"

namespace skewfactor::core {

/// FLINT objects in one block of memory, as the root finders want them.
template <class Value>
auto* block(std::vector<Value>& values) {
  static_assert(sizeof(Value) == sizeof(*values.front().get()));
  return values.front().get();
}

class isolated_roots {
 public:
  /// A real polynomial of positive degree.
  struct polynomial {
    long degree = 0;
    std::function<ball(long exponent, long precision)> coefficient;
    /// A multiple with integer coefficients, if there is one.
    std::optional<fmpz_poly_value> whole;
    /// Then it may fail to be squarefree by an identity that we do not know.
    bool is_transcendental = false;
  };

  /// Here and in `refine`, throws undecided if two transcendental roots cannot be told apart.
  explicit isolated_roots(polynomial p);

  std::size_t size() const { return balls_.size(); }
  long precision() const { return precision_; }
  const complex_ball& operator[](std::size_t index) const { return balls_[index]; }
  /// Each root keeps its index.
  void refine(long precision);
  /// Gives the root with the index `order[n]` the index n.
  void renumber(const std::vector<std::size_t>& order);
  /// The index of the root that `locate(precision)` encloses, or nothing if that is no root.
  /// Ends only if the number is a root or can be told from all roots but one.
  std::optional<std::size_t> find(const std::function<complex_ball(long)>& locate);

 private:
  std::vector<complex_ball> isolate(long precision) const;

  polynomial polynomial_;
  std::vector<complex_ball> balls_;
  long precision_ = limits::initial_precision;
};

}  // namespace skewfactor::core
