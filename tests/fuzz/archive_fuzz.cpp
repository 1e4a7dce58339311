// An archive, and what it holds as text.
#include "ginac_ext/print/answer_text.h"
#include "tests/fuzz/fuzz.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace skewfactor;
  fuzz::expect_answer_or_error([&] {
    const GiNaC::realsymbol t("t");
    GiNaC::symtab symbols{{"t", t}};
    syntax::expression_text(load(fuzz::as_file(data, size), symbols), t);
  });
  return 0;
}
