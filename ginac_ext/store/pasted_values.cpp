#include "ginac_ext/store/pasted_values.h"

#include "ginac_ext/parse/evaluation.h"
#include "ginac_ext/parse/parser.h"
#include "libfactor/base/limits.h"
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

}  // namespace

pasted_values::pasted_values(const algebra& home, GiNaC::symtab& symbols, record& into)
    : record_(into), symbols_(symbols), scope_(symbols), words_(home, scope_) {}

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
  return syntax::read_tree(
      tokens, {syntax::is_function, [&](const std::string& name) { return words_.split(name); }});
}

bool pasted_values::is_plain(const node& x) const {
  if (x.kind != node_kind::name)
    return std::all_of(x.operands.begin(), x.operands.end(),
                       [&](const node& y) { return is_plain(y); });
  return !rows_.contains(x.text) &&
         !(defined_.contains(x.text) && core::is_rootof(scope_.at(x.text)));
}

element pasted_values::plain_value(const node& x) { return syntax::value_of(x, words_); }

/// For a positive power of the name of a root.
std::optional<row> pasted_values::root_part(const node& x, core::root_use use) {
  const node& name = x.kind == node_kind::power ? x.operands[0] : x;
  if (name.kind != node_kind::name || rows_.contains(name.text) || is_plain(name))
    return std::nullopt;
  const GiNaC::ex n = x.kind == node_kind::power ? plain_value(x.operands[1]).coordinates()[0] : 1;
  if (!n.info(GiNaC::info_flags::posint) || n > limits::max_degree) return std::nullopt;
  return record_.table.add_root(scope_.at(name.text), use,
                                GiNaC::ex_to<GiNaC::numeric>(n).to_long());
}

row pasted_values::value(const node& x) {
  formula_table& table = record_.table;
  if (is_plain(x)) return table.add(GiNaC::ex(words_.finish(plain_value(x))));
  if (const auto power = root_part(x, core::root_use::real_root)) return *power;
  if (x.kind == node_kind::name) return rows_.at(x.text);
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
    if (n.info(GiNaC::info_flags::integer) && GiNaC::abs(n) <= limits::max_degree)
      return table.add_power(value(x.operands[0]), GiNaC::ex_to<GiNaC::numeric>(n).to_long());
  }
  if (x.kind == node_kind::call && x.operands.size() == 1) {
    if (x.text == "sqrt") return table.add_row({x.text, real_value(x.operands[0])});
    if (x.text == "conjugate") return table.add_row({x.text, value(x.operands[0])});
    const auto use =
        x.text == "real_part" ? core::root_use::real_part : core::root_use::imaginary_part;
    const auto part = x.text.ends_with("_part") ? root_part(x.operands[0], use) : std::nullopt;
    if (part) return *part;
  }
  return table.add(GiNaC::ex(words_.finish(plain_value(x))));
}

void pasted_values::define(const std::string& line) {
  const std::size_t sign = line.find(" = ");
  if (sign == std::string::npos || sign == 0) throw input_error("'" + line + "' is no definition");
  const std::string name = line.substr(0, sign);
  const node tree = tree_of(line.substr(sign + 3));
  // A generator, a root and its polynomial are no formulas, and stand wherever they are named.
  if (name[0] == 'w' || name[0] == 'p' || tree.text == "rootof") {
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
  const node tree = tree_of(text);
  if (tree.kind != node_kind::relation || tree.operands.size() != 2)
    throw input_error("'" + text + "' is no condition");
  const GiNaC::ex relation = syntax::make_relation(0, tree.operands[1].sign.text, 0);
  return {real_value(tree.operands[0]), core::signs_in(relation), real_value(tree.operands[1])};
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
void pasted_values::find_indeterminate(const node& last_factor) {
  const node term = operands_if(node_kind::sum, last_factor).front();
  const node name = operands_if(node_kind::product, term).back();
  if (name.kind == node_kind::name && !defined_.contains(name.text) && is_plain(name) &&
      !words_.is_reserved(name.text))
    variable_ = name.text;
}

void pasted_values::set_product(json& entry, const std::string& text) {
  node whole = tree_of(text);
  const bool is_negated = whole.kind == node_kind::sum && whole.operands.size() == 1;
  if (is_negated) whole = node(whole.operands[0]);
  const std::vector<node> factors = operands_if(node_kind::product, whole);
  if (factors.size() > 1 || text.ends_with(')')) find_indeterminate(factors.back());
  node leading{node_kind::product, "", whole.at, {{node_kind::number, "1"}}};
  for (const node& factor : factors) {
    if (mentions(factor, variable_) || entry.contains("factors")) {
      entry["factors"].push_back(coefficients(factor));
    } else {
      leading.operands.push_back(factor);
    }
  }
  if (!is_plain(leading))
    throw input_error("the leading coefficient of a result cannot hold a parameter");
  entry["leading"] =
      record_.table.add_whole(words_.finish(plain_value(leading)) * (is_negated ? -1 : 1));
}

}  // namespace skewfactor::store
