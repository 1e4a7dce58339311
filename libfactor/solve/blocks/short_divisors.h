// Divisors that have a shorter form than their eigenvectors give.
#pragma once

#include "libfactor/solve/blocks/eigenvalues.h"

namespace skewfactor::core {

/// The product of the first factors of the chain, if the eigenvalues cancel in it, so that it lies
/// in the field of the input.
std::optional<polynomial> rational_divisor(const eigenvalues& spectrum, const divisor_chain& chain,
                                           std::size_t degree);

}  // namespace skewfactor::core
