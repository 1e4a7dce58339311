#include "ginac_ext/store/pasted_values.h"

#include "ginac_ext/parse/evaluation.h"
#include "ginac_ext/parse/parser.h"
#include "ginac_ext/print/plain.h"
#include "ginac_ext/symbolic/matrix_elements.h"
#include "ginac_ext/symbolic/symbolic_node.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/ex_forms.h"
#include "libfactor/bridge/rootof.h"
#include "libfactor/regions/domain.h"

namespace skewfactor::store {
namespace {

using syntax::node;
using syntax::node_kind;

std::vector<node> operands_if(node_kind kind, node x) {
  if (x.kind == kind) return x.operands;
  x.sign = {};
  return {x};
}

bool mentions(const node& x, const std::string& name) {
  if (x.kind == node_kind::name) return x.text == name;
  const auto inside = [&](const node& y) { return mentions(y, name); };
  return x.text != "rootof" && std::any_of(x.operands.begin(), x.operands.end(), inside);
}

/// The first call or name with this text in x; null if there is none.
const node* arc_in(const node& x, const std::string& name) {
  if (x.text == name && (x.kind == node_kind::call || x.kind == node_kind::name)) return &x;
  for (const node& part : x.operands) {
    if (const node* found = arc_in(part, name)) return found;
  }
  return nullptr;
}

bool holds_name(const node& x) {
  return (x.kind == node_kind::name && x.text != "Pi") ||
         std::any_of(x.operands.begin(), x.operands.end(), holds_name);
}

/// Is x the cosine or sine of an angle as de Moivre's formula gives it? Its field is too large to
/// compute in.
bool is_de_moivre(const node& x) {
  if (x.kind != node_kind::call || (x.text != "cos" && x.text != "sin") || x.operands.size() != 1)
    return false;
  return arc_in(x, "acos") != nullptr || (arc_in(x, "Pi") != nullptr && !holds_name(x));
}

/// x with the constant `Euler` in the place of one part.
node without(const node& x, const node* part) {
  if (&x == part) return {node_kind::name, "Euler", x.at, {}, x.sign};
  node copy = x;
  for (std::size_t n = 0; n < x.operands.size(); ++n)
    copy.operands[n] = without(x.operands[n], part);
  return copy;
}

}  // namespace

pasted_values::pasted_values(const algebra& home, GiNaC::symtab& symbols, record& into)
    : record_(into), symbols_(symbols), scope_(symbols), words_(home, scope_) {
  const core::algebra_table& table = internals::table(home);
  if (table.matrix_size() == 0 || table.entry_dimension() == 1) return;
  // In an entry, a unit stands for its multiple of the unit matrix.
  const auto add = [&](const std::string& name, const GiNaC::ex& unit) {
    rows_[name] = record_.table.add_whole(as_matrix_element(unit, home));
  };
  if (table.entry_dimension() == 2) add("I", GiNaC::I);
  for (const char* name : {"i", "j", "k"}) {
    if (table.entry_dimension() == 4) add(name, algebra("H").unit(name));
  }
}

row pasted_values::matrix_value(const node& x) {
  const auto size = static_cast<unsigned>(internals::table(words_.home()).matrix_size());
  const auto is_row = [&](const node& y) {
    return y.kind == node_kind::list && y.operands.size() == size;
  };
  if (!is_row(x) || !std::all_of(x.operands.begin(), x.operands.end(), is_row))
    throw input_error("an element of " + words_.home().name() + " is a matrix of that size");
  json sum{"sum"};
  for (unsigned n = 0; n < size * size; ++n) {
    GiNaC::matrix single(size, size);
    single(n / size, n % size) = 1;
    const row entry = value(x.operands[n / size].operands[n % size]);
    sum.push_back({"1", record_.table.add_row(
                            {"product", entry,
                             record_.table.add_whole(as_matrix_element(single, words_.home()))})});
  }
  return record_.table.add_row(sum);
}

void pasted_values::keep_symbols() {
  for (const auto& entry : scope_) {
    if (!defined_.contains(entry.first)) symbols_.insert(entry);
  }
}

GiNaC::ex pasted_values::symbol(const std::string& name) {
  return scope_.try_emplace(name, symbol_named(name)).first->second;
}

node pasted_values::tree_of(const std::string& text) {
  const std::vector<syntax::token> tokens = syntax::tokenize(text.substr(0, text.find('#')));
  for (const syntax::token& word : tokens) {
    if (word.kind == syntax::token_kind::number &&
        word.text.find_first_of(".eE") != std::string::npos)
      record_.table.is_rounded = true;
  }
  return syntax::read_tree(tokens, {[](const std::string& name) {
                                      return syntax::is_function(name) ||
                                             syntax::takes_elements(name);
                                    },
                                    [&](const std::string& name) { return words_.split(name); }});
}

bool pasted_values::is_matrix(const node& x) const {
  return x.kind == node_kind::list && internals::table(words_.home()).matrix_size() > 0;
}

bool pasted_values::is_plain(const node& x) const {
  if (is_de_moivre(x) || is_matrix(x)) return false;
  if (x.kind != node_kind::name)
    return std::all_of(x.operands.begin(), x.operands.end(),
                       [&](const node& y) { return is_plain(y); });
  return !rows_.contains(x.text) &&
         !(defined_.contains(x.text) && core::is_rootof(scope_.at(x.text)));
}

element pasted_values::plain_value(const node& x) { return syntax::value_of(x, words_); }

/// For a positive power of the name of a root.
std::optional<row> pasted_values::root_part(const node& x, core::root_use use) {
  if (x.kind == node_kind::name && open_roots_.contains(x.text) &&
      use != core::root_use::real_root) {
    json part = open_roots_.at(x.text);
    part.back() = use;
    return record_.table.add_row(part);
  }
  const node& name = x.kind == node_kind::power ? x.operands[0] : x;
  if (name.kind != node_kind::name || rows_.contains(name.text) || is_plain(name))
    return std::nullopt;
  const GiNaC::ex n = x.kind == node_kind::power ? plain_value(x.operands[1]).coordinates()[0] : 1;
  if (!n.info(GiNaC::info_flags::posint) || n > limits::max_degree) return std::nullopt;
  return record_.table.add_root(scope_.at(name.text), use,
                                GiNaC::ex_to<GiNaC::numeric>(n).to_long());
}

std::optional<row> pasted_values::circular(const node& x) {
  const node* arc = arc_in(x, "acos");
  const node angle = without(x.operands[0], arc);
  if (!is_plain(angle) || (arc != nullptr && arc->operands.size() != 1)) return std::nullopt;
  const GiNaC::ex sum = plain_value(angle).coordinates()[0].expand();
  const GiNaC::ex turns = sum.coeff(GiNaC::Pi);
  const GiNaC::ex multiple = sum.coeff(GiNaC::Euler);
  if (!turns.info(GiNaC::info_flags::rational) || !multiple.info(GiNaC::info_flags::rational) ||
      !sum.is_equal(turns * GiNaC::Pi + multiple * GiNaC::Euler))
    return std::nullopt;
  const row cosine = arc != nullptr ? real_value(arc->operands[0]) : record_.table.add_whole(1);
  return record_.table.add_row({x.text, cosine, core::to_text(turns), core::to_text(multiple)});
}

void pasted_values::declare(const std::string& text) {
  const node name = tree_of(text);
  if (name.kind != node_kind::name || words_.is_reserved(name.text))
    throw input_error("'" + text + "' is no name of an element");
  const element x = declared_symbol(name.text, words_.home(), scope_);
  scope_[name.text] = x;
  rows_[name.text] = record_.table.add_row({"held", record_.table.add(x), "q"});
  record_.declare(skewfactor_symbolic::in(x)->as_symbol());
  has_elements_ = true;
}

row pasted_values::value(const node& x) {
  formula_table& table = record_.table;
  if (is_plain(x)) return table.add(GiNaC::ex(words_.finish(plain_value(x))));
  if (const auto power = root_part(x, core::root_use::real_root)) return *power;
  if (x.kind == node_kind::name) return rows_.at(x.text);
  if (is_matrix(x)) return matrix_value(x);
  if (x.kind == node_kind::sum) {
    json sum{"sum"};
    for (const node& term : x.operands)
      sum.push_back({term.sign.text == "-" ? "-1" : "1", value(term)});
    return table.add_row(sum);
  }
  if (x.kind == node_kind::product) {
    row product = table.add_whole(1);
    for (const node& factor : x.operands)
      product = table.add_row(
          {"product", product, table.add_power(value(factor), factor.sign.text == "/" ? -1 : 1)});
    return product;
  }
  if (x.kind == node_kind::power && is_plain(x.operands[1])) {
    const GiNaC::ex n = plain_value(x.operands[1]).coordinates()[0];
    if (n.info(GiNaC::info_flags::rational) && GiNaC::abs(n.numer()) <= limits::max_degree &&
        n.denom() <= limits::max_degree) {
      const GiNaC::numeric exponent = GiNaC::ex_to<GiNaC::numeric>(n);
      const row base = exponent.is_integer() ? value(x.operands[0]) : real_value(x.operands[0]);
      return table.add_power(table.add_radical(base, exponent.denom().to_long()),
                             exponent.numer().to_long());
    }
  }
  if (x.kind == node_kind::call && x.operands.size() == 1) {
    if (x.text == "sqrt") return table.add_row({x.text, real_value(x.operands[0])});
    if (x.text == "conjugate" || x.text == "norm")
      return table.add_row({x.text, value(x.operands[0])});
    if (x.text == "trace")
      return table.add_row({"sum", {"2", table.add_row({"coordinate", value(x.operands[0]), 0})}});
    if (const auto own = is_de_moivre(x) ? circular(x) : std::nullopt) return *own;
    const auto use =
        x.text == "real_part" ? core::root_use::real_part : core::root_use::imaginary_part;
    const auto part = x.text.ends_with("_part") ? root_part(x.operands[0], use) : std::nullopt;
    if (part) return *part;
  }
  return table.add(GiNaC::ex(words_.finish(plain_value(x))));
}

void pasted_values::define_open_root(const std::string& name, const node& call) {
  const GiNaC::ex index = plain_value(call.operands[2]).coordinates()[0];
  if (!index.info(GiNaC::info_flags::nonnegint) || index > limits::max_degree ||
      call.operands[1].kind != node_kind::name)
    throw input_error("'rootof' needs a polynomial, its variable and the number of a root");
  const std::string outer = std::exchange(variable_, call.operands[1].text);
  json all = coefficients(call.operands[0]);
  variable_ = outer;
  for (json& c : all) c = record_.table.add_row({"real", c});
  json root{"open root", all, GiNaC::ex_to<GiNaC::numeric>(index).to_long(),
            core::root_use::real_root};
  rows_[name] = record_.table.add_row(root);
  record_.table.bind(scope_[name] = GiNaC::realsymbol(name), rows_[name]);
  open_roots_.emplace(name, std::move(root));
}

void pasted_values::define(const std::string& line) {
  const std::size_t sign = line.find(" = ");
  if (sign == std::string::npos || sign == 0) throw input_error("'" + line + "' is no definition");
  const std::string name = line.substr(0, sign);
  const node tree = tree_of(line.substr(sign + 3));
  // A generator, a root and its polynomial are no formulas, and stand wherever they are named.
  open_roots_.erase(name);
  if (tree.text == "rootof" && tree.operands.size() == 3 && !is_plain(tree.operands[0]) &&
      (has_elements_ || arc_in(tree, "norm") != nullptr || arc_in(tree, "trace") != nullptr)) {
    define_open_root(name, tree);
  } else if (name[0] == 'w' || name[0] == 'p' || tree.text == "rootof") {
    const element x = plain_value(tree);
    scope_[name] = x.is_real() ? x.coordinates()[0] : GiNaC::ex(x);
    rows_.erase(name);
  } else {
    rows_[name] =
        record_.table.add_row({"held", value(tree), name[0] == 'g' ? "h" : name.substr(0, 1)});
    record_.table.bind(scope_[name] = GiNaC::realsymbol(name), rows_[name]);
  }
  defined_.insert(name);
}

json pasted_values::parameter(const std::string& text, std::size_t index) {
  const node name = tree_of(text);
  if (name.kind != node_kind::name || words_.is_reserved(name.text))
    throw input_error("'" + text + "' is no name of a parameter");
  rows_[name.text] = record_.table.add_parameter(symbol(name.text), index);
  return record_.parameter(symbol(name.text), index);
}

json pasted_values::condition(const std::string& text) {
  if (text.ends_with(print::invertible_suffix))
    return condition("(" + text.substr(0, text.rfind(' ')) + ")^(-1) != 0");
  const node tree = tree_of(text);
  if (tree.kind != node_kind::relation || tree.operands.size() != 2)
    throw input_error("'" + text + "' is no condition");
  const GiNaC::ex relation = syntax::make_relation(0, tree.operands[1].sign.text, 0);
  const core::signs allowed = core::signs_in(relation);
  if (allowed == core::nonzero_signs || (has_elements_ && allowed == core::zero_sign))
    return {value(tree.operands[0]), allowed, value(tree.operands[1])};
  return {real_value(tree.operands[0]), allowed, real_value(tree.operands[1])};
}

json pasted_values::coefficients(const node& x) {
  formula_table& table = record_.table;
  std::vector<json> sums;
  const auto add = [&](std::size_t n, const node& term, row coefficient) {
    sums.resize(std::max(sums.size(), n + 1), {"sum", {"1", table.add_whole(0)}});
    sums[n].push_back({term.sign.text == "-" ? "-1" : "1", coefficient});
  };
  const GiNaC::ex t = indeterminate();
  for (const node& term : operands_if(node_kind::sum, x)) {
    node factors{node_kind::product, "", term.at, operands_if(node_kind::product, term)};
    element rest(words_.home(), 1);
    if (is_plain(term) || mentions(factors.operands.back(), variable_)) {
      const node own = is_plain(term) ? term : factors.operands.back();
      if (!is_plain(own))
        throw input_error("a factor of a result is not written by powers of " + variable_);
      rest = words_.finish(plain_value(own)).expand();
      factors.operands.resize(is_plain(term) ? 0 : factors.operands.size() - 1);
    }
    if (mentions(factors, variable_))
      throw input_error("a factor of a result is not written by powers of " + variable_);
    const row before = factors.operands.empty() ? table.add_whole(1) : value(factors);
    for (int n = 0; n <= rest.degree(t); ++n)
      add(n, term, table.add_row({"product", before, table.add(GiNaC::ex(rest.coeff(t, n)))}));
  }
  json all = json::array();
  for (const json& sum : sums) all.push_back(table.add_row(sum));
  return all;
}

/// The x of a factor `x - h`, `h*x + c` or `x`.
bool pasted_values::find_indeterminate(const node& last_factor) {
  const node term = operands_if(node_kind::sum, last_factor).front();
  const node name = operands_if(node_kind::product, term).back();
  const bool is_free = name.kind == node_kind::name && !defined_.contains(name.text) &&
                       is_plain(name) && !words_.is_reserved(name.text);
  if (is_free) variable_ = name.text;
  return is_free;
}

void pasted_values::set_product(json& entry, const std::string& text) {
  node whole = tree_of(text);
  const bool is_negated = whole.kind == node_kind::sum && whole.operands.size() == 1;
  if (is_negated) whole = node(whole.operands[0]);
  const std::vector<node> factors = operands_if(node_kind::product, whole);
  // The last factor may be a constant, which starts with no free name.
  const bool has_factors = factors.size() > 1 || text.ends_with(')');
  if (has_factors && !find_indeterminate(factors.back()) && factors.size() > 1)
    find_indeterminate(factors.rbegin()[1]);
  node leading{node_kind::product, "", whole.at, {{node_kind::number, "1"}}};
  for (const node& factor : factors) {
    if (!mentions(factor, variable_) && entry.contains("factors") && !entry.contains("inner")) {
      entry["inner"] = {entry["factors"].size() - 1, value(factor)};
    } else if (mentions(factor, variable_) || entry.contains("factors")) {
      entry["factors"].push_back(coefficients(factor));
    } else {
      leading.operands.push_back(factor);
    }
  }
  const auto is_known = [&](const auto& entry) {
    return is_symbolic(scope_[entry.first]) || !mentions(leading, entry.first);
  };
  if (!is_plain(leading) && !std::all_of(rows_.begin(), rows_.end(), is_known))
    throw input_error("the leading coefficient of a result cannot hold a parameter");
  entry["leading"] = record_.table.add_whole(
      in_coordinates(words_.finish(plain_value(leading)) * (is_negated ? -1 : 1)));
}

}  // namespace skewfactor::store
