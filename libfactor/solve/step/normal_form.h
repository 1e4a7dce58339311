// The monic polynomial that a search works on, and the way back from it.
#pragma once

#include "libfactor/answer/reason.h"
#include "libfactor/answer/solution.h"
#include "libfactor/solve/step/class_zeros.h"

namespace skewfactor::core {

struct normal_form {
  /// The parts of a result that are the same for all.
  solution frame;
  polynomial monic;

  /// A polynomial of that degree in the variable of `monic`, in the variable of the input.
  closed_polynomial restored(const closed_polynomial& p) const;
  /// Quadratics that multiply to the norm of the input, up to a constant.
  std::vector<closed_polynomial> norm_factors(const spectrum& primes) const;
  /// The class of each factor from the right, for norms that are listed from the left. Throws
  /// input_error unless the list is empty or multiplies to the norm.
  std::vector<prime_pair> classes_of(const std::vector<closed_polynomial>& order,
                                     const spectrum& primes) const;
  /// A reason that speaks of `monic`, for a reader who gave the input.
  reason for_input(const reason& cause) const;
};

/// Nothing if p is a zero divisor at every t.
std::optional<normal_form> normalize(const algebra_table& algebra, const polynomial& p,
                                     const search_context& ctx);

/// The integers 0, 1, -1, 2, ... in turn.
inline long small_integer(long n) { return n % 2 == 1 ? (n + 1) / 2 : -n / 2; }

}  // namespace skewfactor::core
