// The searches over H, S, DH and DS, and that for real norms, are quick and give short answers.
// Where one of them leaves something out, the invariant subspaces give the whole set.
#pragma once

#include "libfactor/solve/blocks/block_search.h"

namespace skewfactor::core {

/// At any positive degree. A limit gives a partial answer.
std::shared_ptr<solution_set> by_subspaces(block_question asked, const search_context& ctx);

/// Does the set leave something out? One that only waits to be counted does not.
bool has_omission(solution_set& set);

/// `quick`, unless it has an omission and the other set is better.
std::shared_ptr<solution_set> completed(
    const std::shared_ptr<solution_set>& quick,
    const std::function<std::shared_ptr<solution_set>()>& other);

}  // namespace skewfactor::core
