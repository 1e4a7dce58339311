// A Bennett linkage with a free offset, and a linkage that draws an ellipse.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  const GiNaC::realsymbol d("d");
  const skewfactor::algebra dual("DH");
  const auto [i, j, k] = skewfactor::quaternion_units(dual);
  const auto eps = dual.unit("eps");

  const auto motion = (t - k) * (t - 2 * i - k + eps * d * (2 * k - i));
  std::cout << skewfactor::linkages(motion, t, {.assume = {d > 0}}) << "\n\n";

  const auto ellipse = (2 * (1 - t * t) * i + 2 * t * j) / (1 + t * t);
  const skewfactor::linkage_set drawing = skewfactor::linkage_tracing(ellipse, t);
  std::cout << drawing[0].joints.size() << " joints trace "
            << skewfactor::act_on_point(drawing.motion(0), 0) << '\n';
}
