// One of several plugins in a process. It tries what could break at the border of a shared library,
// and is compiled in the compiler's default standard.
#include <skewfactor/skewfactor.h>

#include <sstream>

/// Null if there is none.
extern "C" const char* first_fault() {
  using GiNaC::ex;
  const GiNaC::realsymbol t("t");
  const auto [i, j, k] = skewfactor::quaternion_units();
  const auto set = skewfactor::factorizations((t - i) * (t - 2 * j), t);
  if (std::distance(set.begin(), set.end()) != 2) return "the factorizations are wrong";

  const ex root = GiNaC::sqrt(ex(2)) * GiNaC::sqrt(ex(3));
  const skewfactor::element same(GiNaC::sqrt(ex(6)));
  if (!(root == same) || root != same || same != root || same != skewfactor::element(root))
    return "elements are compared by sight";

  // GiNaC hashes an object by the address of the name of its type.
  const ex no_solution = GiNaC::lsolve(GiNaC::lst{t == 1, t == 2}, GiNaC::lst{t});
  const ex ours = skewfactor::part(skewfactor::to_ex(*set.begin()), "parameters");
  if (!ours.is_equal(no_solution)) return "the library has a type of lists of its own";

  GiNaC::archive stored(i * j, "value");
  std::ostringstream text;
  text << GiNaC::latex << stored.unarchive_ex(GiNaC::lst{}, "value");
  if (text.str().find('k') == std::string::npos) return "GiNaC does not know our classes";

  try {
    GiNaC::symtab symbols;
    skewfactor::parse("1/(i-i)", skewfactor::algebra(), symbols);
  } catch (const skewfactor::not_invertible&) {
    return nullptr;
  }
  return "nothing was thrown";
}
