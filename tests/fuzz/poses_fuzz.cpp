// A pose file.
#include "tests/fuzz/fuzz.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace skewfactor;
  fuzz::expect_answer_or_error([&] { read_poses(fuzz::as_file(data, size)); });
  return 0;
}
