// The ways in which dual factors of one class can be free.
#pragma once

#include "libfactor/solve/dual/centred_remainder.h"
#include "libfactor/solve/step/family.h"

namespace skewfactor::core {

/// The primal or the dual vector of x, for the reading of a parameter.
formula vector_part(const formula& x, const algebra_table& algebra, bool dual);

/// The null units.
std::vector<scalar_vector> dual_directions(const algebra_table& algebra);

/// For the primal vector of x: a vector whose `product` with it, in the form of the norm, is the
/// sum of the squares of its coordinates. So it leaves the tangent plane even on a cone.
struct transversal {
  transversal(const formula& x, const algebra_table& algebra);

  formula vector;
  formula product;
};

/// The dual vectors that are orthogonal to the primal vector of h.
std::vector<scalar_vector> slide_directions(const exact_element& h, const algebra_table& algebra,
                                            const search_context& ctx);

/// A new free dual part that moves the axis of h parallel to itself. Value number `place` will be
/// their sum. Two neighbours with opposite axes keep their product if the other loses as much.
/// The `primal` part of h, if it is at hand, makes the formula shorter.
formula add_slide(solution& s, const formula& h, const quadratic& m, std::size_t place,
                  const search_context& ctx, const std::optional<formula>& primal = std::nullopt);

/// A new free real centred_remainder: the dual part of the norm of the factor at `place`.
centred_remainder add_shift(solution& s, const quadratic& m, std::size_t place);

/// Sets the first `count` values to the right factors that `rest` has in the class of m, which does
/// not divide its primal part. With a `total`, their norms are shifted freely, by that much in all.
void set_chain(solution& s, closed_polynomial rest, const quadratic& m, std::size_t count,
               std::optional<centred_remainder> total = std::nullopt);

/// The family times m, with a free factor and its conjugate before value number `place`.
recipe with_pair(recipe family, const quadratic& m, std::size_t place);

/// The family times m, with the factor at `place` followed back and forth, and free to slide.
recipe with_fold(recipe family, const quadratic& m, std::size_t place);

}  // namespace skewfactor::core
