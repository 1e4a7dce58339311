// A polynomial from text, with all that the command line has to know of it.
#pragma once

#include <skewfactor/element.h>
#include <optional>
#include "ginac_ext/syntax/tree.h"

namespace skewfactor::syntax {

struct reading_options {
  /// Absent for H, or DH if `eps` occurs.
  std::optional<algebra> home = std::nullopt;
  /// Empty for `t`, or the only symbol if there is no t.
  std::string variable = "t";
  /// Does a list of coefficients start with the constant term?
  bool is_ascending = false;
};

struct reading {
  element polynomial;
  GiNaC::ex variable;
  /// What was read in one way, and might have been meant in another.
  std::vector<std::string> notes;
};

reading read_polynomial(std::string_view text, const reading_options& options,
                        GiNaC::symtab& symbols);

/// Throws input_error unless the sign is that of a relation.
GiNaC::ex make_relation(const GiNaC::ex& left, const std::string& sign, const GiNaC::ex& right);

}  // namespace skewfactor::syntax
