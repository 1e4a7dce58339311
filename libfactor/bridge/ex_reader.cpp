#include "libfactor/bridge/ex_reader.h"
#include "libfactor/bridge/constant.h"
#include "libfactor/bridge/text.h"

namespace skewfactor::core {
namespace {

using GiNaC::ex;

void find_leaves(const ex& e, GiNaC::exset& leaves) {
  if (is_arithmetic(e)) {
    for (const ex& operand : e) find_leaves(operand, leaves);
  } else if (!GiNaC::is_a<GiNaC::numeric>(e)) {
    leaves.insert(e);
  }
}

}  // namespace

ex_reader::ex_reader(const GiNaC::exvector& all, const tower& start) : algebraic_reader(start) {
  GiNaC::exset leaves;
  for (const ex& e : all) find_leaves(e, leaves);
  std::copy_if(leaves.begin(), leaves.end(), std::back_inserter(atoms_),
               [](const ex& leaf) { return !is_algebraic(leaf); });
  if (atoms_.empty()) return;
  sort_by_text(atoms_);
  std::vector<symbol_ring::enclosure> constants(atoms_.size());
  for (std::size_t n = 0; n < atoms_.size(); ++n) {
    if (is_constant(atoms_[n])) constants[n] = std::bind_front(enclose_constant, atoms_[n]);
  }
  const auto ring = std::make_shared<symbol_ring>(atoms_, std::move(constants));
  for (std::size_t n = 0; n < atoms_.size(); ++n) {
    define(atoms_[n], scalar(fraction::atom(ring, n)));
  }
}

}  // namespace skewfactor::core
