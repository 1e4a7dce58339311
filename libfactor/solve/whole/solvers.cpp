#include "libfactor/solve/whole/solvers.h"

namespace skewfactor::core {

solution whole_question::result(word values, zero_kind kind, long multiplicity) const {
  solution found = frame;
  found.values = std::move(values);
  if (wants_factors) return found;
  found.values = {found.values.back()};
  found.kind =
      kind == zero_kind::isolated && found.values[0]->algebra == nullptr ? zero_kind::real : kind;
  found.multiplicity = multiplicity;
  return found;
}

formula centre_of(const formula& x, const claims& where) {
  return where.shortest(coordinate(x, 0));
}

formula vector_norm_of(const formula& x, const claims& where) {
  const formula centre = centre_of(x, where);
  return where.shortest(held_norm(x) - centre * centre, limits::unnamed_quantity);
}

}  // namespace skewfactor::core
