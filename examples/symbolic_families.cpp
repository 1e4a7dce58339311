// Families of factorizations with symbols, and their conditions, as LaTeX.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t"), a("a"), b("b"), d("d");
  const skewfactor::algebra dual("DH");
  const auto [i, j, k] = skewfactor::quaternion_units(dual);
  const auto eps = dual.unit("eps");
  std::cout << GiNaC::latex;

  // A Bennett motion with two free speeds and a free offset.
  const auto bennett = (t - a * i) * (t - b * j - eps * b * d * k);
  const auto both = skewfactor::factorizations(bennett, t, {.assume = {a > b, b > 0}});
  for (const auto& f : both) std::cout << f << '\n';

  // A translation along an ellipse factors only if that is a circle.
  const auto ellipse = t * t + 1 + eps * (a * i * t + b * j);
  const auto circles = skewfactor::factorizations(ellipse, t, {.assume = {a > 0}});
  for (const auto& f : circles) std::cout << f << '\n';

  std::cout << GiNaC::dflt;
  for (const auto& f : both.subs(GiNaC::lst{a == 2, b == 1, d == 5}))
    std::cout << f.factors()[0] << '\n';
}
