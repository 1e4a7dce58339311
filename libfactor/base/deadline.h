// The library's side of `skewfactor::deadline`.
#pragma once

#include <chrono>
#include <optional>

namespace skewfactor::core {

inline std::optional<std::chrono::steady_clock::time_point> end_of_time;

void check_clock();

/// Throws timed_out after the deadline.
inline void check_deadline() {
  if (end_of_time) check_clock();
}

}  // namespace skewfactor::core
