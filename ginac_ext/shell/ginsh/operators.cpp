// GiNaC's operators, replaced in ginsh so that an element absorbs whatever it meets. A sum or a
// product with an element is then always one node, and GiNaC has no order to lose. This must never
// be in a library that programs link.
#include <dlfcn.h>
#include <skewfactor/skewfactor.h>

#include "ginac_ext/symbolic/element_node.h"

namespace {

using GiNaC::ex;
using GiNaC::is_a;
using skewfactor::element;

/// Matrices are multiplied by `evalm`, entry by entry, and so through these operators again.
bool has_element(const ex& e) {
  if (is_a<skewfactor::skewfactor_element>(e) || is_a<skewfactor::lazy_node>(e)) return true;
  return !is_a<GiNaC::matrix>(e) && std::any_of(e.begin(), e.end(), has_element);
}

element read(const ex& e, const ex& beside) {
  const ex own = is_a<skewfactor::lazy_node>(e) ? e.expand() : e;
  if (skewfactor::algebra_in(own) != nullptr) return element(own);
  if (!has_element(beside)) return element(own);  // It refuses a list or a set.
  return {read(beside, 0).algebra(), own};
}

ex sum(const ex& x, const ex& y) {
  if (has_element(x) || has_element(y)) return read(x, y) + read(y, x);
  return GiNaC::dynallocate<GiNaC::add>(x, y);
}

ex product(const ex& x, const ex& y) {
  if (has_element(x) || has_element(y)) return read(x, y) * read(y, x);
  const auto commutes = [](const ex& e) {
    return e.return_type() == GiNaC::return_types::commutative;
  };
  if (commutes(x) || commutes(y)) return GiNaC::dynallocate<GiNaC::mul>(x, y);
  return GiNaC::dynallocate<GiNaC::ncmul>(x, y);
}

/// With every sum, product and power of elements as one node. Throws if an order is lost.
ex read_back(const ex& e) {
  if (is_a<GiNaC::lst>(e) || is_a<GiNaC::matrix>(e) || is_a<GiNaC::relational>(e)) {
    GiNaC::pointer_to_map_function inside(read_back);
    return e.map(inside);
  }
  return !is_a<skewfactor::lazy_node>(e) && has_element(e) ? ex(element(e)) : e;
}

ex reciprocal(const ex& x) { return has_element(x) ? ex(inverse(read(x, 0))) : GiNaC::pow(x, -1); }

}  // namespace

namespace GiNaC {

const ex operator+(const ex& lh, const ex& rh) { return sum(lh, rh); }
const ex operator-(const ex& lh, const ex& rh) { return sum(lh, product(rh, -1)); }
const ex operator-(const ex& lh) { return product(lh, -1); }
const ex operator*(const ex& lh, const ex& rh) { return product(lh, rh); }
const ex operator/(const ex& lh, const ex& rh) { return product(lh, reciprocal(rh)); }

/// `subs` builds its products without the operators, so what ginsh prints is checked too.
std::ostream& operator<<(std::ostream& os, const ex& e) {
  using printer = std::ostream& (*)(std::ostream&, const ex&);
  static const auto original =
      reinterpret_cast<printer>(dlsym(RTLD_NEXT, "_ZN5GiNaClsERSoRKNS_2exE"));
  return original(os, read_back(e));
}

ex& operator+=(ex& lh, const ex& rh) { return lh = sum(lh, rh); }
ex& operator-=(ex& lh, const ex& rh) { return lh = sum(lh, product(rh, -1)); }
ex& operator*=(ex& lh, const ex& rh) { return lh = product(lh, rh); }

}  // namespace GiNaC
