// Linear equations in the coordinates of a member, which are solved once the member is given. They
// read the parameters off it where no one formula does that at all members.
#pragma once

#include <map>

#include "libfactor/formula/formula.h"

namespace skewfactor::core {

/// The real x with `constant[r] + sum of x[n]*columns[n][r] == 0` for each r. A member of the
/// family leaves an affine space of them, of that `dimension`, and most of its points are as good
/// as any.
struct member_equations {
  std::vector<formula> constant;
  std::vector<std::vector<formula>> columns = {};
  long dimension = 0;
  /// Tells it from other equations of the result that look the same.
  long number = 0;
};

/// Stands for `x[n]`. Without an n it stands for zero, and only tests the member.
formula solved_unknown(const member_equations& equations, std::optional<std::size_t> n);
/// The same from the parts of a `formula_node`. Throws input_error unless they fit together.
formula solved_unknown(std::vector<formula> operands, std::vector<rational> weights, long index);

class unknown_solver {
 public:
  /// Each attempt picks other points where there is a choice.
  explicit unknown_solver(long attempt = 0) : attempt_(attempt) {}

  /// The value of x, with these operands without parameters in place of its own. Throws
  /// not_invertible if the solutions are not what a member leaves.
  formula operator()(const formula& x, const std::vector<formula>& operands);
  bool has_chosen() const { return has_chosen_; }

 private:
  long attempt_;
  bool has_chosen_ = false;
  /// By the `number` of the equations.
  std::map<long, std::vector<formula>> solutions_;
};

}  // namespace skewfactor::core
