// What the characters of mathematical text stand for.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace skewfactor::syntax {

/// The spelling in ASCII of a sign, or " " for a space.
std::optional<std::string> plain_sign(char32_t c);
/// The name that a bold, italic or Greek letter is by itself.
std::optional<std::string> letter_name(char32_t c);
/// The digit or the sign; 0 if it is no superscript, or no subscript.
char superscript(char32_t c);
char subscript(char32_t c);
/// "1/2" and its kin.
std::optional<std::string> vulgar_fraction(char32_t c);

/// "alpha", "Gamma" and the others for which LaTeX has a command.
bool is_greek(std::string_view name);

}  // namespace skewfactor::syntax
