// The English of each kind of reason.
#pragma once

#include <string_view>

#include "libfactor/answer/reason.h"

namespace skewfactor::print {

/// `{0}` stands for the first argument, and `{0 times}` for "once" or "2 times". `{shape}` is the
/// kind of the step's remainder, which is the subject of a pattern that starts with `~`. `{t}` is
/// the indeterminate, and `{pivot}` the second argument plus `1/t`.
std::string_view pattern_of(core::why kind);

}  // namespace skewfactor::print
