// Answers in JSON.
#pragma once

#include <ostream>

#include "ginac_ext/print/listing.h"

namespace skewfactor::print {

/// With an `input`, the answer repeats it, and stands on one line.
void write_json(std::ostream& out, listing& found,
                const std::optional<std::string>& input = std::nullopt);
/// The answer of a search that is stopped before it has begun.
std::string stopped_json(const std::string& algebra, const std::string& reason,
                         const std::optional<std::string>& input);
/// The line for an input that has no answer.
void write_json_error(std::ostream& out, const std::string& input, const std::string& cause);

}  // namespace skewfactor::print
