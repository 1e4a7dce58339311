// A whole answer at values of its symbols.
#pragma once

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// All of a set but its steps. It lists every result.
answer whole_answer(solution_set& set);

/// The results and cases that are left at values of some or all symbols. No new search is made, so
/// what was unresolved stays so. Throws input_error if the values break an assumption, and
/// undecided if a condition cannot be decided there.
answer answer_at(const answer& general, const GiNaC::exmap& values);

}  // namespace skewfactor::core
