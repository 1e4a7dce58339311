// Small things about the values and names of the shell.
#pragma once

#include <ginac/ginac.h>

#include "ginac_ext/parse/tokens.h"

namespace skewfactor::shell {

/// What a command gives that prints by itself.
const GiNaC::ex& no_value();
bool is_name(const std::string& text);
/// Throws input_error unless it is a whole number from 0 on, below the bound.
unsigned index_below(const GiNaC::ex& index, std::size_t bound);
/// In an order that is the same in every run, which GiNaC's own is not.
GiNaC::exvector operands_of(const GiNaC::ex& e);
/// Turns `Cl(3,0,1)` and its kin into strings.
void name_algebras(std::vector<syntax::token>& tokens);

template <class Range>
GiNaC::lst list_of(const Range& entries) {
  GiNaC::lst all;
  for (const auto& entry : entries) all.append(entry);
  return all;
}
inline GiNaC::ex truth(bool value) { return value ? 1 : 0; }
/// A word as a value.
inline GiNaC::ex word(const std::string& text) { return GiNaC::symbol(text); }

}  // namespace skewfactor::shell
