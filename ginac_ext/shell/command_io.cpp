// Where the commands get their polynomials, and how they write their answers.
#include <iostream>
#include <sstream>
#include "ginac_ext/shell/command.h"
#include "ginac_ext/shell/exit_status.h"
#include "ginac_ext/shell/line_source.h"
#include "ginac_ext/syntax/encoding.h"
#include "ginac_ext/syntax/notation.h"

namespace skewfactor::shell {
namespace {

void write(std::ostream& out, syntax::answer& found, const options& given) {
  if (given.form == output_form::plain) return syntax::write_plain(out, found);
  if (given.form == output_form::json) return syntax::write_json(out, found);
  const syntax::answer_text text = syntax::to_text(found);
  if (given.form == output_form::sympy) return syntax::write_sympy(out, text);
  if (given.form == output_form::mathematica) return syntax::write_mathematica(out, text);
  if (given.standalone) {
    out << "\\documentclass{article}\n\\usepackage{amsmath}\n\\allowdisplaybreaks\n\\begin{"
           "document}\n";
  }
  syntax::write_latex(out, text);
  if (given.standalone) out << "\\end{document}\n";
}

int run_batch(const options& given, std::ostream& out) {
  if (!given.algebra.empty()) algebra(given.algebra).name();
  int status = 0;
  line_source lines(given.file);
  while (std::optional<std::string> line = lines.next()) {
    const std::size_t first = line->find_first_not_of(" \t");
    if (first == std::string::npos || (*line)[first] == '#') continue;
    line->erase(line->find_last_not_of(" \t") + 1);
    // An answer is held back until it is whole, so that an error leaves one valid line.
    std::ostringstream record;
    try {
      syntax::answer found = solve(*line, given);
      syntax::write_json(record, found, line);
    } catch (const std::exception& fault) {
      record.str("");
      syntax::write_json_error(record, *line, fault.what());
      status = std::max(status, exit_status_for(fault));
    }
    if (!(out << record.str() << std::flush)) break;
  }
  return status;
}

}  // namespace

std::string input_text(const options& given) {
  std::string text = given.text ? *given.text : syntax::read_text(given.file);
  if (!given.text && given.file == "-" && text.empty())
    throw input_error("the polynomial is missing");
  return text;
}

int run_command(const options& given, std::ostream& out) {
  if (given.batch) return run_batch(given, out);
  if (given.command == command_kind::linkage || given.command == command_kind::rrmf) {
    (given.command == command_kind::rrmf ? run_rrmf : run_linkage)(given, out);
    return 0;
  }
  syntax::answer found = solve(input_text(given), given);
  write(out, found, given);
  return 0;
}

}  // namespace skewfactor::shell
