// With zero divisors a polynomial may have no factorization, until it gets a real cofactor.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  const auto [i, j, k] = skewfactor::quaternion_units(skewfactor::algebra("S"));
  const auto p = t * t + i + j;

  std::cout << skewfactor::factorizations(p, t).reason() << '\n';
  const auto helped =
      skewfactor::factorizations(p, t, {.cofactor = skewfactor::cofactor_kind::real});
  std::cout << *helped.begin() << "\n\n";

  for (const auto& z : skewfactor::zeros((t - j) * (t - 2), t)) std::cout << z << '\n';

  // The square roots of a matrix are the solvents of X^2 - A.
  const GiNaC::matrix equation{{t * t - 7, -10}, {-15, t * t - 22}};
  std::cout << '\n' << *skewfactor::solvents(equation, t).count() << " square roots, among them\n";
  for (const auto& z : skewfactor::solvents(equation, t)) {
    const GiNaC::ex root = to_matrix(z.value());
    if (root.op(0).info(GiNaC::info_flags::posint)) std::cout << root << '\n';
  }
}
