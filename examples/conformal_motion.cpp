// A conformal motion in Cl+(4,1,0), and a rigid one carried over to the dual quaternions.
#include <skewfactor/skewfactor.h>

#include <iostream>

int main() {
  const GiNaC::realsymbol t("t");
  GiNaC::symtab symbols{{"t", t}};

  const auto conformal =
      parse("(t-e12-e13)*(t-1-2*e34)", skewfactor::algebra("Cl+(4,1,0)"), symbols);
  for (const auto& f : skewfactor::factorizations(conformal, t)) std::cout << f << '\n';

  const auto rigid = parse("t-e12-e14", skewfactor::algebra("Cl+(3,0,1)"), symbols);
  std::cout << convert(rigid, skewfactor::algebra("DH")) << '\n';
}
