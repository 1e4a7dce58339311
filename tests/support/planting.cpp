#include "tests/support/planting.h"

namespace skewfactor::test {
namespace {

element direction(draws& draw) {
  static const std::vector<std::string> pool{"i",           "j",   "k",   "-i",  "-j", "i", "k",
                                             "(3*i+4*j)/5", "2*i", "1+j", "i+j", "0",  "1"};
  return read(pool[draw.integer(0, static_cast<int>(pool.size()) - 1)], draw.home.name());
}

element sparse_vector(draws& draw) {
  const auto c = [&] {
    const int present = draw.integer(0, 1);
    return present * draw.integer(-1, 1);
  };
  return element::from_coordinates(draw.home, GiNaC::exvector{0, c(), c(), c()});
}

}  // namespace

std::vector<element> coinciding_factors(draws& draw, int count) {
  std::vector<element> factors = draw.linear_factors(count, 1);
  for (int n = 1; n < count; ++n) {
    const int luck = draw.integer(0, 7);
    if (luck < 2) factors[n] = conjugate(factors[draw.integer(0, n - 1)]);
    if (luck == 2) factors[n] = element(draw.home, t - draw.integer(-1, 1));
  }
  return factors;
}

std::vector<element> dual_factors(draws& draw, int count, bool real_norms) {
  const element eps = draw.home.unit("eps");
  std::vector<element> primal;
  std::vector<element> all;
  for (int n = 0; n < count; ++n) {
    const int luck = n == 0 ? 9 : draw.integer(0, 9);
    primal.push_back(luck < 3   ? conjugate(primal.back())
                     : luck < 5 ? conjugate(primal[draw.integer(0, n - 1)])
                                : direction(draw));
    const element& x = primal.back();
    const element w = sparse_vector(draw);
    element dual = x.is_real() ? w : (x * w - w * x) / 2;
    if (!real_norms && draw.integer(0, 1) == 0) {
      dual += draw.integer(-1, 1) * x;
      dual += draw.integer(-1, 1);
    }
    all.push_back(luck == 0 && draw.integer(0, 1) == 0 ? conjugate(all.back())
                                                       : t - x - eps * dual);
  }
  return all;
}

element spinor(draws& draw) {
  const std::string& name = draw.home.name();
  const std::size_t blades = draw.home.dimension() * (name[2] == '+' ? 2 : 1);
  const auto vector = [&] {
    std::string sum = "0";
    for (std::size_t g = 1; std::size_t{1} << g <= blades; ++g)
      sum += "+(" + std::to_string(draw.integer(-1, 1)) + ")*e" + std::to_string(g);
    return "(" + sum + ")";
  };
  const std::string first = vector();
  const std::string second = vector();
  return read(std::to_string(draw.integer(-1, 1)) + "+" + first + "*" + second, name);
}

}  // namespace skewfactor::test
