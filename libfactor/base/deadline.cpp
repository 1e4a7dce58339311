#include "libfactor/base/deadline.h"
#include <skewfactor/deadline.h>
#include <skewfactor/errors.h>
#include <algorithm>
#include <cmath>

namespace skewfactor {

using std::chrono::steady_clock;

deadline::deadline(std::chrono::duration<double> time) : outer_(core::end_of_time) {
  if (std::isnan(time.count())) throw input_error("the time of a deadline is no number");
  // The clock could not count much further.
  const std::chrono::duration<double> longest = std::chrono::years(100);
  const auto own = steady_clock::now() + std::chrono::duration_cast<steady_clock::duration>(
                                             std::clamp(time, -longest, longest));
  core::end_of_time = std::min(own, outer_.value_or(own));
}

deadline::~deadline() { core::end_of_time = outer_; }

void core::check_clock() {
  if (steady_clock::now() >= *end_of_time) throw timed_out("the deadline has passed");
}

}  // namespace skewfactor
