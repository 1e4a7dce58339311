#include "ginac_ext/print/result_record.h"

namespace skewfactor::syntax {
namespace {

/// `Root` orders the complex roots otherwise.
constexpr const char* root_function =
    "rootof[p_, x_, n_] /; VectorQ[CoefficientList[p, x], NumericQ] :=\n"
    "  SortBy[x /. Solve[p == 0, x],\n"
    "    {RootReduce[Im[#]] =!= 0 &, N[RootReduce[Re[#]], 200] &, N[RootReduce[Im[#]], 200] &}][[n "
    "+ 1]];\n";

class mathematica_writer : public infix_writer {
 public:
  explicit mathematica_writer(const core::algebra_table& algebra) : algebra_(algebra) {}

  std::string define(const core::text_definition& d) {
    const node value = printed_tree(d.text);
    const std::string text = (*this)(value);
    if (!commutes(value)) elements_.insert(d.name);
    return (*this)(d.name) + " = " + text + ";\n";
  }

  bool uses_roots = false;

 private:
  bool commutes(const node& x) const {
    if (x.kind == node_kind::name) return !elements_.contains(x.text) && !is_unit(x.text, algebra_);
    return x.kind == node_kind::call || std::all_of(x.operands.begin(), x.operands.end(),
                                                    [&](const node& y) { return commutes(y); });
  }

  /// `**` binds more tightly than `*`, so the real factors go first.
  std::string product(const node& x) override {
    std::string real;
    std::string ordered;
    for (const node& operand : x.operands) {
      if (!commutes(operand)) {
        ordered += (ordered.empty() ? "" : " ** ") + factor(operand);
      } else {
        real += (real.empty() && operand.sign.text == "*" ? ""
                 : real.empty()                           ? "1/"
                                                          : operand.sign.text) +
                factor(operand);
      }
    }
    return real + (real.empty() || ordered.empty() ? "" : "*") + ordered;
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

  std::string call(const node& x) {
    static const std::map<std::string, std::string> names{
        {"real_part", "Re"},  {"imag_part", "Im"},  {"acos", "ArcCos"},     {"asin", "ArcSin"},
        {"atan", "ArcTan"},   {"acosh", "ArcCosh"}, {"asinh", "ArcSinh"},   {"atanh", "ArcTanh"},
        {"rootof", "rootof"}, {"tgamma", "Gamma"},  {"lgamma", "LogGamma"}, {"csgn", "Sign"},
        {"psi", "PolyGamma"}};
    uses_roots = uses_roots || x.text == "rootof";
    if (x.text == "atan2")
      return "ArcTan[" + joined({x.operands.rbegin(), x.operands.rend()}) + "]";
    if (x.text == "Li2") return "PolyLog[2, " + joined(x.operands) + "]";
    if (!names.contains(x.text) && !has_usual_name(x))
      throw input_error("the function " + x.text + " has no form in Mathematica");
    const std::string capital = static_cast<char>(std::toupper(x.text[0])) + x.text.substr(1);
    return (names.contains(x.text) ? names.at(x.text) : capital) + "[" + joined(x.operands) + "]";
  }

  std::string other(const node& x) override {
    switch (x.kind) {
      case node_kind::number: {
        const std::size_t mark = x.text.find_first_of("eE");
        return mark == std::string::npos ? x.text
                                         : x.text.substr(0, mark) + "*^" + x.text.substr(mark + 1);
      }
      case node_kind::name:
        return name(x.text);
      case node_kind::call:
        return call(x);
      case node_kind::power:
        return base(x.operands[0]) + "^" + base(x.operands[1]);
      case node_kind::relation:
        return (*this)(x.operands[0]) + " " + x.operands[1].sign.text + " " +
               (*this)(x.operands[1]);
      case node_kind::list:
        return "{" + joined(x.operands) + "}";
      default:
        throw input_error("this value has no form in Mathematica");
    }
  }

  const core::algebra_table& algebra_;
  /// The definitions that hold units.
  std::set<std::string> elements_;
};

}  // namespace

std::string to_mathematica(const std::string& plain, const core::algebra_table& algebra) {
  return mathematica_writer(algebra)(plain);
}

void write_mathematica(std::ostream& out, const answer_text& text) {
  mathematica_writer write(core::algebra_table::named(text.algebra));
  record_writer record(write, {"{", "}", "<|", "|>", " -> ", "None"});
  const auto quoted = record_writer::quoted;
  std::ostringstream body;
  body << "results = {};\n";
  for (const result_text& result : text.results) {
    for (const core::text_definition& d : result.definitions) body << write.define(d);
    body << "AppendTo[results, " << record(result) << "];\n";
  }
  for (const core::text_definition& d : text.certificate_definitions) body << write.define(d);
  const std::string certificate =
      text.certificate.empty() ? "" : ", \"certificate\" -> " + record(text.certificate);
  const std::string unresolved = record(text.unresolved);
  std::string notes;
  for (const std::string& note : text.notes) notes += (notes.empty() ? "" : ", ") + quoted(note);
  out << (write.uses_roots ? root_function : "") << body.str() << "<|\"algebra\" -> "
      << quoted(text.algebra) << ", \"status\" -> " << quoted(name_of(text.status))
      << ", \"reason\" -> " << quoted(text.reason) << ", \"notes\" -> {" << notes
      << "}, \"truncated\" -> " << (text.has_more ? "True" : "False") << ", \"unresolved\" -> "
      << unresolved << certificate << ", \"results\" -> results|>\n";
}

}  // namespace skewfactor::syntax
