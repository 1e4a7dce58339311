#include "ginac_ext/shell/line_source.h"
#include <iostream>
#include "ginac_ext/syntax/encoding.h"

namespace skewfactor::shell {

line_source::line_source(const std::string& path)
    : line_source(path == "-" ? "" : syntax::read_text(path), path == "-") {}

std::optional<std::string> line_source::next() {
  std::string line;
  if (std::getline(waiting_, line)) return line;
  if (!is_open_ || !std::getline(std::cin, line)) return std::nullopt;
  if (!std::cin.eof()) line += '\n';
  if (syntax::is_wide(line)) {
    line.append(std::istreambuf_iterator<char>(std::cin), {});
    is_open_ = false;
  }
  waiting_ = std::istringstream(syntax::decoded(line));
  return next();
}

}  // namespace skewfactor::shell
