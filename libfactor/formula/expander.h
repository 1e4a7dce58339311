// Closed forms with symbols or parameters, multiplied out.
#pragma once

#include <unordered_map>

#include "libfactor/formula/formula.h"

namespace skewfactor::core {

/// Keeps the value of each subformula, and that it has none.
class expander {
 public:
  /// Each call may do that much `work`.
  explicit expander(long work) : work_(work) {}
  /// With a value for each parameter, and a `number` that takes each constant into their ring.
  expander(long work, scalar_vector parameters, std::function<scalar(const scalar&)> number)
      : work_(work), parameters_(std::move(parameters)), number_(std::move(number)) {}

  /// Nothing if x holds a root that no field has, divides by zero, or takes too much work. The
  /// value is that at most values of the symbols.
  std::optional<exact_element> operator()(const formula& x);

 private:
  std::optional<exact_element> value_of(const formula& x) const;

  long work_;
  scalar_vector parameters_;
  std::function<scalar(const scalar&)> number_;
  /// Each formula, which keeps its address in use, and its value.
  std::unordered_map<const formula_node*, std::pair<formula, std::optional<exact_element>>> values_;
};

}  // namespace skewfactor::core
