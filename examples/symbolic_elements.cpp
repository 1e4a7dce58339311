// Elements with symbols behave like other GiNaC expressions.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  const GiNaC::realsymbol a("a");
  const auto [i, j, k] = skewfactor::quaternion_units();
  const auto c = (t - a * i) * (t - 2 * j);

  std::cout << c << '\n' << c.diff(a) << '\n' << c.subs(a == 3) << '\n' << norm(c) << '\n';
  std::cout << inverse(1 + a * k) << '\n';
  std::cout << divide_left(c, t - a * i, t).quotient << '\n';
  std::cout << GiNaC::latex << c << '\n';
}
