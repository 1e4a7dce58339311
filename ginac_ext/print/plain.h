// Answers as plain text, which the shell reads back.
#pragma once

#include <ostream>

#include "ginac_ext/print/listing.h"

namespace skewfactor::print {

/// Follows x in the place of the condition `x^(-1) != 0`.
inline constexpr const char* invertible_suffix = " invertible";

/// Streams the results.
void write_plain(std::ostream& out, listing& found);
/// The head and the results alone.
void write_plain(std::ostream& out, const written_answer& whole);

}  // namespace skewfactor::print
