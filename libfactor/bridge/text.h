// Expressions as text, in an order that does not depend on GiNaC's hash values.
#pragma once

#include <ginac/ginac.h>

#include <string>
#include <vector>

namespace skewfactor::core {

enum class notation { plain, latex };

/// A term of a sum. `text` binds at least as tightly as a product.
struct signed_text {
  bool negative = false;
  std::string text;
};

/// Plain text is in ginsh's syntax, with spaces around `+` and `-`.
std::string to_text(const GiNaC::ex& e, notation style = notation::plain);
/// The terms of e: falling degree first, then the rational number, then the other constants.
std::vector<signed_text> terms_of(const GiNaC::ex& e, notation style = notation::plain);
/// e as one term. A sum comes in parentheses, with its sign and denominator outside.
signed_text as_term(const GiNaC::ex& e, notation style = notation::plain);
/// The term times `factor`, without a coefficient of 1.
signed_text times(signed_text term, const std::string& factor, notation style = notation::plain);
/// "0" for no terms.
std::string join(const std::vector<signed_text>& terms);
std::string join(const std::vector<std::string>& parts, const std::string& between);
std::string parenthesized(const std::string& text, notation style = notation::plain);

/// Sorts by length of the text, then by the text.
void sort_by_text(GiNaC::exvector& expressions);

}  // namespace skewfactor::core
