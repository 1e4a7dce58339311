#include "ginac_ext/syntax/tokens.h"

#include <skewfactor/errors.h>

#include <algorithm>

namespace skewfactor::syntax {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }

/// The length of the longest start of `text` from `from` on that passes the test.
template <class Test>
std::size_t skip(std::string_view text, std::size_t from, Test test) {
  while (from < text.size() && test(text[from])) ++from;
  return from;
}

std::size_t number_length(std::string_view text) {
  std::size_t end = skip(text, 0, is_digit);
  if (text.substr(end).starts_with('.')) end = skip(text, end + 1, is_digit);
  if (end + 1 >= text.size() || (text[end] != 'e' && text[end] != 'E')) return end;
  const std::size_t digits = end + (text[end + 1] == '+' || text[end + 1] == '-' ? 2 : 1);
  const std::size_t after = skip(text, digits, is_digit);
  return after > digits ? after : end;
}

/// The first character, or its first byte if it cannot be shown.
std::string shown(std::string_view text) {
  const auto first = static_cast<unsigned char>(text.front());
  const std::size_t length = first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : first >= 0xc2 ? 2 : 1;
  const auto continues = [](char c) { return (static_cast<unsigned char>(c) & 0xc0U) == 0x80; };
  const bool is_whole =
      length > 1 ? skip(text, 1, continues) >= length : first >= ' ' && first < 0x7f;
  if (is_whole) return "character '" + std::string(text.substr(0, length)) + "'";
  return "byte " + std::to_string(first);
}

}  // namespace

std::string at_column(std::size_t column, const std::string& cause) {
  return "column " + std::to_string(column) + ": " + cause;
}

std::vector<token> tokenize(std::string_view text) {
  std::vector<token> tokens;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    const char c = rest.front();
    std::size_t length = 1;
    token_kind kind = token_kind::sign;
    if (is_digit(c) || (c == '.' && rest.size() > 1 && is_digit(rest[1]))) {
      kind = token_kind::number;
      length = number_length(rest);
    } else if (is_letter(c)) {
      kind = token_kind::name;
      length = skip(rest, 0, [](char x) { return is_letter(x) || is_digit(x); });
    } else if (std::string_view(" \t\r\n").find(c) != std::string_view::npos) {
      ++at;
      continue;
    } else if (std::string_view("<>=!").find(c) != std::string_view::npos) {
      length = rest.substr(1).starts_with('=') ? 2 : 1;
    } else if (std::string_view("+-*/^(),").find(c) == std::string_view::npos) {
      throw input_error(at_column(at + 1, "unexpected " + shown(rest)));
    }
    tokens.push_back({kind, std::string(rest.substr(0, length)), at + 1});
    at += length;
  }
  tokens.push_back({token_kind::end, "", text.size() + 1});
  return tokens;
}

}  // namespace skewfactor::syntax
