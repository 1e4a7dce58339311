#include "ginac_ext/parse/characters.h"
#include "ginac_ext/print/notation.h"

namespace skewfactor::syntax {
namespace {

using lines = std::vector<std::string>;
using tex_names = std::map<std::string, std::string>;

std::string escaped(const std::string& text) {
  std::string result;
  for (const char c : text) {
    static const std::map<char, std::string> table{
        {'^', "\\^{}"}, {'~', "\\~{}"}, {'\\', "\\textbackslash{}"}, {'<', "$<$"}, {'>', "$>$"}};
    if (std::string_view("#$%&_{}").find(c) != std::string_view::npos) result += '\\';
    result += table.contains(c) ? table.at(c) : std::string(1, c);
  }
  return result;
}

class latex_writer : public infix_writer {
 public:
  explicit latex_writer(const core::algebra_table& algebra, tex_names names = {})
      : algebra_(algebra), names_(std::move(names)) {}

 private:
  std::string parenthesized(const std::string& text) override {
    return "\\left(" + text + "\\right)";
  }

  std::string name(const std::string& text) const {
    static const std::map<std::string, std::string> constants{
        {"Pi", "\\pi"}, {"I", "\\mathrm{i}"}, {"Euler", "\\gamma_{\\mathrm{E}}"}};
    if (constants.contains(text)) return constants.at(text);
    if (is_unit(text, algebra_)) return algebra_.unit_latex(*algebra_.find_unit(text));
    if (names_.contains(text)) return names_.at(text);
    std::size_t end = text.find('_', 1);
    if (end == std::string::npos) end = text.find_last_not_of("0123456789") + 1;
    const std::string head = text.substr(0, end);
    const std::string tail = text.substr(end + (text[end] == '_' ? 1 : 0));
    const std::string letter = is_greek(head) ? "\\" + head
                               : head.size() == 1 && head != "_"
                                   ? head
                                   : "\\mathit{" + escaped(head) + "}";
    return tail.empty() ? letter : letter + "_{" + escaped(tail) + "}";
  }

  /// Our text divides by real numbers only, so a stroke may take in all that stands before it.
  std::string product(const node& x) override {
    std::string text;
    std::string bare;
    for (const node& operand : x.operands) {
      if (operand.sign.text == "/") {
        text = bare.insert(0, "\\frac{").append("}{").append((*this)(operand)).append("}");
        continue;
      }
      const std::string next = factor(operand);
      const bool is_first = text.empty();
      text += (is_first ? "" : next.find_first_of("0123456789") == 0 ? " \\cdot " : " ") + next;
      bare = is_first ? (*this)(operand) : text;
    }
    return text;
  }

  std::string call(const node& x) {
    static const std::map<std::string, std::string> commands{{"acos", "\\arccos"},
                                                             {"asin", "\\arcsin"},
                                                             {"atan", "\\arctan"},
                                                             {"real_part", "\\operatorname{Re}"},
                                                             {"imag_part", "\\operatorname{Im}"}};
    static const std::set<std::string> known{"cos", "sin",  "tan",  "exp",
                                             "log", "cosh", "sinh", "tanh"};
    const std::string inside = joined(x.operands);
    if (x.text == "sqrt") return "\\sqrt{" + inside + "}";
    if (x.text == "abs") return "\\left|" + inside + "\\right|";
    if (x.text == "conjugate") return "\\overline{" + inside + "}";
    return (commands.contains(x.text) ? commands.at(x.text)
            : known.contains(x.text)  ? "\\" + x.text
                                      : "\\operatorname{" + escaped(x.text) + "}") +
           parenthesized(inside);
  }

  std::string matrix(const node& x) {
    std::string text;
    for (const node& row : x.operands) {
      for (const node& entry : row.operands)
        text += (&entry == &row.operands.front() ? "" : " & ") + (*this)(entry);
      if (&row != &x.operands.back()) text += " \\\\ ";
    }
    return "\\begin{pmatrix} " + text + " \\end{pmatrix}";
  }

  std::string other(const node& x) override {
    static const std::map<std::string, std::string> relations{
        {"==", "="}, {"!=", "\\neq"}, {"<", "<"}, {">", ">"}, {"<=", "\\leq"}, {">=", "\\geq"}};
    switch (x.kind) {
      case node_kind::number: {
        const std::size_t mark = x.text.find_first_of("eE");
        return mark == std::string::npos
                   ? x.text
                   : x.text.substr(0, mark) + " \\cdot 10^{" + x.text.substr(mark + 1) + "}";
      }
      case node_kind::name:
        return name(x.text);
      case node_kind::call:
        return call(x);
      case node_kind::power:
        return base(x.operands[0]) + "^{" + (*this)(x.operands[1]) + "}";
      case node_kind::relation:
        return (*this)(x.operands[0]) + " " + relations.at(x.operands[1].sign.text) + " " +
               (*this)(x.operands[1]);
      case node_kind::list:
        return x.text == "[" ? matrix(x) : "\\left\\{" + joined(x.operands) + "\\right\\}";
      default:
        throw input_error("this value has no form in LaTeX");
    }
  }

  const core::algebra_table& algebra_;
  tex_names names_;
};

void append(lines& rows, const std::string& label, const lines& entries) {
  for (std::size_t n = 0; n < entries.size(); ++n) {
    const std::string word = "\\text{" + label + " }";
    rows.push_back("\\qquad " + (n == 0 ? word : "\\phantom{" + word + "}") + " " + entries[n]);
  }
}

void write_rows(std::ostream& out, const lines& rows) {
  out << "\\begin{align*}\n";
  for (const std::string& row : rows)
    out << "&" << row << (&row == &rows.back() ? "\n" : " \\\\\n");
  out << "\\end{align*}\n";
}

std::string inline_math(latex_writer& write, const std::string& plain) {
  return "$" + write(plain) + "$";
}

/// "modulo m, the remainder r is ...".
std::string sentence(latex_writer& write, const step_text& step) {
  return "modulo " + inline_math(write, step.quadratic) + ", " +
         (step.remainder.empty() ? ""
                                 : "the remainder " + inline_math(write, step.remainder) + " ") +
         escaped(step.remark);
}

lines equations(latex_writer& write, const std::vector<core::text_definition>& definitions) {
  lines all;
  for (const core::text_definition& d : definitions)
    all.push_back(write(d.name) + " = " + write(d.text));
  return all;
}

void write_steps(std::ostream& out, latex_writer& write, const std::vector<step_text>& steps) {
  if (steps.empty()) return;
  out << "\\begin{enumerate}\n";
  for (const step_text& step : steps) {
    out << "\\item " << sentence(write, step) << "; right factor";
    for (const std::string& factor : step.factors)
      out << (&factor == step.factors.data() ? " " : ", ") << inline_math(write, factor);
    out << ".\n";
  }
  out << "\\end{enumerate}\n";
}

void write_certificate(std::ostream& out, latex_writer& write, const answer_text& text) {
  if (text.certificate.empty()) return;
  out << "These steps fail:\n\\begin{itemize}\n";
  for (const step_text& step : text.certificate) {
    std::string found;
    for (const std::string& factor : step.factors)
      found += (found.empty() ? "(" : "*(") + factor + ")";
    out << "\\item "
        << (found.empty() ? "" : "after the right factor " + inline_math(write, found) + ", ")
        << sentence(write, step) << ".\n";
  }
  out << "\\end{itemize}\n";
  lines rows;
  append(rows, "where", equations(write, text.certificate_definitions));
  if (!rows.empty()) write_rows(out, rows);
}

}  // namespace

std::string to_latex(const std::string& plain, const core::algebra_table& algebra) {
  return latex_writer(algebra)(plain);
}

tex_names tex_names_in(const GiNaC::exvector& expressions) {
  tex_names names;
  for (const GiNaC::ex& e : expressions) {
    for (auto part = e.preorder_begin(); part != e.preorder_end(); ++part) {
      if (!GiNaC::is_a<GiNaC::symbol>(*part)) continue;
      const auto& x = GiNaC::ex_to<GiNaC::symbol>(*part);
      if (x.get_TeX_name() != GiNaC::symbol(x.get_name()).get_TeX_name())
        names.emplace(x.get_name(), "{" + x.get_TeX_name() + "}");
    }
  }
  return names;
}

void write_latex(std::ostream& out, const answer_text& text) {
  latex_writer write(core::algebra_table::named(text.algebra), text.tex_names);
  const auto all = [&](const lines& plain) {
    lines translated;
    for (const std::string& entry : plain) translated.push_back(write(entry));
    return translated;
  };
  const auto in_a_row = [&](const lines& plain) {
    std::string row;
    for (const std::string& entry : all(plain)) row += (row.empty() ? "" : ",\\; ") + entry;
    return row.empty() ? lines() : lines{row};
  };
  if (!text.title.empty()) out << "\\noindent " << escaped(text.title) << ".\n";
  for (const std::string& note : text.notes) out << "Note: " << escaped(note) << ".\n";
  if (!text.reason.empty()) out << "Reason: " << escaped(text.reason) << ".\n";
  for (const result_text& result : text.results) {
    const std::string kind =
        result.kind +
        (result.multiplicity > 1 ? ", multiplicity " + std::to_string(result.multiplicity) : "");
    lines rows{write(headline(result)) +
               (kind.empty() ? "" : " \\qquad \\text{(" + escaped(kind) + ")}")};
    if (result.cofactor != "1") append(rows, "with the cofactor", all({result.cofactor}));
    append(rows, "if", in_a_row(result.premises));
    append(rows, "for all real", in_a_row(result.parameters));
    append(rows, "with", all(result.conditions));
    append(rows, "where", equations(write, result.definitions));
    write_rows(out, rows);
    write_steps(out, write, result.steps);
  }
  if (text.has_more) out << "There are more.\n";
  lines rows;
  for (const case_text& empty : text.empty) append(rows, "none if", in_a_row(empty.premises));
  for (const case_text& open : text.unresolved)
    append(rows, "unresolved if", in_a_row(open.premises));
  if (!rows.empty()) write_rows(out, rows);
  write_certificate(out, write, text);
}

}  // namespace skewfactor::syntax
