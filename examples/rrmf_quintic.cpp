// A quintic with a rational rotation-minimizing frame, and the roots of its family as LaTeX.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t"), b("b"), xi("xi");
  const auto j = skewfactor::algebra().unit("j");

  const auto generator = skewfactor::rrmf_generator(j - 1, 1, t);
  std::cout << "curve: " << skewfactor::ph_curve_of(generator, t).position << '\n';
  const auto frame = skewfactor::rotation_minimizing_frame(generator, t);
  std::cout << "u(0) = " << frame.u.subs(t == 0) << "\nu(1) = " << frame.u.subs(t == 1) << '\n';

  const auto family = skewfactor::rrmf_generator(b + j, xi, t);
  std::cout << GiNaC::latex << *skewfactor::quadratic_zeros(family, t, {xi > 0}).begin() << '\n';
}
