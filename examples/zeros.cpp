// Zeros of a polynomial whose norm is irreducible: exact, and to any number of digits.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  const auto [i, j, k] = skewfactor::quaternion_units();
  const auto p = t * t * t + 2 * k * t * t + i * t + 1 + j;

  std::cout << *skewfactor::zeros(p, t).begin() << "\n\n";
  GiNaC::Digits = 20;
  for (const auto& z : skewfactor::zeros(p, t, skewfactor::side::left)) {
    std::cout << z.evalf() << (z.verify(p) ? ", verified\n" : ", wrong\n");
  }
}
