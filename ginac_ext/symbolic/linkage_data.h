// What a public set of linkages holds.
#pragma once

#include <skewfactor/linkage.h>
#include "ginac_ext/symbolic/exact_bridge.h"
#include "libfactor/kinematics/linkage.h"

namespace skewfactor {

struct linkage_set::data {
  core::linkage_design design;
  GiNaC::ex t;
};

/// The same set, with these notes first.
linkage_set with_notes(const linkage_set& set, const std::vector<std::string>& notes);

}  // namespace skewfactor
