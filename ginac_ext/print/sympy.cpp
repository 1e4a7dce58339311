#include "ginac_ext/print/result_record.h"
#include "ginac_ext/print/sympy_runtime.h"

namespace skewfactor::syntax {
namespace {

/// Python refuses to read or print an integer of over 4,300 digits, unless it is told to.
constexpr std::size_t long_number = 1000;

class sympy_writer : public infix_writer {
 public:
  explicit sympy_writer(const core::algebra_table& algebra) : algebra_(algebra) {}

  /// A name that Python or the module has taken gets an underscore.
  static std::string identifier(const std::string& name) {
    static const std::set<std::string> taken{"ArithmeticError",
                                             "False",
                                             "None",
                                             "True",
                                             "abs",
                                             "all",
                                             "and",
                                             "as",
                                             "assert",
                                             "async",
                                             "await",
                                             "bool",
                                             "break",
                                             "certificate",
                                             "class",
                                             "continue",
                                             "def",
                                             "del",
                                             "dict",
                                             "elif",
                                             "else",
                                             "empty",
                                             "enumerate",
                                             "except",
                                             "finally",
                                             "for",
                                             "from",
                                             "functools",
                                             "global",
                                             "hasattr",
                                             "if",
                                             "import",
                                             "in",
                                             "int",
                                             "is",
                                             "lambda",
                                             "len",
                                             "list",
                                             "max",
                                             "mpmath",
                                             "multiply_out",
                                             "nonlocal",
                                             "not",
                                             "or",
                                             "pass",
                                             "raise",
                                             "range",
                                             "reason",
                                             "results",
                                             "return",
                                             "rootof",
                                             "sorted",
                                             "sp",
                                             "status",
                                             "sum",
                                             "sys",
                                             "truncated",
                                             "try",
                                             "tuple",
                                             "unresolved",
                                             "while",
                                             "with",
                                             "yield",
                                             "zip"};
    return taken.contains(name) || name.starts_with('_') || name.ends_with('_') ? name + "_" : name;
  }

  /// The names that were used and not defined.
  std::set<std::string> symbols;
  std::set<std::string> defined;
  bool uses_roots = false;
  /// The most characters of a number.
  std::size_t longest_number = 0;

 private:
  /// A number that Python's own arithmetic must not touch.
  std::string exact(const node& x, const std::string& text) {
    const bool is_plain =
        x.kind == node_kind::number && x.text.find_first_not_of("0123456789") == std::string::npos;
    return is_plain ? "sp.Integer(" + text + ")" : text;
  }

  /// Python's compiler nests a chain of operators, and has a limit on the depth.
  std::string sum(const node& x) override {
    constexpr std::size_t longest_chain = 100;
    if (x.operands.size() <= longest_chain) return infix_writer::sum(x);
    std::string terms;
    for (const node& term : x.operands)
      terms += (terms.empty() ? "" : ", ") +
               (term.sign.text == "-" ? "-" + factor(term) : (*this)(term));
    return "sp.Add(" + terms + ")";
  }

  std::string product(const node& x) override {
    const auto divides = [](const node& operand) { return operand.sign.text == "/"; };
    std::string text = factor(x.operands.front());
    if (std::any_of(x.operands.begin(), x.operands.end(), divides))
      text = exact(x.operands.front(), text);
    for (std::size_t n = 1; n < x.operands.size(); ++n)
      text += x.operands[n].sign.text + factor(x.operands[n]);
    return text;
  }

  std::string call(const node& x) {
    static const std::map<std::string, std::string> names{
        {"abs", "Abs("},        {"real_part", "re("},    {"imag_part", "im("},
        {"tgamma", "gamma("},   {"lgamma", "loggamma("}, {"csgn", "sign("},
        {"step", "Heaviside("}, {"Li2", "polylog(2, "}};
    if (x.text == "psi")
      return (x.operands.size() == 1 ? "sp.digamma(" : "sp.polygamma(") + joined(x.operands) + ")";
    if (names.contains(x.text)) return "sp." + names.at(x.text) + joined(x.operands) + ")";
    if (has_usual_name(x)) return "sp." + x.text + "(" + joined(x.operands) + ")";
    if (x.text != "rootof") throw input_error("the function " + x.text + " has no form in SymPy");
    uses_roots = true;
    return "rootof(" + (*this)(x.operands[2]) + ", *sp.Poly(multiply_out(" +
           (*this)(x.operands[0]) + "), " + (*this)(x.operands[1]) + ").all_coeffs())";
  }

  std::string other(const node& x) override {
    static const std::map<std::string, std::string> constants{
        {"Pi", "sp.pi"}, {"I", "sp.I"}, {"Euler", "sp.EulerGamma"}, {"Catalan", "sp.Catalan"}};
    static const std::map<std::string, std::string> relations{
        {"==", "Eq"}, {"!=", "Ne"}, {"<", "Lt"}, {">", "Gt"}, {"<=", "Le"}, {">=", "Ge"}};
    switch (x.kind) {
      case node_kind::number:
        longest_number = std::max(longest_number, x.text.size());
        if (x.text.find_first_of(".eE") != std::string::npos)
          return "sp.Float(\"" + x.text + "\", \"\")";
        return x.text.size() > long_number ? "int(\"" + x.text + "\")" : x.text;
      case node_kind::name:
        if (constants.contains(x.text)) return constants.at(x.text);
        if (!defined.contains(x.text) && !is_unit(x.text, algebra_)) symbols.insert(x.text);
        return identifier(x.text);
      case node_kind::call:
        return call(x);
      case node_kind::power:
        return exact(x.operands[0], base(x.operands[0])) + "**" + base(x.operands[1]);
      case node_kind::relation:
        return "sp." + relations.at(x.operands[1].sign.text) + "(" + joined(x.operands) +
               ", evaluate=False)";
      case node_kind::list:
        return "[" + joined(x.operands) + "]";
      default:
        throw input_error("this value has no form in SymPy");
    }
  }

  const core::algebra_table& algebra_;
};

void write_algebra(std::ostream& out, const core::algebra_table& algebra) {
  std::string units = "sp.Integer(1)";
  for (std::size_t n = 1; n < algebra.dimension(); ++n) {
    const std::string& name = algebra.unit_name(n);
    if (name.find('*') == std::string::npos)
      out << name << " = sp.Symbol(\"" << name << "\", commutative=False)\n";
    units += ", " + name;
  }
  out << "_units = [" << units
      << "]\n# The unit and the weight of each product of two units.\n_table = [\n";
  for (std::size_t a = 0; a < algebra.dimension(); ++a) {
    for (std::size_t b = 0; b < algebra.dimension(); ++b) {
      const core::algebra_table::product& unit = algebra.times(a, b);
      const std::string weight = unit.weight.is_integer()
                                     ? unit.weight.text()
                                     : "sp.Rational(\"" + unit.weight.text() + "\")";
      out << (b == 0 ? "    [(" : ", (") << unit.unit << ", " << weight << ")";
    }
    out << "],\n";
  }
  out << "]\n\n";
}

}  // namespace

std::string to_sympy(const std::string& plain, const core::algebra_table& algebra) {
  return sympy_writer(algebra)(plain);
}

void write_sympy(std::ostream& out, const answer_text& text) {
  const core::algebra_table& algebra = core::algebra_table::named(text.algebra);
  sympy_writer write(algebra);
  record_writer record(write, {"[", "]", "{", "}", ": ", "None"});
  std::ostringstream body;
  const auto define = [&](const std::vector<core::text_definition>& definitions) {
    for (const core::text_definition& d : definitions) {
      body << sympy_writer::identifier(d.name) << " = " << write(d.text) << '\n';
      write.defined.insert(d.name);
    }
  };
  body << "status = " << record_writer::quoted(name_of(text.status))
       << "\nreason = " << record_writer::quoted(text.reason)
       << "\ntruncated = " << (text.has_more ? "True" : "False")
       << "\nunresolved = " << record(text.unresolved) << "\nresults = []\n";
  for (const result_text& result : text.results) {
    define(result.definitions);
    body << "results.append(" << record(result) << ")\n";
  }
  define(text.certificate_definitions);
  if (!text.certificate.empty()) body << "certificate = " << record(text.certificate) << '\n';
  if (printed_tree(text.variable).text != text.variable ||
      printed_tree(text.variable).kind != node_kind::name)
    throw input_error("'" + text.variable + "' is no name that SymPy can take");
  write.symbols.insert(text.variable);
  if (!text.title.empty()) out << "# " << text.title << '\n';
  for (const std::string& note : text.notes) out << "# note: " << note << '\n';
  const bool has_long_number = write.longest_number > long_number;
  out << "import functools\n"
      << (has_long_number ? "import sys\n\n" : "\n") << (write.uses_roots ? "import mpmath\n" : "")
      << "import sympy as sp\n\n";
  if (has_long_number)
    out << "if hasattr(sys, \"set_int_max_str_digits\"):\n    sys.set_int_max_str_digits(0)\n";
  constexpr std::size_t least_guard = 15;
  out << "# The digits that multiply_out carries beyond those that are asked for.\n_guard = "
      << least_guard + 2 * write.longest_number << '\n';
  for (const std::string& name : write.symbols) {
    out << sympy_writer::identifier(name) << " = sp.Symbol(\"" << name << "\", real=True)\n";
  }
  write_algebra(out, algebra);
  out << sympy_multiplication << (write.uses_roots ? sympy_roots : "") << '\n' << body.str();
}

}  // namespace skewfactor::syntax
