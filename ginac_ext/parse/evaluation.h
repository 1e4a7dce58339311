// The value of a tree as an element.
#pragma once

#include "ginac_ext/parse/tree.h"
#include "ginac_ext/parse/vocabulary.h"

namespace skewfactor::syntax {

/// Errors name their place. `complex_unit` gets that of the first `I`.
element value_of(const node& x, vocabulary& words, std::optional<place>* complex_unit = nullptr);

}  // namespace skewfactor::syntax
