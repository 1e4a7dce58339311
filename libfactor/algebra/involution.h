// The involutions that reverse products and send each generator to itself or to its negative.
#pragma once

#include "libfactor/algebra/exact_element.h"

namespace skewfactor::core {

class involution {
 public:
  /// One sign for each anticommuting generator; none for conjugation, which negates all. Throws
  /// input_error for other signs.
  explicit involution(const algebra_table& algebra, const std::vector<int>& signs = {});

  bool negates(std::size_t unit) const { return negates_[unit]; }
  bool is_conjugation() const { return negates_ == involution(*algebra_).negates_; }
  exact_element operator()(const exact_element& x) const;

 private:
  const algebra_table* algebra_;
  std::vector<bool> negates_;
};

}  // namespace skewfactor::core
