// A linkage in floating point, at any value of t.
#pragma once

#include "ginac_ext/plot/geometry.h"
#include "libfactor/kinematics/linkage.h"

namespace skewfactor::plot {

class moving_linkage {
 public:
  moving_linkage(const core::linkage& chain, rounder& round);

  /// The value of t after a share of the whole motion. It is infinite at 0 and at 1, and spends
  /// its time where the joints turn.
  double time_at(double share) const;
  /// Of each link.
  std::vector<pose> poses(double t) const;
  /// In radians, or a length.
  double angle(std::size_t joint, double t) const;

 private:
  const core::linkage& chain_;
  std::vector<std::size_t> order_;
  /// For each joint, the two coefficients of its factor, its sine and its cosine.
  std::vector<std::array<pose, 2>> factors_;
  std::vector<std::array<double, 4>> angles_;
  double middle_ = 0;
  double spread_ = 0;
};

}  // namespace skewfactor::plot
