#pragma once

#include <string_view>
#include "ginac_ext/parse/encoding.h"

namespace skewfactor::syntax {

/// GiNaC trusts an archive: a damaged one makes it read on for ever, or past its arrays. This
/// throws input_error with the cause unless the bytes are safe to give to it.
void check_archive(std::string_view bytes);

}  // namespace skewfactor::syntax
