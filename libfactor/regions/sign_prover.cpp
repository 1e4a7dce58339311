#include "libfactor/regions/sign_prover.h"
#include <numeric>
#include "libfactor/base/limits.h"
#include "libfactor/scalar/polynomial_gcd.h"
#include "libfactor/scalar/root_set.h"

namespace skewfactor::core {
namespace {

bool has_both(signs s) { return (s & nonzero_signs) == nonzero_signs; }
bool is_settled(signs s) { return (s & (s - 1)) == 0; }

signs power_signs(signs s, long exponent) {
  if (exponent % 2 == 1) return s;
  return (s & zero_sign) | ((s & nonzero_signs) != 0 ? positive_sign : 0);
}

scalar monomial(const ring_pointer& ring, const std::vector<long>& exponents) {
  scalar product = 1;
  for (std::size_t n = 0; n < exponents.size(); ++n) {
    if (exponents[n] > 0) product = product * pow(scalar(fraction::atom(ring, n)), exponents[n]);
  }
  return product;
}

/// A rational number between any two neighbouring real roots, and one beyond each end.
std::vector<rational> sample_points(const root_set& roots) {
  std::vector<rational> points;
  for (std::size_t n = 0; n <= roots.real_count(); ++n) {
    for (long precision = limits::initial_precision; points.size() == n; precision *= 2) {
      const auto root = [&](std::size_t k) { return roots.enclose(k, precision).re; };
      const bool is_first = n == 0;
      const bool is_last = n == roots.real_count();
      const rational middle = is_first && is_last ? rational()
                              : is_first          ? root(0).midpoint() - 1
                              : is_last           ? root(n - 1).midpoint() + 1
                                        : (root(n - 1).midpoint() + root(n).midpoint()) / 2;
      const ball x(middle, precision);
      if ((is_first || (x - root(n - 1)).sign() > 0) && (is_last || (root(n) - x).sign() > 0)) {
        points.push_back(middle);
      }
    }
  }
  return points;
}

/// The sign of p at a real root of the set.
int sign_at(const real_polynomial& p, const root_set& roots, std::size_t index) {
  const real_polynomial others =
      roots.polynomial() / gcd(roots.polynomial(), p, theorem::rational_functions);
  for (long precision = limits::initial_precision;; precision *= 2) {
    const ball x = roots.enclose(index, precision).re;
    if (const int found = evaluate(p, x).sign()) return found;
    if (evaluate(others, x).sign() != 0) return 0;
  }
}

}  // namespace

signs sum_signs(signs a, signs b) {
  return has_both(a | b) ? all_signs : ((a | b) & nonzero_signs) | (a & b & zero_sign);
}

signs product_signs(signs a, signs b) {
  signs all = 0;
  for (int x = -1; x <= 1; ++x) {
    for (int y = -1; y <= 1; ++y) {
      if ((a & only_sign(x)) != 0 && (b & only_sign(y)) != 0) all |= only_sign(x * y);
    }
  }
  return all;
}

signs constant_signs(const scalar& x) {
  if (!x.has_symbols()) return only_sign(sign(x));
  for (long precision = limits::initial_precision; precision <= limits::constant_precision;
       precision *= 4) {
    if (const int found = enclose(x, precision).sign()) return only_sign(found);
  }
  return all_signs;
}

signs sign_prover::looked_up(const scalar& primitive) const {
  signs possible = all_signs;
  for (const sign_fact& fact : facts_) {
    if (fact.value == primitive) possible &= fact.allowed;
  }
  return possible;
}

/// The roots of all polynomials in this variable cut the line into cells of constant signs.
signs sign_prover::by_cells(const scalar& primitive, std::size_t variable) const {
  std::vector<std::pair<real_polynomial, signs>> all{{in_variable(primitive, variable), all_signs}};
  real_polynomial product = all[0].first;
  if (product.degree() > limits::isolated_degree) return all_signs;
  for (const sign_fact& fact : facts_) {
    if (variables_of(fact.value) != std::set{variable}) continue;
    const real_polynomial p = in_variable(fact.value, variable);
    if (product.degree() + p.degree() > limits::isolated_degree) continue;
    all.emplace_back(p, fact.allowed);
    product = product * p;
  }
  const root_set roots(product / gcd(product, derivative(product), theorem::rational_functions));
  signs possible = 0;
  const auto visit = [&](const auto& sign_there) {
    const auto holds = [&](const auto& f) {
      return (only_sign(sign_there(f.first)) & f.second) != 0;
    };
    if (std::all_of(all.begin() + 1, all.end(), holds))
      possible |= only_sign(sign_there(all[0].first));
  };
  for (const rational& x : sample_points(roots)) {
    visit([&](const real_polynomial& p) { return sign(evaluate_right(p, scalar(x))); });
  }
  for (std::size_t n = 0; n < roots.real_count(); ++n) {
    visit([&](const real_polynomial& p) { return sign_at(p, roots, n); });
  }
  return possible;
}

signs sign_prover::by_factors(const std::vector<std::pair<scalar, long>>& factors,
                              int depth) const {
  signs whole = positive_sign;
  signs of_known = positive_sign;
  scalar open = 1;
  for (const auto& [base, exponent] : factors) {
    const signs own = power_signs(signs_of(base, depth), exponent);
    whole = product_signs(whole, own);
    if (has_both(own)) {
      open = open * base;
    } else {
      of_known = product_signs(of_known, own);
    }
  }
  return whole & product_signs(of_known, looked_up(primitive_form(open).primitive));
}

sign_prover::sum_of_parts sign_prover::by_terms(const scalar& polynomial) const {
  const ring_pointer ring = ring_of(polynomial);
  sum_of_parts sum{zero_sign};
  for (const auto& [exponents, coefficient] : terms_in(polynomial)) {
    signs own = only_sign(sign(coefficient));
    for (std::size_t n = 0; n < exponents.size(); ++n) {
      if (exponents[n] == 0) continue;
      if (!variable_signs_.contains(n))
        variable_signs_[n] = signs_of(scalar(fraction::atom(ring, n)), 0);
      own = product_signs(own, power_signs(variable_signs_[n], exponents[n]));
    }
    sum.possible = sum_signs(sum.possible, own);
    if (has_both(sum.possible)) return {};
    sum.parts.push_back(monomial(ring, exponents));
  }
  return sum;
}

/// `4*a*(a*w^2 + b*w + c) = (2*a*w + b)^2 + (4*a*c - b^2)`, where w is a power of a variable.
sign_prover::sum_of_parts sign_prover::by_square(const scalar& polynomial) const {
  for (const bool takes_symbols : {false, true}) {
    for (const std::size_t variable : variables_of(polynomial)) {
      const real_polynomial p = in_variable(polynomial, variable);
      long step = step_of_powers(p);
      if (p.degree() != 2 * step && (p.degree() != step || step % 2 == 1)) continue;
      step = p.degree() / 2;
      const scalar a = p.leading();
      if (a.has_symbols() != takes_symbols) continue;
      const signs outer = signs_of(a, 0);
      if ((outer & zero_sign) != 0 || has_both(outer)) continue;
      const scalar rest = 4 * a * p[0] - p[step] * p[step];
      const signs inner = signs_of(rest, 0);
      if ((inner & negative_sign) != 0) return {};
      const scalar w = pow(scalar(fraction::atom(ring_of(polynomial), variable)), step);
      return {product_signs(outer, inner | positive_sign), {2 * a * w + p[step], rest}};
    }
  }
  return {};
}

/// Takes off a multiple of a fact that cancels a term.
signs sign_prover::by_facts(const scalar& primitive, int depth) const {
  const auto terms = terms_in(primitive);
  signs possible = all_signs;
  for (const sign_fact& fact : facts_) {
    if (has_both(fact.allowed) || length(fact.value) > limits::combined_terms) continue;
    for (const auto& [exponents, coefficient] : terms_in(fact.value)) {
      const auto own = terms.find(exponents);
      if (own == terms.end() || std::accumulate(exponents.begin(), exponents.end(), 0L) == 0)
        continue;
      const scalar ratio = divide(own->second, coefficient, theorem::rational_functions);
      possible &= sum_signs(product_signs(only_sign(sign(ratio)), fact.allowed),
                            signs_of(primitive - ratio * fact.value, depth - 1));
      if (is_settled(possible)) return possible;
    }
  }
  return possible;
}

signs sign_prover::signs_of(const scalar& polynomial, int depth) const {
  if (!has_free_symbols(polynomial)) {
    const signs found = constant_signs(polynomial);
    if (found != all_signs) return found;
  }
  const primitive_form form(polynomial);
  const scalar& x = form.primitive;
  signs possible = looked_up(x);
  const auto is_open = [&] { return !is_settled(possible) && has_free_symbols(x); };
  const std::set<std::size_t> variables = variables_of(x);
  if (is_open() && variables.size() == 1) possible &= by_cells(x, *variables.begin());
  if (is_open() && variables.size() > 1) {
    possible &= by_terms(x).possible;
    const auto factors = is_open() ? factors_of(x) : decltype(factors_of(x))();
    if (factors.size() > 1 || (factors.size() == 1 && factors[0].second > 1)) {
      possible &= by_factors(factors, depth);
    }
    if (has_both(possible) && length(x) <= limits::square_terms) possible &= by_square(x).possible;
  }
  if (is_open() && depth > 0 && length(x) <= limits::combined_terms) possible &= by_facts(x, depth);
  return product_signs(only_sign(sign(form.unit)), possible);
}

std::optional<scalar_vector> sign_prover::vanishing_parts(const scalar& polynomial) const {
  if (variables_of(polynomial).size() < 2 || length(polynomial) > limits::square_terms)
    return std::nullopt;
  sum_of_parts found = by_terms(polynomial);
  if (found.parts.size() < 2) found = by_square(polynomial);
  return found.parts.size() < 2 ? std::nullopt : std::optional(found.parts);
}

}  // namespace skewfactor::core
