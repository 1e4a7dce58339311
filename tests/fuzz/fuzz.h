// What the fuzz targets share. Any exception but the documented ones is a fault.
#pragma once

#include <skewfactor/skewfactor.h>
#include <sys/mman.h>
#include <unistd.h>
#include <cstdint>
#include <cstdlib>
#include <sstream>

namespace skewfactor::fuzz {

inline std::string as_text(const std::uint8_t* data, std::size_t size) {
  return {data, data + size};
}

/// Input within the limits may take long, which is no fault of a parser.
template <class Action>
void expect_answer_or_error(const Action& action) {
  try {
    const deadline limit(std::chrono::milliseconds(40));
    action();
  } catch (const error& refusal) {
    if (*refusal.what() == '\0') std::abort();
  }
}

/// The path of a file in memory that holds these bytes, until the next call.
inline std::string as_file(const std::uint8_t* data, std::size_t size) {
  static const int file = memfd_create("input", 0);
  if (ftruncate(file, 0) != 0 || pwrite(file, data, size, 0) != static_cast<ssize_t>(size))
    std::abort();
  return "/proc/self/fd/" + std::to_string(file);
}

}  // namespace skewfactor::fuzz
