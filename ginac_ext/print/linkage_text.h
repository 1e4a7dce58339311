// Linkages as plain text and as JSON.
#pragma once

#include <ostream>
#include "ginac_ext/symbolic/linkage_data.h"

namespace skewfactor::syntax {

/// With positive `digits`, numbers are decimals.
void write_plain(std::ostream& out, const linkage_set& set, long digits);
void write_json(std::ostream& out, const linkage_set& set, long digits);

/// To that many right digits. Neither part has symbols.
std::string decimal(const core::angle& x, long digits, bool in_degrees = false);

}  // namespace skewfactor::syntax
