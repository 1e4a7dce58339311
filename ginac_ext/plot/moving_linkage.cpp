#include "ginac_ext/plot/moving_linkage.h"
#include <numbers>

namespace skewfactor::plot {

moving_linkage::moving_linkage(const core::linkage& chain, rounder& round)
    : chain_(chain), order_(chain.spanning_order()) {
  std::vector<std::pair<double, double>> roots;
  for (const core::joint& j : chain.joints) {
    const auto& [constant, slope] = factors_.emplace_back(
        std::array{round(j.factor[0], *chain.algebra), round(j.factor[1], *chain.algebra)});
    angles_.push_back({round(j.sine[0]), round(j.sine[1]), round(j.cosine[0]), round(j.cosine[1])});
    // The joint moves fastest near the roots of its norm.
    const double square = (slope * slope.conjugate()).c[0];
    if (square == 0) continue;
    const double centre = -(constant * slope.conjugate()).c[0] / square;
    roots.emplace_back(centre, std::sqrt(std::abs((constant * constant.conjugate()).c[0] / square -
                                                  centre * centre)));
  }
  const auto count = static_cast<double>(roots.size());
  for (const auto& [centre, width] : roots) middle_ += centre / count;
  for (const auto& [centre, width] : roots) spread_ += std::hypot(width, centre - middle_) / count;
  if (spread_ == 0) spread_ = 1;
}

double moving_linkage::time_at(double share) const {
  return middle_ - spread_ / std::tan(std::numbers::pi * share);
}

std::vector<pose> moving_linkage::poses(double t) const {
  std::vector<pose> all(chain_.link_count(), {chain_.algebra, {}});
  all[0].c.resize(chain_.algebra->dimension());
  all[0].c[0] = 1;
  for (const std::size_t n : order_) {
    pose factor = factors_[n][0];
    for (std::size_t k = 0; k < factor.c.size(); ++k)
      factor.c[k] = (factor.c[k] + t * factors_[n][1].c[k]) / std::hypot(1, t);
    const core::joint& j = chain_.joints[n];
    if (all[j.to].c.empty()) all[j.to] = all[j.from] * factor;
    if (all[j.from].c.empty()) all[j.from] = all[j.to] * factor.conjugate();
  }
  return all;
}

double moving_linkage::angle(std::size_t joint, double t) const {
  const double sine = angles_[joint][0] + t * angles_[joint][1];
  const double cosine = angles_[joint][2] + t * angles_[joint][3];
  return chain_.joints[joint].kind == joint_kind::revolute ? -2 * std::atan2(sine, cosine)
                                                           : 2 * sine / cosine;
}

}  // namespace skewfactor::plot
