// A real quadratic factor gives infinite families. Pick members, and ask for them.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  const auto [i, j, k] = skewfactor::quaternion_units();
  const auto c = (t * t + 1) * (t - 2 * k);

  std::cout << std::boolalpha;
  for (const auto& family : skewfactor::factorizations(c, t)) {
    const auto member = family.specialize({GiNaC::numeric(3, 5), 0, GiNaC::numeric(4, 5)});
    std::cout << family << "\nmember:   " << member << "\nverified: " << family.verify(c)
              << "\nholds (t - i)*(t + i)*(t - 2*k): " << family.contains({t - i, t + i, t - 2 * k})
              << "\n\n";
  }
}
