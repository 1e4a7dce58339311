// All factorizations of a quaternion polynomial, and the one for a given order of norms.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  const auto [i, j, k] = skewfactor::quaternion_units();
  const auto c = (t - 1 - 2 * i) * (t - 1 - j);

  for (const auto& f : skewfactor::factorizations(c, t)) std::cout << f << '\n';

  const auto cubic = c * (t - 3 * k);
  std::cout << *skewfactor::factorizations(cubic, t).count() << " factorizations of the cubic\n";
  const GiNaC::exvector order{t * t + 9, t * t - 2 * t + 2, t * t - 2 * t + 5};
  std::cout << *skewfactor::factorizations(cubic, t, {.order = order}).begin() << '\n';
}
