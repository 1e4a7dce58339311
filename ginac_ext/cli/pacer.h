#pragma once

#include <chrono>
#include "libfactor/base/limits.h"

namespace skewfactor::syntax {

/// Repeats a job, such as writing all results so far, as often as keeps it to a small share of the
/// time.
class pacer {
 public:
  template <class Job>
  void offer(const Job& job) {
    const auto start = std::chrono::steady_clock::now();
    if (start < next_) return;
    job();
    next_ = start + limits::ending_time_share * (std::chrono::steady_clock::now() - start);
  }

 private:
  std::chrono::steady_clock::time_point next_;
};

}  // namespace skewfactor::syntax
