#include "ginac_ext/print/notation.h"
#include "ginac_ext/print/record_printer.h"
#include "ginac_ext/print/sympy_runtime.h"
#include "libfactor/base/limits.h"
#include "libfactor/text/simplifier.h"

namespace skewfactor::print {
namespace {

using core::expression_kind;

class sympy_printer : public core::infix_printer {
 public:
  /// A name that Python or the module has taken gets an underscore.
  static std::string identifier(const std::string& name) {
    constexpr std::string_view taken =
        " ArithmeticError False None True abs all and as assert async await bool break certificate "
        "class continue def del dict elif else empty entries enumerate except finally for from "
        "functools "
        "global hasattr if import in int is lambda len list max mpmath multiply_out nonlocal not "
        "or pass raise range reason results return rootof sorted sp status sum sys truncated try "
        "tuple unresolved while with yield zip ";
    const bool is_taken = taken.find(" " + name + " ") != std::string_view::npos;
    return is_taken || name.starts_with('_') || name.ends_with('_') ? name + "_" : name;
  }

  /// The names that were used and not defined.
  std::set<std::string> symbols;
  std::set<std::string> defined;
  /// Null unless the elements of the answer are matrices.
  const core::algebra_table* matrices = nullptr;
  bool uses_roots = false;
  bool uses_conjugates = false;
  bool holds_matrices = false;
  /// The most characters of a number.
  std::size_t longest_number = 0;

 private:
  /// Keeps Python's own arithmetic off a whole number.
  static std::string exact(const core::expression& x, const std::string& text) {
    const bool is_whole = x->kind == expression_kind::number &&
                          x->text.find_first_not_of("0123456789") == std::string::npos;
    return is_whole ? "sp.Integer(" + text + ")" : text;
  }

  /// SymPy's operators would multiply matrices out, which takes minutes where they hold radicals.
  bool is_held(const core::expression_node& x) {
    const bool holds = matrices != nullptr && is_matrix(x);
    holds_matrices = holds_matrices || holds;
    return holds;
  }

  /// Python's compiler nests a chain of operators, and has a limit on the depth.
  std::string sum(const core::expression_node& x) override {
    if (!is_held(x)) {
      return x.operands.size() <= limits::python_terms ? infix_printer::sum(x)
                                                       : "sp.Add(" + joined(x.operands) + ")";
    }
    const std::string one = ", sp.Identity(" + std::to_string(matrices->matrix_size()) + "))";
    std::vector<std::string> terms;
    terms.reserve(x.operands.size());
    for (const core::expression& term : x.operands)
      terms.push_back(is_matrix(*term) ? (*this)(term) : "sp.MatMul(" + (*this)(term) + one);
    return "sp.MatAdd(" + core::join(terms, ", ") + ")";
  }

  std::string negation(const core::expression_node& x) override {
    return is_held(x) ? "sp.MatMul(-1, " + joined(x.operands) + ")" : infix_printer::negation(x);
  }

  std::string product(const core::expression_node& x) override {
    return is_held(x) ? "sp.MatMul(" + joined(x.operands) + ")" : infix_printer::product(x);
  }

  std::string quotient(const core::expression_node& x) override {
    if (!is_held(x))
      return exact(x.operands[0], factor(x.operands[0])) + "/" + divisor(x.operands[1]);
    return "sp.MatMul(sp.Integer(1)/" + divisor(x.operands[1]) + ", " + (*this)(x.operands[0]) +
           ")";
  }

  std::string power(const core::expression_node& x) override {
    if (!is_held(x)) return exact(x.operands[0], base(x.operands[0])) + "**" + base(x.operands[1]);
    if (matrices->entry_dimension() == 4)
      throw input_error("SymPy cannot invert a matrix of quaternions; take evalf of the answer");
    return "sp.MatPow(" + joined(x.operands) + ")";
  }

  std::string relation(const core::expression_node& x) override {
    static const std::map<std::string, std::string> names{{"==", "Eq"}, {"!=", "Ne"}, {"<", "Lt"},
                                                          {">", "Gt"},  {"<=", "Le"}, {">=", "Ge"}};
    const core::expression unit = core::said_to_be_invertible(x);
    if (unit && matrices != nullptr && matrices->entry_dimension() < 4)
      return "sp.Ne(sp.Determinant(" + (*this)(unit) + "), 0, evaluate=False)";
    return "sp." + names.at(x.text) + "(" + joined(x.operands) + ", evaluate=False)";
  }

  std::string list(const core::expression_node& x) override {
    const std::string rows = "[" + joined(x.operands) + "]";
    return matrices != nullptr && x.kind == expression_kind::matrix
               ? "sp.ImmutableMatrix(" + rows + ")"
               : rows;
  }

  std::string call(const core::expression_node& x) override {
    static const std::map<std::string, std::string> names{
        {"abs", "Abs("},        {"real_part", "re("},    {"imag_part", "im("},
        {"tgamma", "gamma("},   {"lgamma", "loggamma("}, {"csgn", "sign("},
        {"step", "Heaviside("}, {"Li2", "polylog(2, "}};
    if (const core::expression spelled = core::spelled_out(x)) return base(spelled);
    if (x.text == "conjugate" && !commutes(x.operands[0])) {
      uses_conjugates = true;
      return "conjugate(" + joined(x.operands) + ")";
    }
    if (x.text == "psi")
      return (x.operands.size() == 1 ? "sp.digamma(" : "sp.polygamma(") + joined(x.operands) + ")";
    if (names.contains(x.text)) return "sp." + names.at(x.text) + joined(x.operands) + ")";
    if (has_usual_name(x)) return "sp." + x.text + "(" + joined(x.operands) + ")";
    if (x.text != "rootof") throw input_error("the function " + x.text + " has no form in SymPy");
    uses_roots = true;
    return "rootof(" + (*this)(x.operands[2]) + ", *sp.Poly(multiply_out(" +
           (*this)(x.operands[0]) + "), " + (*this)(x.operands[1]) + ").all_coeffs())";
  }

  std::string leaf(const core::expression_node& x) override {
    static const std::map<std::string, std::string> constants{
        {"Pi", "sp.pi"}, {"I", "sp.I"}, {"Euler", "sp.EulerGamma"}, {"Catalan", "sp.Catalan"}};
    if (x.kind == expression_kind::foreign) throw input_error(x.text + " has no form in SymPy");
    if (x.kind == expression_kind::constant) return constants.at(x.text);
    if (x.kind == expression_kind::unit) return x.text;
    if (x.kind == expression_kind::number) {
      longest_number = std::max(longest_number, x.text.size());
      if (x.text.find_first_of(".eE") != std::string::npos)
        return "sp.Float(\"" + x.text + "\", \"\")";
      return x.text.size() > limits::python_digits ? "int(\"" + x.text + "\")" : x.text;
    }
    const auto is_letter = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
    if (x.text.find_first_not_of("0123456789") != 0 ||
        !std::all_of(x.text.begin(), x.text.end(), is_letter))
      throw input_error("'" + x.text + "' is no name that SymPy can take");
    if (!defined.contains(x.text)) symbols.insert(x.text);
    return identifier(x.text);
  }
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

void write_sympy(std::ostream& out, const written_answer& text) {
  sympy_printer write;
  write.matrices = matrices_in(text, "SymPy");
  record_printer record({"[", "]", "{", "}", ": ", ", ", "None"}, write);
  std::ostringstream body;
  const auto define = [&](const std::vector<core::definition>& definitions) {
    for (const core::definition& d : definitions) {
      body << sympy_printer::identifier(d.name->text) << " = " << write(d.value) << '\n';
      write.defined.insert(d.name->text);
    }
  };
  define(text.elements);
  body << "status = " << in_quotes(name_of(text.status))
       << "\nreason = " << in_quotes(to_text(text.reason))
       << "\ntruncated = " << (text.has_more ? "True" : "False")
       << "\nunresolved = " << record.text_of(text.unresolved) << "\nresults = []\n";
  for (const written_result& result : text.results) {
    define(result.definitions);
    body << "results.append(" << record.text_of(result) << ")\n";
  }
  define(text.certificate_definitions);
  if (!text.certificate.empty())
    body << "certificate = " << record.text_of(text.certificate) << '\n';
  write(text.variable);

  if (!text.title.empty()) out << "# " << text.title << '\n';
  for (const phrase& note : text.notes) out << "# note: " << to_text(note) << '\n';
  const bool has_long_number = write.longest_number > limits::python_digits;
  out << "import functools\n"
      << (has_long_number ? "import sys\n\n" : "\n") << (write.uses_roots ? "import mpmath\n" : "")
      << "import sympy as sp\n\n";
  if (has_long_number)
    out << "if hasattr(sys, \"set_int_max_str_digits\"):\n    sys.set_int_max_str_digits(0)\n";
  out << "# The digits that multiply_out carries beyond those that are asked for.\n_guard = "
      << limits::sympy_guard_digits + 2 * write.longest_number << '\n';
  for (const std::string& name : write.symbols) {
    if (text.algebra->find_unit(name))
      throw input_error("the symbol " + name + " has the name of a unit");
    out << sympy_printer::identifier(name) << " = sp.Symbol(\"" << name << "\", real=True)\n";
  }
  // SymPy has matrices, whose entries may be quaternions.
  write_algebra(out,
                text.algebra->matrix_size() > 0 ? core::algebra_table::named("H") : *text.algebra);
  if (write.uses_conjugates) {
    out << "_negated = [";
    for (std::size_t n = 0; n < text.algebra->dimension(); ++n) {
      if (text.algebra->conjugation_negates(n)) out << "_units[" << n << "], ";
    }
    out << "]\n" << sympy_conjugation;
  }
  out << sympy_multiplication << (write.holds_matrices ? sympy_entries : "")
      << (write.uses_roots ? sympy_roots : "") << '\n'
      << body.str();
}

}  // namespace

const notation sympy{"--sympy",
                     "Answer as a Python module for SymPy",
                     "print_sympy(e)",
                     "Prints SymPy syntax. A result or a set is a whole module.",
                     "print_sympy(t^2+4/5*i);",
                     [](const core::expression& x) { return sympy_printer()(x); },
                     write_sympy};

}  // namespace skewfactor::print
