#include "ginac_ext/plot/geometry.h"
#include <skewfactor/errors.h>
#include <charconv>

namespace skewfactor::plot {

pose pose::operator*(const pose& other) const {
  const auto add_term = [](double& sum, const core::rational& weight, double x, double y) {
    sum += weight.sign() * x * y;
  };
  return {algebra, core::multiply(
                       *algebra, c, other.c, [](double x) { return x == 0; }, add_term)};
}

pose pose::conjugate() const { return {algebra, core::conjugate(*algebra, c)}; }

point pose::operator()(const point& x) const {
  const pose p{algebra, {c.begin(), c.begin() + 4}};
  const std::vector<double> turned = (p * pose{algebra, {0, x[0], x[1], x[2]}} * p.conjugate()).c;
  const point image{turned[1], turned[2], turned[3]};
  if (!algebra->dual_unit()) return (1 / image[0]) * image;
  const std::vector<double> shift = (pose{algebra, {c.begin() + 4, c.end()}} * p.conjugate()).c;
  return (1 / (p * p.conjugate()).c[0]) * (image - 2 * point{shift[1], shift[2], shift[3]});
}

std::vector<double> rounder::coordinates(const core::formula& x) {
  constexpr long bits = 60;
  if (!x->is_number())
    throw input_error("a picture or an export needs numbers; give the symbols values");
  std::vector<double> all;
  for (const core::ball& c : numbers_.enclose_accurately(x, bits)) {
    all.push_back(c.sign() == 0 ? 0 : arf_get_d(arb_midref(c.get()), ARF_RND_NEAR));
  }
  return all;
}

pose rounder::operator()(const core::formula& x, const core::algebra_table& algebra) {
  pose value{&algebra, coordinates(x)};
  value.c.resize(algebra.dimension());
  return value;
}

std::string number_text(double x, int digits) {
  std::array<char, 32> text{};
  const auto end = std::to_chars(text.data(), text.data() + text.size(), x == 0 ? 0.0 : x,
                                 std::chars_format::general, digits);
  return {text.data(), end.ptr};
}

}  // namespace skewfactor::plot
