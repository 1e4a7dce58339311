// The lines of a file or of standard input, in any encoding that we read.
#pragma once

#include <optional>
#include <sstream>
#include <string>

namespace skewfactor::shell {

class line_source {
 public:
  /// "-" is standard input, which is read as it comes unless it is UTF-16 or UTF-32. Throws
  /// input_error if the file cannot be read.
  explicit line_source(const std::string& path);
  static line_source of_text(const std::string& text) { return {text, false}; }

  std::optional<std::string> next();

 private:
  line_source(const std::string& text, bool is_open) : waiting_(text), is_open_(is_open) {}

  std::istringstream waiting_;
  /// Has standard input more?
  bool is_open_;
};

}  // namespace skewfactor::shell
