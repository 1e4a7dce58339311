// Cuts the text of a script, or what is typed, into statements.
#pragma once

#include <optional>
#include "ginac_ext/parse/tokens.h"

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

  /// Throws limit_error if the statement grows too long, and forgets it.
  void add_line(const std::string& line);
  /// Nothing while the statement is not whole. At the end of the input, the last `;` may be
  /// missing.
  std::optional<statement> next(bool is_at_end);
  /// Is a statement under way?
  bool is_waiting() const { return !rest_.empty(); }
  void clear() {
    take(rest_.size());
    is_open_ = false;
  }

 private:
  std::string take(std::size_t length);
  void skip_blanks();
  std::size_t end_of_pasted() const;
  std::size_t end_of_expression() const;

  std::string rest_;
  syntax::place at_;
  /// Nothing in `rest_` ends a statement, so it need not be read again.
  bool is_open_ = false;
};

}  // namespace skewfactor::shell
