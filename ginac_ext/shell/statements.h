// Cuts the text of a script, or what is typed, into statements.
#pragma once

#include <optional>
#include "ginac_ext/syntax/tokens.h"

namespace skewfactor::shell {

struct statement {
  enum class kind { loud, quiet, help, quit };

  kind what = kind::loud;
  /// Without its end; for help, the topic.
  std::string text;
  syntax::place at;
};

class statement_reader {
 public:
  explicit statement_reader(bool names_lines) { at_.has_lines = names_lines; }

  void add_line(const std::string& line) { rest_ += line + "\n"; }
  /// Nothing while the statement is not whole. At the end of the input, the last `;` may be
  /// missing.
  std::optional<statement> next(bool is_at_end);
  /// Is a statement under way?
  bool is_waiting() const { return !rest_.empty(); }
  void clear() { take(rest_.size()); }

 private:
  std::string take(std::size_t length);
  void skip_blanks();
  std::size_t end_of_pasted() const;
  std::size_t end_of_expression() const;

  std::string rest_;
  syntax::place at_;
};

}  // namespace skewfactor::shell
