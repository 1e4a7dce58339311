// Polynomial equations over R or C, solved for their unknowns case by case.
#pragma once

#include "libfactor/solve/blocks/cell.h"

namespace skewfactor::core {

/// Disjoint cells whose union is the set of the zeros of the equations in the given cell. An
/// equation is solved if it is linear in an unknown, holds only one, or is a quadric. Throws
/// undecided if others are left, and no witness is found. Past the `wanted_cells`, one that keeps
/// the equations is preferred.
std::vector<cell> solve_in(const cell& where, const sparse_vector& equations,
                           std::size_t wanted_cells = std::numeric_limits<std::size_t>::max());

}  // namespace skewfactor::core
