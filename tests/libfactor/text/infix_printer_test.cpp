#include "libfactor/text/infix_printer.h"

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

namespace tree = core::tree;

/// A random tree in a and b, and the value that it stands for.
std::pair<core::expression, GiNaC::ex> random_tree(draws& draw, int depth) {
  if (depth == 0) {
    const int n = draw.integer(-3, 5);
    if (n > 3) return {tree::symbol(n == 4 ? "a" : "b"), symbol(n == 4 ? "a" : "b")};
    return {tree::number(core::rational(n, 2)), GiNaC::numeric(n, 2)};
  }
  const auto [x, left] = random_tree(draw, depth - 1);
  const auto [y, right] = random_tree(draw, draw.integer(0, depth - 1));
  const int operation = draw.integer(0, right.normal().is_zero() ? 2 : 4);
  if (operation == 0) return {tree::sum({x, y}), left + right};
  if (operation == 1) return {tree::sum({tree::negated(x), tree::negated(y)}), -left - right};
  if (operation == 2) return {tree::product(x, y), left * right};
  if (operation == 3) return {tree::quotient(x, y), left / right};
  return {tree::power(y, tree::number(-2)), GiNaC::pow(right, -2)};
}

TEST(infix_printer, parentheses_keep_the_value) {
  draws draw("H", 12);
  GiNaC::parser by_ginac(GiNaC::symtab{{"a", symbol("a")}, {"b", symbol("b")}});
  for (long n = 0; n < rounds(300); ++n) {
    const auto [x, value] = random_tree(draw, 4);
    // GiNaC's own parser binds a leading sign loosely.
    std::string plain = "(" + core::to_text(x);
    for (std::size_t at = 0; (at = plain.find("(-")) != std::string::npos;)
      plain.insert(at + 1, "0");
    EXPECT_TRUE((by_ginac(plain + ")") - value).normal().is_zero()) << core::to_text(x);
  }
}

}  // namespace
}  // namespace skewfactor::test
