// Reads an archive with GiNaC alone. The link flags have to bring our classes in.
#include <ginac/ginac.h>

#include <iostream>

int main() {
  GiNaC::archive stored;
  std::cin >> stored;
  std::cout << stored.unarchive_ex(GiNaC::lst{}, "value") << '\n';
}
