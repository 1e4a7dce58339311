#include <nlohmann/json.hpp>
#include "ginac_ext/syntax/notation.h"

namespace skewfactor::syntax {
namespace {

using lines = std::vector<std::string>;

/// SymPy's CRootOf numbers the complex roots otherwise, and takes rational coefficients only.
constexpr const char* root_class = R"(
class rootof(sp.Function):
    """rootof(n, *coefficients): real roots ascending, then by real and imaginary part."""

    is_commutative = True

    def _eval_evalf(self, prec: int) -> sp.Expr | None:
        if self.free_symbols:
            return None
        with mpmath.workprec(4 * prec + 64):
            c = [sp.sympify(multiply_out(x, mpmath.mp.dps))._to_mpmath(mpmath.mp.prec) for x in self.args[1:]]
            roots = mpmath.polyroots(c, maxsteps=50 * prec, extraprec=16 * prec)
            grid = [(mpmath.nint(z.real * 2**prec + 0.1), mpmath.nint(z.imag * 2**prec), z) for z in roots]
            _, y, z = sorted(grid, key=lambda g: (g[1] != 0, g[0], g[1]))[int(self.args[0])]
            return sp.Expr._from_mpmath(z if y else mpmath.mpf(z.real), prec)

)";

constexpr const char* multiplication = R"(
def multiply_out(e: sp.Expr, digits: int | None = None) -> sp.Expr:
    """e as a sum of real multiples of the units, exactly or with that many digits."""
    size = len(_units)
    known: dict = {}

    def times(x: sp.Matrix, y: sp.Matrix) -> sp.Matrix:
        z = sp.zeros(size, y.cols)
        for a in (a for a in range(size) if x[a] != 0):
            for b, (unit, weight) in enumerate(_table[a]):
                z[unit, :] += weight * x[a] * y[b, :]
        return z.expand()

    def value(x: sp.Expr) -> sp.Matrix:
        one = sp.eye(size)[:, 0]
        if x in _units[1:]:
            return sp.eye(size)[:, _units.index(x)]
        if not x.has(*_units[1:]):
            return (x.evalf(digits) if digits else x) * one
        parts = [known[y] if y in known else known.setdefault(y, value(y)) for y in x.args]
        if x.is_Add:
            return sum(parts[1:], parts[0])
        if x.is_Mul:
            return functools.reduce(times, parts)
        if x.is_Pow and x.exp.is_Integer:
            base = parts[0] if x.exp > 0 else times(parts[0], sp.eye(size)).LUsolve(one)
            return functools.reduce(times, [base] * abs(x.exp))
        return value(x.func(*[part[0] for part in parts]))

    return sum(c * unit for c, unit in zip(value(sp.sympify(e)), _units))

)";

class sympy_writer : public infix_writer {
 public:
  explicit sympy_writer(const core::algebra_table& algebra) : algebra_(algebra) {}

  /// A name that Python or the module has taken gets an underscore.
  static std::string identifier(const std::string& name) {
    static const std::set<std::string> taken{
        "False",      "None",   "True",      "abs",    "and",       "as",           "assert",
        "async",      "await",  "break",     "class",  "continue",  "def",          "del",
        "dict",       "elif",   "else",      "empty",  "enumerate", "except",       "finally",
        "for",        "from",   "functools", "global", "if",        "import",       "in",
        "int",        "is",     "lambda",    "len",    "mpmath",    "multiply_out", "nonlocal",
        "not",        "or",     "pass",      "raise",  "range",     "reason",       "results",
        "return",     "sorted", "sp",        "status", "sum",       "truncated",    "try",
        "unresolved", "while",  "with",      "yield",  "zip"};
    return taken.contains(name) || name.starts_with('_') || name.ends_with('_') ? name + "_" : name;
  }

  /// The names that were used and not defined.
  std::set<std::string> symbols;
  std::set<std::string> defined;
  bool uses_roots = false;

 private:
  /// A number that Python's own arithmetic must not touch.
  std::string exact(const node& x, const std::string& text) {
    const bool is_plain =
        x.kind == node_kind::number && x.text.find_first_not_of("0123456789") == std::string::npos;
    return is_plain ? "sp.Integer(" + text + ")" : text;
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
        {"abs", "Abs"}, {"real_part", "re"}, {"imag_part", "im"}};
    if (x.text != "rootof")
      return "sp." + (names.contains(x.text) ? names.at(x.text) : x.text) + "(" +
             joined(x.operands) + ")";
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
        return x.text.find_first_of(".eE") == std::string::npos
                   ? x.text
                   : "sp.Float(\"" + x.text + "\", \"\")";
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
  const auto list = [&](const lines& plain) {
    std::string all;
    for (const std::string& entry : plain) all += (all.empty() ? "" : ", ") + write(entry);
    return "[" + all + "]";
  };
  const auto quoted = [](const std::string& words) { return nlohmann::json(words).dump(); };
  std::ostringstream body;
  body << "status = " << quoted(name_of(text.status)) << "\nreason = " << quoted(text.reason)
       << "\ntruncated = " << (text.has_more ? "True" : "False") << "\nunresolved = [";
  for (const case_text& open : text.unresolved) body << list(open.premises) << ", ";
  body << "]\nresults = []\n";
  for (const result_text& result : text.results) {
    for (const core::text_definition& d : result.definitions) {
      body << sympy_writer::identifier(d.name) << " = " << write(d.text) << '\n';
      write.defined.insert(d.name);
    }
    const lines conditions = result.all_conditions();
    body << "results.append({\"parameters\": " << list(result.parameters);
    body << ", \"conditions\": " << list(conditions);
    if (result.kind.empty()) {
      body << ", \"cofactor\": " << write(result.cofactor)
           << ", \"leading\": " << write(result.leading) << ", \"factors\": " << list(result.values)
           << "})\n";
    } else {
      body << ", \"zero\": " << write(result.values.front())
           << ", \"kind\": " << quoted(result.kind) << "})\n";
    }
  }
  write.symbols.insert(text.variable);
  if (!text.title.empty()) out << "# " << text.title << '\n';
  for (const std::string& note : text.notes) out << "# note: " << note << '\n';
  out << "import functools\n\n"
      << (write.uses_roots ? "import mpmath\n" : "") << "import sympy as sp\n\n";
  for (const std::string& name : write.symbols) {
    out << sympy_writer::identifier(name) << " = sp.Symbol(\"" << name << "\", real=True)\n";
  }
  write_algebra(out, algebra);
  out << multiplication << (write.uses_roots ? root_class : "") << '\n' << body.str();
}

}  // namespace skewfactor::syntax
