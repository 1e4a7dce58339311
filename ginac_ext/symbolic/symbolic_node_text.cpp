// An expression of element symbols as a tree.
#include <skewfactor/errors.h>

#include "ginac_ext/symbolic/exact_bridge.h"
#include "ginac_ext/symbolic/symbolic_node.h"

namespace skewfactor {
namespace {

using GiNaC::ex;
namespace tree = core::tree;

/// A term, and its degree in t.
using ranked_term = std::pair<int, core::expression>;

core::expression sum_by_degree(std::vector<ranked_term> ranked) {
  std::stable_sort(ranked.begin(), ranked.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  core::expressions terms;
  for (const ranked_term& term : ranked) terms.push_back(term.second);
  return tree::sum(terms);
}

std::vector<ranked_term> ranked_terms(const element& x, const ex& t);

core::expression whole_tree(const element& x, const ex& t) {
  return sum_by_degree(ranked_terms(x, t));
}

/// A real multiple of a power of t has that power on the right, as the papers write it.
ranked_term product_tree(const std::vector<element>& factors, const ex& t) {
  const element& first = factors.front();
  const bool is_monomial =
      !is_symbolic(first) && first.is_polynomial(t) && first.degree(t) == first.ldegree(t);
  const int degree = is_monomial ? first.degree(t) : 0;
  core::expression product = whole_tree(degree > 0 ? first.coeff(t, degree) : first, t);
  for (std::size_t n = 1; n < factors.size(); ++n)
    product = tree::product(product, whole_tree(factors[n], t));
  const bool holds_more = std::any_of(factors.begin() + (is_monomial ? 1 : 0), factors.end(),
                                      [&](const element& f) { return f.has(t); });
  if (degree > 0)
    product = tree::product(product, tree::power(core::to_expression(t), tree::number(degree)));
  return {holds_more ? std::numeric_limits<int>::max() : degree, product};
}

std::vector<ranked_term> ranked_terms(const element& x, const ex& t) {
  using form = skewfactor_symbolic::form;
  std::vector<ranked_term> all;
  const skewfactor_symbolic* node = skewfactor_symbolic::in(x);
  if (node == nullptr) {
    const bool is_polynomial = x.has(t) && x.is_polynomial(t);
    for (int n = is_polynomial ? x.degree(t) : 0; n >= 0; --n) {
      core::expressions terms;
      const element c = is_polynomial ? x.coeff(t, n) : x;
      tree::append_power(terms, terms_of(&table_of(x), c.coordinates()), core::to_expression(t), n);
      for (const core::expression& term : terms) all.emplace_back(n, term);
    }
    return all;
  }
  if (node->kind() == form::symbol)
    return {{0, tree::node(core::expression_kind::element, node->as_symbol().name)}};
  const std::vector<element> parts = node->operands();
  if (node->kind() == form::product) return {product_tree(parts, t)};
  if (node->kind() == form::sum) {
    for (const element& part : parts) {
      for (ranked_term& term : ranked_terms(part, t)) all.push_back(std::move(term));
    }
    return all;
  }
  const core::expression inside = whole_tree(parts[0], t);
  const int degree = x.has(t) ? std::numeric_limits<int>::max() : 0;
  if (node->kind() == form::power)
    return {{degree, tree::power(inside, tree::number(node->exponent()))}};
  const char* name = node->kind() == form::conjugate ? "conjugate"
                     : node->kind() == form::norm    ? "norm"
                                                     : "scalar_part";
  return {{degree, tree::call(name, {inside})}};
}

}  // namespace

core::expression expression_of(const skewfactor_symbolic& x, const ex& t) {
  return whole_tree(element(x), t);
}

}  // namespace skewfactor
