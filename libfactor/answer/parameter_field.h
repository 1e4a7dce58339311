// The rational functions of the symbols and the parameters of one result.
#pragma once

#include "libfactor/answer/solution.h"
#include "libfactor/formula/expander.h"

namespace skewfactor::core {

class parameter_field {
 public:
  /// The `further` formulas will be multiplied out too. Each of them may take that much `work`.
  parameter_field(const solution& result, long work, const word& further = {});

  /// As an `expander`.
  std::optional<exact_element> expanded(const formula& x) { return expand_(x); }
  /// The variable of parameter n.
  std::size_t variable(std::size_t n) const { return first_ + n; }
  /// The numbers of those that x holds.
  std::vector<std::size_t> parameters_in(const scalar& x) const;

  /// The way back, in factors.
  formula closed(const scalar& x) const;
  /// By units or by powers of the parameters, whichever is shorter.
  formula closed(const exact_element& x) const;
  /// With the terms that hold no parameter on the right.
  condition closed(const scalar& polynomial, signs allowed) const;

 private:
  using exponents = std::vector<long>;

  /// The coefficient of each product of parameters, in the ring of the symbols.
  std::map<exponents, scalar, std::greater<>> by_parameters(const scalar& polynomial) const;
  formula expanded_sum(const scalar& polynomial) const;

  ring_pointer symbols_;
  std::size_t first_;
  expander expand_;
};

}  // namespace skewfactor::core
