// The last pass over a tree before it is printed. It cancels, gathers and takes out common factors,
// and keeps a change only if the text gets shorter.
#pragma once

#include "libfactor/text/expression.h"

namespace skewfactor::core {

/// Is x free of units and of the names of elements? A norm or a trace commutes whatever it holds.
bool commutes(const expression& x);

/// Terms with the same sum.
expressions simplified_terms(const expressions& terms);
expression simplified(const expression& x);

/// The element x of the relation `x^(-1) != 0`, which says that x is invertible. Else null.
expression said_to_be_invertible(const expression_node& relation);

/// A call of `norm` or `trace` by `conjugate`, for a reader that lacks the two. If it
/// `lacks_sines`, the sine of an angle from de Moivre's formula becomes a cosine too. Null for any
/// other call.
expression spelled_out(const expression_node& x, bool lacks_sines = false);

}  // namespace skewfactor::core
