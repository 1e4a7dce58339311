// Input in LaTeX, which a backslash anywhere selects, and the way back to LaTeX.
#include "tests/fuzz/fuzz.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace skewfactor;
  fuzz::expect_answer_or_error([&] {
    GiNaC::symtab symbols;
    const element p = parse("\\," + fuzz::as_text(data, size), algebra("DH"), symbols);
    std::ostringstream() << GiNaC::latex << p;
  });
  return 0;
}
