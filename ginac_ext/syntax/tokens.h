// The words of the input language.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace skewfactor::syntax {

enum class token_kind { number, name, sign, end };

struct token {
  token_kind kind = token_kind::end;
  std::string text;
  /// In characters, from 1.
  std::size_t column = 1;
};

/// The last token is the end. Throws input_error for a character that has no meaning.
std::vector<token> tokenize(std::string_view text);

/// A message that starts with the column.
std::string at_column(std::size_t column, const std::string& cause);

}  // namespace skewfactor::syntax
