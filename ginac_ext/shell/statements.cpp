#include "ginac_ext/shell/statements.h"
#include "ginac_ext/parse/characters.h"
#include "ginac_ext/parse/encoding.h"
#include "ginac_ext/store/pasted_answer.h"
#include "libfactor/base/limits.h"

namespace skewfactor::shell {
namespace {

constexpr std::size_t nowhere = std::string::npos;

std::string without_ends(const std::string& line) {
  const std::size_t first = line.find_first_not_of(" \t");
  const std::size_t last = line.find_last_not_of(" \t;:");
  return first == nowhere || last == nowhere ? "" : line.substr(first, last + 1 - first);
}

/// Text from a page has no-break spaces. Those in quotes stay, as they may be in a file's name.
std::string with_plain_spaces(std::string_view line) {
  std::string plain;
  for (bool is_quoted = false; !line.empty();) {
    const auto [code, length] = syntax::first_character(line);
    const std::string_view own = line.substr(0, std::max<std::size_t>(length, 1));
    is_quoted = is_quoted != (own == "\"");
    plain += length > 1 && !is_quoted && syntax::plain_sign(code) == " " ? " " : own;
    line.remove_prefix(own.size());
  }
  return plain;
}

}  // namespace

void statement_reader::add_line(const std::string& line) {
  if (rest_.size() + line.size() > limits::max_input_bytes) {
    clear();
    syntax::refuse_size("a statement", limits::max_input_bytes);
  }
  is_open_ = is_open_ && !line.empty() && line.find_first_of(";:") == nowhere;
  rest_.append(with_plain_spaces(line)).append(1, '\n');
}

std::string statement_reader::take(std::size_t length) {
  std::string taken = rest_.substr(0, length);
  rest_.erase(0, length);
  for (const char c : taken) {
    if (c == '\n') at_ = {at_.line + 1, 0, at_.has_lines};
    if ((static_cast<unsigned char>(c) & 0xc0U) != 0x80) ++at_.column;
  }
  return taken;
}

void statement_reader::skip_blanks() {
  for (take(rest_.find_first_not_of(" \t\n;:")); rest_.starts_with('#') || rest_.starts_with("//");
       take(rest_.find_first_not_of(" \t\n;:"))) {
    take(rest_.find('\n'));
  }
}

/// A printed answer has `:` and `;` in its text. It ends at an empty line, or at a `;` that ends
/// one.
std::size_t statement_reader::end_of_pasted() const {
  return std::min(rest_.find("\n\n"), rest_.find(";\n"));
}

std::size_t statement_reader::end_of_expression() const {
  for (std::size_t n = 0; n < rest_.size(); ++n) {
    const char c = rest_[n];
    if (c == ';' || c == ':') return n;
    if (c == '\\') ++n;
    if (c == '"') n = rest_.find_first_of("\"\n", n + 1);
    if (c == '#' || rest_.compare(n, 2, "//") == 0) {
      // What a result prints after `#` runs up to the `;` that the user adds.
      const std::size_t end = rest_.find('\n', n);
      if (c == '#' && rest_.compare(n - std::min<std::size_t>(n, 4), 4, "    ") == 0 &&
          rest_[end - 1] == ';')
        return end - 1;
      n = end;
    }
  }
  return nowhere;
}

std::optional<statement> statement_reader::next(bool is_at_end) {
  if (is_open_ && !is_at_end) return std::nullopt;
  skip_blanks();
  if (rest_.empty()) return std::nullopt;
  const syntax::place start = at_;
  const std::string line = rest_.substr(0, rest_.find('\n'));
  if (line.starts_with('?') || without_ends(line) == "help") {
    take(line.size());
    return statement{statement::kind::help, line[0] == '?' ? without_ends(line.substr(1)) : "",
                     start};
  }
  const auto is_quit = [](const std::string& text) { return text == "quit" || text == "exit"; };
  if (is_quit(without_ends(line.substr(0, line.find_first_of(";:")))))
    return statement{statement::kind::quit, "", start};

  const std::size_t sign = line.find(" = ");
  const bool is_pasted = syntax::starts_answer(line) ||
                         (sign != nowhere && syntax::starts_answer(line.substr(sign + 3)));
  std::size_t end = is_pasted ? end_of_pasted() : end_of_expression();
  const std::size_t second = std::min(line.size() + 1, rest_.size());
  if (syntax::continues_result(rest_.substr(second, rest_.find('\n', second) - second)))
    end = std::min(end, rest_.find("\n\n"));
  is_open_ = end == nowhere && !is_at_end;
  if (is_open_) return std::nullopt;
  std::string text = take(end);
  return statement{take(1) == ":" ? statement::kind::quiet : statement::kind::loud, std::move(text),
                   start};
}

}  // namespace skewfactor::shell
