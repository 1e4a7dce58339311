// The ways in which a factor can take its eigenvalues from those that are left: so many that they
// fill the columns of each block.
#pragma once

#include "libfactor/solve/blocks/eigenvalues.h"

namespace skewfactor::core {

/// The share of each component that takes part.
using factor_share = std::map<std::size_t, flag::share>;

/// Gives them one at a time, since they may be too many to hold.
class share_cursor {
 public:
  /// Only these components may take part.
  share_cursor(const eigenvalues& spectrum, const divisor_chain& after,
               const std::vector<std::size_t>& allowed);

  std::optional<factor_share> next();

 private:
  struct slot {
    std::size_t component, corner, corner_count, block;
    long width, left;
    long taken = 0;
  };
  /// Gives slot n the most below `end` that the later slots can complete.
  bool take(std::size_t n, long end);

  std::vector<slot> slots_;
  /// The columns of each block that the slots before the present one leave.
  std::vector<long> open_;
  /// Can the slots from n on fill so many columns of a block?
  std::vector<std::vector<std::vector<bool>>> can_fill_;
  bool has_started_ = false;
};

/// The number of ways to give so many factors their eigenvalues, if each choice is proved to give a
/// divisor, and all eigenvalues are simple. That is so if in each block the Galois group takes any
/// choice of eigenvalues to any other: the determinants that decide are then conjugate, and cannot
/// all vanish.
std::optional<rational> count_by_symmetry(const eigenvalues& spectrum, long factors);

}  // namespace skewfactor::core
