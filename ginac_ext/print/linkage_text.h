// Linkages as plain text and as JSON.
#pragma once

#include <ostream>

#include "libfactor/kinematics/linkage.h"

namespace skewfactor::print {

/// With positive `digits`, numbers are decimals.
void write_plain(std::ostream& out, const core::linkage_design& design, const GiNaC::ex& t,
                 long digits);
void write_json(std::ostream& out, const core::linkage_design& design, const GiNaC::ex& t,
                long digits);

/// Each one once.
std::vector<std::string> notes_on(const core::linkage_design& design, const GiNaC::ex& t);

/// To that many right digits. Neither part has symbols.
std::string decimal(const core::angle& x, long digits, bool in_degrees = false);

}  // namespace skewfactor::print
