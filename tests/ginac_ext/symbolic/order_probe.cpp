// Prints products whose order GiNaC is prone to lose. A test runs it in many processes.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  const GiNaC::realsymbol a("a");
  const GiNaC::realsymbol b("b");
  const auto [i, j, k] = skewfactor::quaternion_units();
  std::cout << (t - i) * (t - j) << '\n';
  std::cout << skewfactor::element(GiNaC::ex(t - j) * GiNaC::ex(t - i)) << '\n';
  std::cout << (a - b + t * i) * (b - t + a * j) << '\n';
  bool is_right = true;
  try {
    const skewfactor::element plain((t - GiNaC::ex(i)) * (t - GiNaC::ex(j)));
    is_right = plain == (t - i) * (t - j);
  } catch (const skewfactor::input_error&) {
    // A refusal is as good.
  }
  std::cout << (is_right ? "right or refused\n" : "wrong\n");
}
