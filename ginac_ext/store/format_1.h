// Answers in archives of format 1, which holds their coordinates as GiNaC's expressions.
#pragma once

#include "ginac_ext/store/record.h"

namespace skewfactor::store {

/// Throws input_error for a part that is missing or of the wrong kind.
record read_format_1(const GiNaC::archive_node& node, GiNaC::lst& symbols, bool is_set);

}  // namespace skewfactor::store
