// An archive, and what it holds as text.
#include "ginac_ext/symbolic/value_expression.h"
#include "tests/fuzz/fuzz.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace skewfactor;
  fuzz::expect_answer_or_error([&] {
    const GiNaC::realsymbol t("t");
    GiNaC::symtab symbols{{"t", t}};
    core::to_text(value_expression(load(fuzz::as_file(data, size), symbols), t));
  });
  return 0;
}
