#include "ginac_ext/shell/session.h"
#include "ginac_ext/shell/functions.h"
#include "ginac_ext/symbolic/exact_bridge.h"
#include "ginac_ext/syntax/answer_node.h"
#include "ginac_ext/syntax/parser.h"
#include "ginac_ext/syntax/pasted_answer.h"

namespace skewfactor::shell {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;
using syntax::node;
using syntax::node_kind;

namespace {

constexpr long most_digits = 100000;
constexpr long largest_factorial = 100000;

ex matrix_of(const GiNaC::exvector& rows) {
  GiNaC::lst all;
  for (const ex& row : rows) all.append(row);
  return GiNaC::lst_to_matrix(all);
}

ex entry_of(const ex& whole, const GiNaC::exvector& indices) {
  if (is_a<GiNaC::matrix>(whole) && indices.size() == 2) {
    const auto& m = ex_to<GiNaC::matrix>(whole);
    return m(index_below(indices[0], m.rows()), index_below(indices[1], m.cols()));
  }
  if (indices.size() != 1) throw input_error("this takes one index");
  if (is_a<lazy_node>(whole)) return as_value(whole[indices[0]]);
  return operands_of(whole).at(index_below(indices[0], whole.nops()));
}

/// The name before the `=`, and the rest, if that is what a printed answer looks like.
std::optional<std::pair<std::string, std::string>> as_pasted(const std::string& statement) {
  const std::size_t sign = statement.find('=');
  const std::size_t name_end = statement.find_first_of(" =");
  const bool is_assignment = sign != std::string::npos && statement[sign + 1] != '=' &&
                             statement.find_first_not_of(' ', name_end) == sign &&
                             is_name(statement.substr(0, name_end));
  const std::size_t start = is_assignment ? statement.find_first_not_of(" \n", sign + 1) : 0;
  const std::string rest = start == std::string::npos ? "" : statement.substr(start);
  std::istringstream lines(rest);
  bool is_first = true;
  for (std::string line; std::getline(lines, line);) {
    if (std::exchange(is_first, false) ? syntax::starts_answer(line)
                                       : syntax::continues_result(line)) {
      return std::pair(is_assignment ? statement.substr(0, name_end) : "", rest);
    }
  }
  return std::nullopt;
}

}  // namespace

session::session() : symbols{{"t", GiNaC::realsymbol("t")}} {}

std::string session::text(const ex& value) const { return syntax::expression_text(value, t()); }

void session::remember(const ex& value) {
  constexpr std::size_t remembered = 3;
  history_.insert(history_.begin(), value);
  history_.resize(std::min(history_.size(), remembered));
}

std::vector<std::string> session::names() const {
  std::vector<std::string> all;
  for (const GiNaC::symtab* table : {&variables_, &symbols}) {
    for (const auto& entry : *table) all.push_back(entry.first);
  }
  return all;
}

std::optional<ex> session::run(const std::string& statement, const syntax::place& at,
                               std::ostream& out) {
  out_ = &out;
  operand_.reset();
  const GiNaC::symtab before = variables_;
  try {
    if (const auto pasted = as_pasted(statement)) {
      const ex value = syntax::at_place(
          at, "", [&] { return syntax::read_pasted(pasted->second, home, symbols); });
      return pasted->first.empty() ? value : assign(pasted->first, value);
    }
    const syntax::vocabulary known = words();
    const auto is_call = [&](const std::string& name) {
      return is_function_name(name) || !(name.size() == 1 || variables_.contains(name) ||
                                         symbols.contains(name) || known.is_reserved(name));
    };
    const auto split = [&](const std::string& name) {
      return variables_.contains(name) || is_function_name(name) ? std::vector<std::string>()
                                                                 : known.split(name);
    };
    std::vector<syntax::token> tokens = syntax::tokenize(statement, at, true);
    name_algebras(tokens);
    const ex value = evaluate(syntax::read_tree(std::move(tokens), {is_call, split, true}));
    return value.is_equal(no_value()) ? std::nullopt : std::optional(value);
  } catch (...) {
    variables_ = before;
    throw;
  }
}

/// As in ginsh, a symbol in a stored value takes the value that it was given since.
ex session::with_variables(const ex& value, const std::string& except) const {
  GiNaC::exmap values;
  for (const auto& [name, assigned] : variables_) {
    const auto symbol = symbols.find(name);
    if (name != except && symbol != symbols.end() && !assigned.is_equal(value) &&
        value.has(symbol->second)) {
      values.emplace(symbol->second, assigned);
    }
  }
  return values.empty() ? value : substitute(value, values);
}

ex session::lookup(const std::string& name) {
  if (name == "Digits") return static_cast<long>(GiNaC::Digits);
  if (name == "FAIL") return GiNaC::fail();
  if (const auto found = variables_.find(name); found != variables_.end())
    return with_variables(found->second, name);
  if (name == "eps" && !internals::table(home).find_unit(name)) {
    throw input_error(home.name() + " has no unit eps; say algebra(DH); or algebra(DS); first");
  }
  return as_value(words().name(name));
}

ex session::assign(const std::string& name, const ex& value) {
  if (name == "Digits") {
    GiNaC::Digits = static_cast<long>(index_below(value, most_digits + 1));
    if (GiNaC::Digits == 0) GiNaC::Digits = 1;
    return static_cast<long>(GiNaC::Digits);
  }
  if (name == "t" || name == "FAIL" || words().is_reserved(name)) {
    throw input_error("'" + name + "' is " +
                      (name == "t" ? "the indeterminate" : "a unit or a constant") +
                      ", and cannot be assigned; subs puts values in");
  }
  return variables_[name] = value;
}

ex session::call(const node& x) {
  arguments given(*this, x);
  if (const shell_function* known = find_function(x.text)) {
    if (!known->is_lazy) given.evaluate_all();
    return syntax::at_place(x.at, x.text, [&] { return as_value(apply(*known, given)); });
  }
  given.evaluate_all();
  return syntax::at_place(x.at, x.text, [&] { return call_registered(x.text, given); });
}

ex session::combine(const node& x, const GiNaC::exvector& operands) {
  switch (x.kind) {
    case node_kind::number:
      return as_value(words().number(x.text));
    case node_kind::name:
      return lookup(x.text);
    case node_kind::string:
      return GiNaC::symbol("\"" + x.text + "\"");
    case node_kind::quote:
      return as_value(words().name(x.text));
    case node_kind::wildcard:
      if (operand_ && x.text == "0") return *operand_;
      return GiNaC::wild(index_below(as_value(words().number(x.text)), 1000));
    case node_kind::history:
      if (x.text.size() > history_.size()) throw input_error("there is no such earlier value");
      return with_variables(history_[x.text.size() - 1], "");
    case node_kind::assignment:
      return assign(x.text, operands[0]);
    case node_kind::power:
      return power(operands[0], operands[1]);
    case node_kind::factorial:
      if (holds_elements(operands[0])) throw input_error("'!' takes a number");
      if (is_a<GiNaC::numeric>(operands[0])) index_below(operands[0], largest_factorial + 1);
      return GiNaC::factorial(operands[0]);
    case node_kind::relation: {
      GiNaC::lst all;
      for (std::size_t n = 1; n < operands.size(); ++n) {
        all.append(syntax::make_relation(operands[n - 1], x.operands[n].sign.text, operands[n]));
      }
      return all.nops() == 1 ? all.op(0) : all;
    }
    default:
      return GiNaC::lst(operands.begin(), operands.end());
  }
}

ex session::evaluate(const node& x) {
  if (x.kind == node_kind::call) return call(x);
  const auto entries = [&](const node& list) {
    GiNaC::exvector all;
    all.reserve(list.operands.size());
    for (const node& operand : list.operands) all.push_back(evaluate(operand));
    return all;
  };
  if (x.kind == node_kind::index) {
    const ex whole = evaluate(x.operands[0]);
    const GiNaC::exvector indices = entries(x.operands[1]);
    return syntax::at_place(x.at, "[", [&] { return entry_of(whole, indices); });
  }
  if (x.kind == node_kind::list && x.text == "[") {
    GiNaC::exvector rows;
    for (const node& row : x.operands) {
      if (row.kind != node_kind::list || row.text != "[" || row.operands.empty()) break;
      const GiNaC::exvector all = entries(row);
      rows.emplace_back(GiNaC::lst(all.begin(), all.end()));
    }
    if (rows.empty() || rows.size() < x.operands.size()) {
      throw input_error(located(x.at, "a matrix is [[a, b], [c, d]], and a list is {a, b}"));
    }
    return matrix_of(rows);
  }
  const GiNaC::exvector operands = entries(x);
  if (x.kind != node_kind::sum && x.kind != node_kind::product) {
    return syntax::at_place(x.at, x.text, [&] { return combine(x, operands); });
  }
  ex total;
  for (std::size_t n = 0; n < operands.size(); ++n) {
    const syntax::token& sign = x.operands[n].sign;
    total = syntax::at_place(sign.at, sign.text, [&] {
      const ex next = sign.text == "-"   ? multiply(-1, operands[n])
                      : sign.text == "/" ? power(operands[n], -1)
                                         : operands[n];
      return n == 0                     ? ex(next)
             : x.kind == node_kind::sum ? add(total, next)
                                        : multiply(total, next);
    });
  }
  return total;
}

ex session::evaluate_with(const node& x, const ex& operand) {
  const std::optional<ex> outer = std::exchange(operand_, operand);
  ex value = evaluate(x);
  operand_ = outer;
  return value;
}

}  // namespace skewfactor::shell
