#include "ginac_ext/print/notation.h"
#include "ginac_ext/print/record_printer.h"
#include "libfactor/text/simplifier.h"

namespace skewfactor::print {
namespace {

/// `Root` orders the complex roots otherwise.
constexpr const char* root_function =
    "rootof[p_, x_, n_] /; VectorQ[CoefficientList[p, x], NumericQ] :=\n"
    "  SortBy[x /. Solve[p == 0, x],\n"
    "    {RootReduce[Im[#]] =!= 0 &, N[RootReduce[Re[#]], 200] &, N[RootReduce[Im[#]], 200] &}][[n "
    "+ 1]];\n";

constexpr const char* conjugate_function =
    "conjugate[x : _Plus | _Times] := conjugate /@ x;\n"
    "conjugate[x_NonCommutativeMultiply] := Reverse[conjugate /@ x];\n"
    "conjugate[x_^n_] := conjugate[x]^n;\n"
    "conjugate[x_] := x;\n";

using core::expression_kind;

class mathematica_printer : public core::infix_printer {
 public:
  /// Null unless the elements of the answer are matrices.
  const core::algebra_table* matrices = nullptr;
  bool uses_roots = false;
  bool uses_conjugates = false;

 private:
  /// Mathematica would add a number to each entry of a matrix.
  std::string sum(const core::expression_node& x) override {
    if (matrices == nullptr || !is_matrix(x)) return infix_printer::sum(x);
    const std::string one = "*IdentityMatrix[" + std::to_string(matrices->matrix_size()) + "]";
    std::vector<std::string> terms;
    terms.reserve(x.operands.size());
    for (const core::expression& term : x.operands)
      terms.push_back(is_matrix(*term) ? (*this)(term) : factor(term) + one);
    return core::join(terms, " + ");
  }

  std::string relation(const core::expression_node& x) override {
    const core::expression unit = core::said_to_be_invertible(x);
    const bool has_determinant = unit && matrices != nullptr && matrices->entry_dimension() < 4;
    return has_determinant ? "Det[" + (*this)(unit) + "] != 0" : infix_printer::relation(x);
  }

  /// `**` binds more tightly than `*` and `/`, so the real factors go first.
  std::string product(const core::expression_node& x) override {
    std::string real;
    std::string ordered;
    for (const core::expression& operand : x.operands) {
      if (commutes(operand)) {
        real += (real.empty() ? "" : "*") + factor(operand);
      } else {
        ordered += (ordered.empty() ? "" : matrices != nullptr ? " . " : " ** ") + divisor(operand);
      }
    }
    return real + (real.empty() || ordered.empty() ? "" : "*") + ordered;
  }

  std::string power(const core::expression_node& x) override {
    if (matrices == nullptr || commutes(x.operands[0])) return infix_printer::power(x);
    if (matrices->entry_dimension() == 4)
      throw input_error(
          "Mathematica cannot invert a matrix of quaternions; take evalf of the answer");
    return "MatrixPower[" + joined(x.operands) + "]";
  }

  std::string list(const core::expression_node& x) override {
    return "{" + joined(x.operands) + "}";
  }

  static std::string name(std::string text) {
    if (text == "Euler") return "EulerGamma";
    if (text == "Pi" || text == "I" || text == "Catalan") return text;
    std::replace(text.begin(), text.end(), '_', '$');
    // The built-in names start with a capital, or with `$`, a capital and at least two more
    // letters.
    const auto is_letter = [&](std::size_t n) {
      return n < text.size() && std::isalpha(text[n]) != 0;
    };
    const bool has_capital = std::isupper(text[0]) != 0;
    if ((has_capital && is_letter(1) && is_letter(2)) || text[0] == '$' || text == "results" ||
        text == "rootof")
      return "S$" + text;
    return has_capital ? "$" + text : text;
  }

  std::string call(const core::expression_node& x) override {
    static const std::map<std::string, std::string> names{
        {"real_part", "Re"},  {"imag_part", "Im"},  {"acos", "ArcCos"},     {"asin", "ArcSin"},
        {"atan", "ArcTan"},   {"acosh", "ArcCosh"}, {"asinh", "ArcSinh"},   {"atanh", "ArcTanh"},
        {"rootof", "rootof"}, {"tgamma", "Gamma"},  {"lgamma", "LogGamma"}, {"csgn", "Sign"},
        {"psi", "PolyGamma"}};
    if (const core::expression spelled = core::spelled_out(x)) return base(spelled);
    if (x.text == "conjugate" && !commutes(x.operands[0])) {
      uses_conjugates = true;
      return "conjugate[" + joined(x.operands) + "]";
    }
    uses_roots = uses_roots || x.text == "rootof";
    if (x.text == "atan2")
      return "ArcTan[" + joined({x.operands.rbegin(), x.operands.rend()}) + "]";
    if (x.text == "Li2") return "PolyLog[2, " + joined(x.operands) + "]";
    if (!names.contains(x.text) && !has_usual_name(x))
      throw input_error("the function " + x.text + " has no form in Mathematica");
    const std::string capital = static_cast<char>(std::toupper(x.text[0])) + x.text.substr(1);
    return (names.contains(x.text) ? names.at(x.text) : capital) + "[" + joined(x.operands) + "]";
  }

  std::string leaf(const core::expression_node& x) override {
    if (x.kind == expression_kind::foreign)
      throw input_error(x.text + " has no form in Mathematica");
    if (x.kind != expression_kind::number) return name(x.text);
    const std::size_t mark = x.text.find_first_of("eE");
    return mark == std::string::npos ? x.text
                                     : x.text.substr(0, mark) + "*^" + x.text.substr(mark + 1);
  }
};

void write_mathematica(std::ostream& out, const written_answer& text) {
  mathematica_printer write;
  write.matrices = matrices_in(text, "Mathematica");
  record_printer record({"{", "}", "<|", "|>", " -> ", ", ", "None"}, write);
  std::ostringstream body;
  const auto define = [&](const std::vector<core::definition>& definitions) {
    for (const core::definition& d : definitions)
      body << write(d.name) << " = " << write(d.value) << ";\n";
  };
  define(text.elements);
  body << "results = {};\n";
  for (const written_result& result : text.results) {
    define(result.definitions);
    body << "AppendTo[results, " << record.text_of(result) << "];\n";
  }
  define(text.certificate_definitions);
  std::vector<std::string> notes;
  notes.reserve(text.notes.size());
  for (const phrase& note : text.notes) notes.push_back(in_quotes(to_text(note)));
  body << "<|\"algebra\" -> " << in_quotes(text.algebra->name()) << ", \"status\" -> "
       << in_quotes(name_of(text.status)) << ", \"reason\" -> " << in_quotes(to_text(text.reason))
       << ", \"notes\" -> {" << core::join(notes, ", ") << "}, \"truncated\" -> "
       << (text.has_more ? "True" : "False") << ", \"unresolved\" -> "
       << record.text_of(text.unresolved);
  if (!text.certificate.empty())
    body << ", \"certificate\" -> " << record.text_of(text.certificate);
  if (write.uses_conjugates) {
    for (std::size_t n = 0; n < text.algebra->dimension(); ++n) {
      const std::string& unit = text.algebra->unit_name(n);
      if (text.algebra->conjugation_negates(n) && unit.find('*') == std::string::npos)
        out << "conjugate[" << unit << "] = -" << unit << ";\n";
    }
    out << conjugate_function;
  }
  out << (write.uses_roots ? root_function : "") << body.str() << ", \"results\" -> results|>\n";
}

}  // namespace

const notation mathematica{"--mathematica",
                           "Answer in the syntax of Mathematica",
                           "print_mathematica(e)",
                           "Prints Mathematica syntax.",
                           "print_mathematica(sqrt(2)*i);",
                           [](const core::expression& x) { return mathematica_printer()(x); },
                           write_mathematica};

}  // namespace skewfactor::print
