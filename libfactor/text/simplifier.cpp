#include "libfactor/text/simplifier.h"

#include <algorithm>
#include <optional>

#include <cstring>
#include "libfactor/base/limits.h"
#include "libfactor/text/infix_printer.h"

namespace skewfactor::core {
namespace {

using enum expression_kind;

bool holds(const expression& x, const std::function<bool(const expression_node&)>& is_wanted) {
  return is_wanted(*x) || std::any_of(x->operands.begin(), x->operands.end(),
                                      [&](const expression& y) { return holds(y, is_wanted); });
}

bool holds_kind(const expression& x, expression_kind kind) {
  return holds(x, [kind](const expression_node& part) { return part.kind == kind; });
}

std::size_t length_of(const expressions& terms) { return to_text(tree::sum(terms)).size(); }

std::optional<rational> as_rational(const expression& x) {
  if (x->kind == number && x->text.find_first_not_of("0123456789") == std::string::npos)
    return rational::parse(x->text);
  if (x->kind != negation && x->kind != quotient) return std::nullopt;
  const std::optional<rational> first = as_rational(x->operands[0]);
  if (!first || x->kind == negation) return first ? std::optional(-*first) : first;
  const std::optional<rational> below = as_rational(x->operands[1]);
  return below && below->sign() != 0 ? std::optional(*first / *below) : std::nullopt;
}

expression with_operands(const expression& x, expression (*change)(const expression&)) {
  expressions operands;
  std::transform(x->operands.begin(), x->operands.end(), std::back_inserter(operands), change);
  return operands == x->operands ? x : tree::node(x->kind, x->text, std::move(operands));
}

struct raised {
  expression base;
  std::string key;
  rational exponent;

  expression written(const rational& n) const {
    if (key == "exp(1)") return tree::call("exp", {tree::number(n)});
    return n == rational(1, 2) ? tree::call("sqrt", {base}) : tree::power(base, tree::number(n));
  }
};

/// A rational number, times powers of real factors, times the other factors in their order.
struct monomial {
  rational coefficient = 1;
  std::vector<raised> reals = {};
  std::vector<raised> ordered = {};

  void multiply(const expression& x, const rational& n);
  void add_factor(expression x, const rational& n);
  expression written() const;
  /// The same for terms that differ in the coefficient alone.
  std::string key() const;
  std::string denominator_key() const;
  bool is_dual() const { return !ordered.empty() && ordered.front().key == "eps"; }
};

void monomial::multiply(const expression& x, const rational& n) {
  const expressions& parts = x->operands;
  const bool is_small = n.is_integer() && abs(n) <= limits::gathered_exponent;
  const bool spreads = is_small && (n == 1 || commutes(x));
  const std::optional<rational> value = x->kind == number ? as_rational(x) : std::nullopt;
  const std::optional<rational> inner = x->kind == power ? as_rational(parts[1]) : std::nullopt;
  if (value && is_small && (value->sign() != 0 || n > 0)) {
    coefficient = coefficient * pow(*value, n.to_long());
  } else if (x->kind == negation && is_small) {
    if (n.to_long() % 2 != 0) coefficient = -coefficient;
    multiply(parts[0], n);
  } else if (x->kind == product && spreads) {
    for (const expression& factor : parts) multiply(factor, n);
  } else if (x->kind == quotient && spreads) {
    multiply(parts[0], n);
    multiply(parts[1], -n);
  } else if (inner && is_small) {
    multiply(parts[0], n * *inner);
  } else if (const auto growth =
                 x->kind == call && x->text == "exp" ? as_rational(parts[0]) : std::nullopt) {
    add_factor(tree::call("exp", {tree::number(1)}), n * *growth);
  } else if (x->kind == call && x->text == "sqrt" && is_small) {
    const std::optional<rational> below =
        parts[0]->kind == quotient ? as_rational(parts[0]->operands[1]) : std::nullopt;
    const bool is_square = below && below->sign() > 0 && extract_power(*below, 2).inside == 1;
    if (is_square) coefficient = coefficient / pow(extract_power(*below, 2).outside, n.to_long());
    add_factor(is_square ? parts[0]->operands[0] : parts[0], n / 2);
  } else {
    add_factor(x, n);
  }
}

void monomial::add_factor(expression x, const rational& n) {
  const bool was_sum = x->kind == sum;
  x = x->kind == call                           ? with_operands(x, simplified)
      : x->operands.empty() || x->kind == power ? x
                                                : simplified(x);
  if (was_sum && x->kind != sum && n.is_integer()) return multiply(x, n);
  if (x->kind == sum && n.is_integer() && tree::is_negated(x->operands[0])) {
    expressions terms;
    std::transform(x->operands.begin(), x->operands.end(), std::back_inserter(terms),
                   tree::negated);
    x = tree::sum(std::move(terms));
    if (!(n / 2).is_integer()) coefficient = -coefficient;
  }
  raised next{x, to_text(x), n};
  std::vector<raised>& list = commutes(x) ? reals : ordered;
  const auto from = &list == &reals || list.empty() ? list.begin() : list.end() - 1;
  const auto same =
      std::find_if(from, list.end(), [&](const raised& f) { return f.key == next.key; });
  if (same == list.end() || x->kind == unit) return list.push_back(std::move(next));
  next.exponent = next.exponent + same->exponent;
  const bool is_rational = next.exponent.is_integer() && as_rational(x);
  if (next.exponent != 0 && !is_rational) return void(*same = next);
  list.erase(same);
  if (is_rational) multiply(x, next.exponent);
}

expression monomial::written() const {
  std::vector<raised> sorted = reals;
  const auto rank = [](const raised& f) {
    if (f.base->kind == number) return 0;
    return holds_kind(f.base, symbol) || holds_kind(f.base, element) || f.base->kind == call ? 2
                                                                                             : 1;
  };
  std::stable_sort(sorted.begin(), sorted.end(),
                   [&](const raised& f, const raised& g) { return rank(f) < rank(g); });
  expression above = tree::number(coefficient.numerator());
  expression below = tree::number(coefficient.denominator());
  for (const raised& f : sorted) {
    expression& side = f.exponent.sign() < 0 ? below : above;
    side = tree::product(side, f.written(abs(f.exponent)));
  }
  // A coordinate stands whole before its unit.
  const bool is_coordinate = std::all_of(ordered.begin(), ordered.end(),
                                         [](const raised& f) { return f.base->kind == unit; });
  if (is_coordinate) above = tree::quotient(above, below);
  for (const raised& f : ordered) above = tree::product(above, f.written(f.exponent));
  return is_coordinate ? above : tree::quotient(above, below);
}

std::string text_of(const std::vector<raised>& factors, bool is_sorted) {
  std::vector<std::string> keys;
  keys.reserve(factors.size());
  for (const raised& f : factors) keys.push_back(f.key + "^" + f.exponent.text());
  if (is_sorted) std::sort(keys.begin(), keys.end());
  return join(keys, ";");
}

std::string monomial::key() const { return text_of(reals, true) + "|" + text_of(ordered, false); }

std::string monomial::denominator_key() const {
  std::vector<raised> below = reals;
  std::erase_if(below, [](const raised& f) { return f.exponent.sign() > 0; });
  return text_of(below, true);
}

struct summand {
  monomial parts;
  expression written;
};

void gather(std::vector<summand>& all, const expression& term) {
  summand next{{}, term};
  next.parts.multiply(term, 1);
  const monomial& m = next.parts;
  const std::vector<raised>& only = m.reals.empty() ? m.ordered : m.reals;
  if (abs(m.coefficient) == 1 && m.reals.size() + m.ordered.size() == 1 &&
      only[0].base->kind == sum && only[0].exponent == 1) {
    for (const expression& inner : only[0].base->operands)
      gather(all, m.coefficient == 1 ? inner : tree::negated(inner));
    return;
  }
  const std::string key = m.key();
  const auto like = std::find_if(all.begin(), all.end(),
                                 [&](const summand& other) { return other.parts.key() == key; });
  if (like != all.end()) {
    like->parts.coefficient = like->parts.coefficient + m.coefficient;
    like->written = like->parts.written();
    if (like->parts.coefficient == 0) all.erase(like);
  } else if (m.coefficient != 0) {
    // One stroke in the place of two may cost a pair of brackets.
    if (const expression anew = m.written();
        length_of({anew}) <= length_of({term}) + std::strlen("()"))
      next.written = anew;
    all.push_back(std::move(next));
  }
}

/// The sum of the group, with what all its terms share in front. Null if they share only a number.
expression with_common_factor(std::vector<monomial> group, bool takes_number) {
  monomial common{0, group[0].reals};
  for (const monomial& m : group) {
    common.coefficient = gcd(common.coefficient, m.coefficient);
    for (raised& f : common.reals) {
      const auto own = std::find_if(m.reals.begin(), m.reals.end(),
                                    [&](const raised& g) { return g.key == f.key; });
      f.exponent = std::min(f.exponent, own == m.reals.end() ? rational() : own->exponent);
    }
  }
  std::erase_if(common.reals, [](const raised& f) { return f.exponent == 0; });
  const auto has_reals = [](const monomial& m) { return !m.reals.empty(); };
  const bool is_dual = group[0].is_dual() && std::any_of(group.begin(), group.end(), has_reals);
  if (common.reals.empty() && !is_dual) return nullptr;
  const auto is_multiple = [&](const monomial& m) {
    return abs(m.coefficient) != common.coefficient;
  };
  if (!takes_number ||
      (common.reals.empty() && std::any_of(group.begin(), group.end(), is_multiple)))
    common.coefficient = 1;
  if (group[0].coefficient.sign() < 0) common.coefficient = -common.coefficient;
  if (is_dual) common.ordered = {group[0].ordered.front()};
  expressions terms;
  for (monomial& m : group) {
    m.coefficient = m.coefficient / common.coefficient;
    for (const raised& f : common.reals) m.add_factor(f.base, -f.exponent);
    if (is_dual) m.ordered.erase(m.ordered.begin());
    terms.push_back(m.written());
  }
  common.ordered.push_back({tree::sum(simplified_terms(terms)), "", 1});
  return common.written();
}

/// Coordinates that share a denominator, a factor or `eps` become one term.
expressions factored(std::vector<summand> all) {
  const auto group_of = [](const monomial& m) {
    const std::string below = m.denominator_key();
    return m.is_dual() ? "eps" + below : m.ordered.empty() && below.empty() ? "real" : "/" + below;
  };
  expressions terms;
  // The real part joins the first group only if that is shorter.
  for (bool takes_real = !all.empty() && group_of(all[0].parts) == "real"; !all.empty();) {
    const std::string key = takes_real ? "/" : group_of(all[0].parts);
    const auto is_member = [&](const summand& s) {
      return group_of(s.parts) == key || (takes_real && group_of(s.parts) == "real");
    };
    std::vector<monomial> group;
    expressions before;
    for (const summand& s : all) {
      if (!is_member(s)) continue;
      group.push_back(s.parts);
      before.push_back(s.written);
    }
    expression whole = group.size() > 1 && !commutes(tree::sum(before))
                           ? with_common_factor(group, true)
                           : nullptr;
    const auto has_fraction = [](const monomial& m) { return !m.coefficient.is_integer(); };
    if (whole && takes_real && std::any_of(group.begin(), group.end(), has_fraction)) {
      const expression other = with_common_factor(group, false);
      if (length_of({other}) < length_of({whole})) whole = other;
    }
    const std::size_t gain = key.starts_with("eps") ? 0 : limits::factoring_gain;
    if (whole && length_of({whole}) + gain <= length_of(before)) {
      terms.push_back(whole);
      std::erase_if(all, is_member);
    } else if (!takes_real) {
      terms.push_back(all[0].written);
      all.erase(all.begin());
    }
    takes_real = false;
  }
  return terms;
}

/// `-(a - b)/c` as `(b - a)/c`.
expression without_minus(const expression& x) {
  if (!tree::is_negated(x) || !commutes(x)) return x;
  monomial m;
  m.multiply(x, 1);
  for (raised& f : m.reals) {
    const expressions& terms = f.base->operands;
    if (f.base->kind != sum || abs(f.exponent) != 1 || terms.size() != 2 ||
        !tree::is_negated(terms[1]))
      continue;
    f.base = tree::sum({tree::negated(terms[1]), tree::negated(terms[0])});
    m.coefficient = -m.coefficient;
    return m.written();
  }
  return x;
}

}  // namespace

bool commutes(const expression& x) {
  if (x->kind == unit || x->kind == element || x->kind == matrix) return false;
  if (x->kind == call && x->text != "conjugate") return true;
  return std::all_of(x->operands.begin(), x->operands.end(), commutes);
}

expressions simplified_terms(const expressions& terms) {
  if (terms.size() > limits::simplified_terms) return terms;
  std::vector<summand> all;
  for (const expression& term : terms) gather(all, term);
  return factored(std::move(all));
}

expression simplified(const expression& x) {
  if (x->operands.empty()) return x;
  if (x->kind == relation || x->kind == list || x->kind == matrix)
    return with_operands(x, simplified);
  expressions terms = simplified_terms(x->kind == sum ? x->operands : expressions{x});
  if (terms.size() == 1) terms[0] = without_minus(terms[0]);
  const auto has_unit = [](const expression& term) { return holds_kind(term, unit); };
  if (terms.size() > 1 && tree::is_negated(terms[0]) && !tree::is_negated(terms[1]) &&
      std::none_of(terms.begin(), terms.end(), has_unit) &&
      (terms.size() == 2 || !commutes(tree::sum(terms)) || !holds_kind(terms[0], symbol)))
    std::rotate(terms.begin(), terms.begin() + 1, terms.end());
  return tree::sum(std::move(terms));
}

expression said_to_be_invertible(const expression_node& relation) {
  if (relation.kind != expression_kind::relation || relation.text != "!=") return nullptr;
  const expression& left = relation.operands[0];
  const bool is_inverse = left->kind == expression_kind::power && !commutes(left->operands[0]) &&
                          tree::is_negated(left->operands[1]);
  return is_inverse && relation.operands[1]->text == "0" ? left->operands[0] : nullptr;
}

expression spelled_out(const expression_node& x, bool lacks_sines) {
  const expression& inside = x.operands.at(0);
  if (x.text == "norm" || x.text == "trace")
    return tree::node(x.text == "norm" ? product : sum, "",
                      {inside, tree::call("conjugate", {inside})});
  const bool has_arc =
      holds(inside, [](const expression_node& part) { return part.text == "acos"; });
  const bool is_part_of_turn = holds_kind(inside, constant) && !holds_kind(inside, symbol);
  if (!lacks_sines || x.text != "sin" || (!has_arc && !is_part_of_turn)) return nullptr;
  const expression right_angle = tree::quotient(tree::node(constant, "Pi"), tree::number(2));
  return tree::call("cos", {simplified(tree::sum({right_angle, tree::negated(inside)}))});
}

}  // namespace skewfactor::core
