// GiNaC's expressions as trees, in an order that does not depend on its hash values.
#pragma once

#include <ginac/ginac.h>

#include "libfactor/text/infix_printer.h"

namespace skewfactor::core {

expression to_expression(const GiNaC::ex& e);
/// The terms of e: falling degree first, then the rational number, then the other constants.
expressions terms_of(const GiNaC::ex& e);
/// e as one term. A sum is a factor of it, with its sign and denominator outside.
expression as_term(const GiNaC::ex& e);

inline std::string to_text(const GiNaC::ex& e) { return to_text(to_expression(e)); }
/// Sorts by length of the text, then by the text.
void sort_by_text(GiNaC::exvector& expressions);

}  // namespace skewfactor::core
