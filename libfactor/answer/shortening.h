// A result in a shorter form, with the same parameters and the same members.
#pragma once

#include "libfactor/answer/solution.h"

namespace skewfactor::core {

/// Multiplies out the values and the conditions that get shorter by it, each with at most that much
/// `work`.
solution shortened(const solution& result, long work);

/// Is it a small family whose closed form divides by its parameters? Those often cancel.
bool may_cancel(const solution& result);

}  // namespace skewfactor::core
