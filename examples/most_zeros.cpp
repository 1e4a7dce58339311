// Split quaternion polynomials of degree n with n*(2*n - 1) zeros, the most there can be.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  for (const int degree : {2, 5, 10}) {
    const auto p = skewfactor::polynomial_with_most_zeros(degree, t);
    if (degree == 2) std::cout << p << '\n';
    int checked = 0;
    for (const auto& z : skewfactor::zeros(p, t)) checked += evaluate_right(p, t, z.value()) == 0;
    std::cout << "degree " << degree << ": " << checked << " zeros\n";
  }
}
