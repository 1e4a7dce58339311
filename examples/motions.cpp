// Motion polynomials: a Bennett motion, the circular translation, and an ellipse that needs help.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  const skewfactor::algebra dual("DH");
  const auto [i, j, k] = skewfactor::quaternion_units(dual);
  const auto eps = dual.unit("eps");

  const auto bennett = (t - j + eps * i) * (t - i + j - k + eps * (-i + j + 2 * k));
  for (const auto& f : skewfactor::factorizations(bennett, t)) {
    for (const auto& joint : f.motions()) {
      std::cout << "joint along " << joint.direction << " through " << joint.point << '\n';
    }
  }

  const auto circle = t * t + 1 - eps * (j * t - i);
  std::cout << '\n' << *skewfactor::factorizations(circle, t).begin() << "\n\n";

  const auto ellipse = t * t + 1 + eps * (2 * i * t + j);
  std::cout << skewfactor::factorizations(ellipse, t).reason() << '\n';
  const skewfactor::factor_options help{.cofactor = skewfactor::cofactor_kind::quaternion};
  std::cout << *skewfactor::factorizations(ellipse, t, help).begin() << '\n';
}
