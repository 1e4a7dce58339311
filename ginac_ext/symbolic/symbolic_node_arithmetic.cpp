// Builds the expressions of element symbols, and multiplies them out.
#include <skewfactor/errors.h>

#include <numeric>
#include "ginac_ext/symbolic/exact_bridge.h"
#include "ginac_ext/symbolic/symbolic_node.h"
#include "libfactor/base/deadline.h"
#include "libfactor/base/limits.h"

namespace skewfactor {
namespace {

using GiNaC::ex;
using form = skewfactor_symbolic::form;
using elements = std::vector<element>;

bool has_form(const ex& x, form kind) {
  return is_symbolic(x) && skewfactor_symbolic::in(x)->kind() == kind;
}

elements parts_if(form kind, const element& x) {
  return has_form(x, kind) ? skewfactor_symbolic::in(x)->operands() : elements{x};
}

bool is_real_by_sight(const element& x) {
  return !is_symbolic(x) &&
         std::all_of(x.coordinates().begin() + 1, x.coordinates().end(), std::mem_fn(&ex::is_zero));
}

bool is_number_by_sight(const element& x, long n) {
  return is_real_by_sight(x) && x.coordinates()[0].is_equal(n);
}

std::pair<element, long> as_power_of(const element& x) {
  if (!has_form(x, form::power)) return {x, 1};
  return {skewfactor_symbolic::in(x)->operands()[0], skewfactor_symbolic::in(x)->exponent()};
}

bool divides_by_symbols(const ex& e) {
  return is_symbolic(e) && (as_power_of(element(e)).second < 0 ||
                            std::any_of(e.begin(), e.end(), divides_by_symbols));
}

/// Rational functions would grow if they were expanded, so they are cancelled instead.
element cancelled_product(const element& x, const element& y) {
  return simplified(element::from_coordinates(
      x.algebra(),
      core::multiply(table_of(x), x.coordinates(), y.coordinates(), std::mem_fn(&ex::is_zero),
                     [](ex& sum, const core::rational& weight, const ex& a, const ex& b) {
                       sum += core::to_numeric(weight) * a * b;
                     })));
}

elements convolved(const elements& p, const elements& q) {
  if (static_cast<long>(p.size() + q.size()) > limits::max_degree)
    throw limit_error("the degree would be above the limit of " +
                      std::to_string(limits::max_degree));
  elements product(p.size() + q.size() - 1, p[0] * 0);
  for (std::size_t a = 0; a < p.size(); ++a) {
    for (std::size_t b = 0; b < q.size(); ++b) product[a + b] += p[a] * q[b];
  }
  return product;
}

elements coefficients_of(const element& x, const ex& t) {
  if (!x.has(t)) return {x};
  if (is_symbolic(x)) return skewfactor_symbolic::in(x)->by_powers(t);
  if (!x.is_polynomial(t)) throw input_error("not a polynomial in " + core::to_text(t));
  elements all;
  for (int n = 0, last = x.degree(t); n <= last; ++n) all.push_back(x.coeff(t, n));
  return all;
}

/// Each term of the one times each of the other.
element distributed(const element& x, const element& y) {
  const elements left = parts_if(form::sum, x);
  const elements right = parts_if(form::sum, y);
  if (static_cast<long>(left.size() * right.size()) > limits::symbolic_terms) {
    throw limit_error("multiplying out would give more than the limit of " +
                      std::to_string(limits::symbolic_terms) + " terms");
  }
  elements terms;
  for (const element& a : left) {
    for (const element& b : right) terms.push_back(a * b);
  }
  return skewfactor_symbolic::make(form::sum, terms);
}

/// Of an x that is multiplied out.
element conjugate_of_parts(const element& x) {
  if (!is_symbolic(x) || is_element_symbol(x) || has_form(x, form::conjugate)) return conjugate(x);
  const skewfactor_symbolic& node = *skewfactor_symbolic::in(x);
  if (node.kind() == form::norm || node.kind() == form::scalar_part) return x;
  elements parts = node.operands();
  std::transform(parts.begin(), parts.end(), parts.begin(), conjugate_of_parts);
  if (node.kind() == form::product) std::reverse(parts.begin(), parts.end());
  return skewfactor_symbolic::make(node.kind(), parts, node.exponent());
}

}  // namespace

element skewfactor_symbolic::held(form kind, const elements& operands, long exponent) {
  core::check_deadline();
  const core::algebra_table* algebra = &table_of(operands.front());
  for (const element& x : operands) core::common_algebra(algebra, &table_of(x));
  auto& node = GiNaC::dynallocate<skewfactor_symbolic>();
  node.algebra_ = algebra;
  node.kind_ = kind;
  node.exponent_ = exponent;
  node.operands_.assign(operands.begin(), operands.end());
  return element(node.hold());
}

element skewfactor_symbolic::sum_of(const elements& terms) {
  const element one(terms.front().algebra(), 1);
  // Each is a constant on the left of an expression, or of 1.
  std::vector<std::pair<element, element>> gathered;
  std::map<ex, std::size_t, GiNaC::ex_is_less> places;
  for (const element& whole : terms) {
    for (const element& term : parts_if(form::sum, whole)) {
      elements factors = parts_if(form::product, term);
      const bool has_weight = !is_symbolic(term) || is_real_by_sight(factors[0]);
      const element weight = has_weight ? factors[0] : one;
      if (has_weight) factors[0] = one;
      const element rest = product_of(factors);
      const auto [entry, is_new] = places.try_emplace(rest, gathered.size());
      is_new ? void(gathered.emplace_back(weight, rest))
             : void(gathered[entry->second].first += weight);
    }
  }
  elements kept;
  for (const auto& [weight, rest] : gathered) {
    if (!is_number_by_sight(weight, 0)) kept.push_back(product_of({weight, rest}));
  }
  if (std::any_of(kept.begin(), kept.end(),
                  [](const element& x) { return has_form(x, form::sum); }) &&
      kept.size() > 1)
    return sum_of(kept);
  return kept.empty() ? one * 0 : kept.size() == 1 ? kept[0] : held(form::sum, kept);
}

element skewfactor_symbolic::product_of(const elements& factors) {
  element weight(factors.front().algebra(), 1);
  elements open;
  for (auto whole = factors.rbegin(); whole != factors.rend(); ++whole) {
    const elements parts = parts_if(form::product, *whole);
    open.insert(open.end(), parts.rbegin(), parts.rend());
  }
  elements kept;
  while (!open.empty()) {
    const element next = open.back();
    open.pop_back();
    if (is_real_by_sight(next)) {
      weight = is_number_by_sight(next, 1)     ? weight
               : is_number_by_sight(weight, 1) ? next
                                               : weight * next;
    } else if (kept.empty() || is_symbolic(next) != is_symbolic(kept.back()) ||
               (is_symbolic(next) &&
                !as_power_of(next).first.is_equal(as_power_of(kept.back()).first))) {
      kept.push_back(next);
    } else {
      const auto [base, exponent] = as_power_of(kept.back());
      const element merged = is_symbolic(next)
                                 ? make(form::power, {base}, exponent + as_power_of(next).second)
                                 : base * next;
      kept.pop_back();
      const elements parts = parts_if(form::product, merged);
      open.insert(open.end(), parts.rbegin(), parts.rend());
    }
  }
  if (kept.empty() || is_number_by_sight(weight, 0)) return weight;
  if (kept.size() == 1 && !is_symbolic(kept[0])) return weight * kept[0];
  if (kept.size() == 1 && has_form(kept[0], form::sum) && is_number_by_sight(weight, -1)) {
    elements terms = parts_if(form::sum, kept[0]);
    for (element& term : terms) term = -term;
    return held(form::sum, terms);
  }
  if (!is_number_by_sight(weight, 1)) kept.insert(kept.begin(), weight);
  return kept.size() == 1 ? kept[0] : held(form::product, kept);
}

element skewfactor_symbolic::make(form kind, elements operands, long exponent) {
  if (kind == form::sum) return sum_of(operands);
  if (kind == form::product) return product_of(operands);
  const element& x = operands.at(0);
  if (kind == form::power) {
    if (!is_symbolic(x)) return pow(x, exponent);
    const auto [base, inner] = as_power_of(x);
    if (std::abs(exponent *= inner) > limits::max_degree)
      throw limit_error("the exponent " + std::to_string(exponent) + " is beyond " +
                        std::to_string(limits::max_degree));
    return exponent == 0   ? element(x.algebra(), 1)
           : exponent == 1 ? base
                           : held(kind, {base}, exponent);
  }
  if (!is_symbolic(x))
    return kind == form::conjugate ? skewfactor::conjugate(x)
           : kind == form::norm    ? norm(x)
                                   : scalar_part(x);
  if (kind == form::conjugate && has_form(x, kind)) return parts_if(kind, x)[0];
  const bool is_own_conjugate = has_form(x, form::norm) || has_form(x, form::scalar_part);
  return kind == form::conjugate && is_own_conjugate ? x : held(kind, operands);
}

ex skewfactor_symbolic::in_coordinates() const {
  if (kind_ == form::symbol) {
    return restricted(element::from_coordinates(internals::handle(*declared_), operands_),
                      internals::handle(*algebra_));
  }
  elements parts = operands();
  std::transform(parts.begin(), parts.end(), parts.begin(), skewfactor::in_coordinates);
  const bool cancels = divides_by_symbols(*this);
  const auto times = [&](const element& x, const element& y) {
    return cancels ? cancelled_product(x, y) : x * y;
  };
  element value = parts[0];
  if (kind_ == form::norm) parts.push_back(skewfactor::conjugate(value));
  if (kind_ == form::power) {
    value = exponent_ < 0 ? inverse(value) : value;
    parts.assign(std::abs(exponent_), value);
  }
  for (std::size_t n = 1; n < parts.size(); ++n) {
    long terms = 0;
    for (const ex& c : value.coordinates()) terms += static_cast<long>(c.nops());
    if (kind_ != form::sum && terms > limits::symbolic_coordinates)
      throw limit_error("the coordinates would have more than the limit of " +
                        std::to_string(limits::symbolic_coordinates) + " terms");
    value = kind_ == form::sum ? value + parts[n] : times(value, parts[n]);
  }
  return kind_ == form::conjugate || kind_ == form::scalar_part ? make(kind_, {value}) : value;
}

elements skewfactor_symbolic::by_powers(const ex& t) const {
  if (!has(t)) return {element(*this)};
  if (!is_polynomial(t) || kind_ == form::symbol)
    throw input_error("not a polynomial in " + core::to_text(t));
  const elements parts = operands();
  elements all = coefficients_of(parts[0], t);
  const elements first = all;
  for (std::size_t n = 1; n < parts.size(); ++n) {
    const elements next = coefficients_of(parts[n], t);
    if (kind_ == form::product) all = convolved(all, next);
    all.resize(std::max(all.size(), next.size()), all[0] * 0);
    for (std::size_t k = 0; kind_ == form::sum && k < next.size(); ++k) all[k] += next[k];
  }
  for (long n = 1; n < exponent_; ++n) all = convolved(all, first);
  if (kind_ == form::sum || kind_ == form::product || kind_ == form::power) return all;
  for (element& c : all) c = make(kind_ == form::norm ? form::conjugate : kind_, {c});
  return kind_ == form::norm ? convolved(first, all) : all;
}

ex skewfactor_symbolic::expand(unsigned options) const {
  if (kind_ == form::symbol) return *this;
  elements parts = operands();
  for (element& x : parts) x = element(ex(x).expand(options));
  if (kind_ == form::conjugate) return conjugate_of_parts(parts[0]);
  if (kind_ == form::power && exponent_ > 0) parts.assign(exponent_, element(parts[0]));
  if (kind_ != form::product && (kind_ != form::power || exponent_ < 0))
    return make(kind_, parts, exponent_);
  return std::accumulate(parts.begin() + 1, parts.end(), parts[0], distributed);
}

ex skewfactor_symbolic::derivative(const GiNaC::symbol& by) const {
  if (kind_ == form::symbol || !has(by))
    return kind_ == form::symbol ? in_coordinates().diff(by) : ex(element(*this) * 0);
  elements parts = operands();
  const auto slope = [&](const element& x) { return x.diff(by); };
  if (kind_ == form::power && exponent_ < 0) {
    const element self(*this);
    return -self * slope(pow(parts[0], -exponent_)) * self;
  }
  if (kind_ == form::power) parts.assign(exponent_, element(parts[0]));
  if (kind_ == form::norm) parts.push_back(skewfactor::conjugate(parts[0]));
  if (kind_ == form::conjugate || kind_ == form::scalar_part) return make(kind_, {slope(parts[0])});
  elements terms;
  for (std::size_t n = 0; n < parts.size(); ++n) {
    elements factors = kind_ == form::sum ? elements{parts[n]} : parts;
    factors[kind_ == form::sum ? 0 : n] = slope(parts[n]);
    terms.push_back(product_of(factors));
  }
  return sum_of(terms);
}

}  // namespace skewfactor
