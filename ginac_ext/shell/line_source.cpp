#include "ginac_ext/shell/line_source.h"
#include <iostream>
#include "ginac_ext/parse/encoding.h"
#include "libfactor/base/limits.h"

namespace skewfactor::shell {

namespace {

/// With its end; empty if there is none.
std::string read_line() {
  std::string line;
  for (int c = 0; c != '\n' && (c = std::cin.rdbuf()->sbumpc()) != EOF;) {
    if (line.size() == limits::max_input_bytes) syntax::refuse_size("a line", line.size());
    line += static_cast<char>(c);
  }
  return line;
}

}  // namespace

line_source::line_source(const std::string& path)
    : line_source(path == "-" ? "" : syntax::read_text(path, limits::script_bytes), path == "-") {}

std::optional<std::string> line_source::next() {
  std::string line;
  if (std::getline(waiting_, line)) return line;
  if (!is_open_ || (line = read_line()).empty()) return std::nullopt;
  if (syntax::is_wide(line)) {
    line += syntax::read_bytes("-", limits::script_bytes);
    is_open_ = false;
  }
  waiting_ = std::istringstream(syntax::decoded(line));
  return next();
}

}  // namespace skewfactor::shell
