#include "ginac_ext/symbolic/ordered_node.h"
#include "libfactor/base/limits.h"

#include <skewfactor/errors.h>
#include <unwind.h>

#include <bit>
#include <limits>

namespace skewfactor {
namespace {

using GiNaC::ex;
using GiNaC::is_a;

/// `lsolve` takes a runtime_error, and so any of ours, to mean that there is no solution.
[[noreturn]] void refuse_commuting() {
  throw std::invalid_argument(
      "this function of GiNaC would let elements commute; give it their coordinates, or to_matrix");
}

/// Of a function that is not virtual, by the Itanium ABI.
template <class Member>
std::uintptr_t address_of(Member function) {
  return std::bit_cast<std::array<std::uintptr_t, 2>>(function)[0];
}

/// GiNaC's elimination asks nothing of an entry but `normal`, so only the call stack shows it.
bool is_in_elimination() {
  bool found = false;
  const auto look = [](_Unwind_Context* frame, void* result) {
    using GiNaC::matrix;
    unsigned (matrix::*const rank)(unsigned) const = &matrix::rank;
    const std::uintptr_t start = _Unwind_GetRegionStart(frame);
    if (start != address_of(&matrix::solve) && start != address_of(rank)) return _URC_NO_REASON;
    *static_cast<bool*>(result) = true;
    return _URC_END_OF_STACK;
  };
  _Unwind_Backtrace(look, &found);
  return found;
}

}  // namespace

GiNaC::return_type_t ordered_node::return_type_tinfo() const {
  // GiNaC reverses a product under `conjugate` only if it takes the factors for Clifford objects.
  // Their own labels are single bytes, so this one meets none of them.
  constexpr unsigned label = std::numeric_limits<unsigned char>::max() + 1U;
  return GiNaC::make_return_type_t<GiNaC::clifford>(label);
}

ex ordered_node::series(const GiNaC::relational& /*point*/, int /*order*/,
                        unsigned /*options*/) const {
  throw input_error("GiNaC's series would let elements commute; expand each coordinate");
}

ex ordered_node::normal(GiNaC::exmap& replaced, GiNaC::exmap& reverse, GiNaC::lst& modifier) const {
  if (is_in_elimination()) refuse_commuting();
  return basic::normal(replaced, reverse, modifier);
}

ex ordered_node::to_rational(GiNaC::exmap& /*replaced*/) const { refuse_commuting(); }
ex ordered_node::to_polynomial(GiNaC::exmap& /*replaced*/) const { refuse_commuting(); }

ex ordered_node::real_part() const {
  throw input_error("real_part is for complex numbers; the scalar part of an element is operand 0");
}

ex ordered_node::imag_part() const {
  throw input_error("imag_part is for complex numbers; the parts of an element are its operands");
}

void ordered_node::require_printable(const GiNaC::print_context& c) {
  if (is_a<GiNaC::print_csrc>(c))
    throw input_error("C has no type for an element or a result; print each coordinate");
}

ex lazy_node::normal(GiNaC::exmap& replaced, GiNaC::exmap& reverse, GiNaC::lst& modifier) const {
  return GiNaC::ex_to<GiNaC::basic>(value()).normal(replaced, reverse, modifier);
}

ex lazy_node::collect(const ex& t, bool distributed) const {
  return value().collect(t, distributed);
}

ex lazy_node::map(GiNaC::map_function& function) const {
  if (nops() > limits::stored_results)
    throw limit_error("the set has too many results to map over them");
  GiNaC::lst images;
  bool changes = false;
  for (std::size_t n = 0, count = nops(); n < count; ++n) {
    const ex operand = op(n);
    const ex image = function(operand);
    changes = changes || !image.is_equal(operand);
    images.append(image);
  }
  return changes ? ex(images) : ex(*this);
}

bool holds_elements(const ex& e) {
  return is_a<ordered_node>(e) || std::any_of(e.begin(), e.end(), holds_elements);
}

bool holds_lazy_node(const ex& e) {
  if (is_a<ordered_node>(e)) return is_a<lazy_node>(e);
  return std::any_of(e.begin(), e.end(), holds_lazy_node);
}

bool has_entries(const ex& e) {
  return is_a<GiNaC::lst>(e) || is_a<GiNaC::matrix>(e) || is_a<GiNaC::relational>(e);
}

}  // namespace skewfactor
