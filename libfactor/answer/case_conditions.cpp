#include "libfactor/answer/case_conditions.h"
#include <numeric>
#include "libfactor/base/limits.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/formula/approximator.h"
#include "libfactor/formula/zero_test.h"

namespace skewfactor::core {

condition balanced(const scalar& polynomial, signs allowed) {
  const primitive_form form(polynomial);
  allowed = product_signs(allowed, only_sign(sign(form.unit)));
  const ring_pointer ring = ring_of(polynomial);
  const auto factors = factors_of(form.primitive);
  if (length(polynomial) > limits::balanced_terms ||
      (factors.size() > 1 && length(polynomial) > 2 && variables_of(polynomial).size() > 1))
    return {form.primitive, allowed};
  const auto leading = terms_in(polynomial).begin()->first;
  const bool is_linear = std::accumulate(leading.begin(), leading.end(), 0L) == 1;
  bool is_first = true;
  scalar right;
  for (const auto& [exponents, coefficient] : terms_in(form.primitive)) {
    scalar term = coefficient;
    for (std::size_t n = 0; n < exponents.size(); ++n) {
      term = term * pow(scalar(fraction::atom(ring, n)), exponents[n]);
    }
    const bool is_second = length(polynomial) == 2 && !std::exchange(is_first, false);
    if (!term.has_symbols() || sign(coefficient) < 0 || (is_second && is_linear))
      right = right - term;
  }
  const scalar left = form.primitive + right;
  const scalar scale = length(left) == 1 && !right.has_symbols() ? primitive_form(left).unit : 1;
  return {left / scale, allowed, right / scale};
}

namespace {

bool holds_everywhere(const scalar& equation, const std::vector<region>& whole) {
  return std::all_of(whole.begin(), whole.end(), [&](const region& admitted) {
    const auto is_same = [&](const scalar& known) { return known == equation; };
    if (!compatible(equation.field(), admitted.numbers())) return false;
    return is_zero(field_map(admitted.values(), admitted.field())(equation)) ||
           std::any_of(admitted.unsolved().begin(), admitted.unsolved().end(), is_same);
  });
}

/// Those that are given, and of the others those that do not follow from the rest.
std::vector<sign_fact> independent(std::vector<sign_fact> facts) {
  for (std::size_t n = facts.size(); n-- > 0;) {
    if (facts[n].is_given) continue;
    std::vector<sign_fact> others = facts;
    others.erase(others.begin() + static_cast<long>(n));
    signs known = sign_prover(others).signs_of(facts[n].value);
    for (const sign_fact& other : others) {
      // No factor of a product vanishes unless that does.
      if ((other.allowed & zero_sign) == 0 &&
          common_factor({other.value, facts[n].value}) == facts[n].value)
        known &= nonzero_signs;
    }
    if ((known & ~facts[n].allowed) == 0) facts = std::move(others);
  }
  return facts;
}

}  // namespace

std::vector<condition> conditions_of(const region& part, const std::vector<region>& whole) {
  std::vector<region::equation> equations = part.equations();
  std::sort(equations.begin(), equations.end(),
            [](const auto& a, const auto& b) { return a.variable < b.variable; });
  std::vector<condition> all;
  for (const auto& [variable, polynomial] : equations) {
    if (holds_everywhere(polynomial, whole)) continue;
    if (in_variable(polynomial, variable).degree() > 1) {
      all.push_back(balanced(polynomial, zero_sign));
    } else {
      all.push_back({scalar(fraction::atom(part.ring(), variable)), zero_sign,
                     unbound(part.values()[variable])});
    }
  }
  for (const scalar& polynomial : part.unsolved()) {
    if (!holds_everywhere(polynomial, whole)) all.push_back(balanced(polynomial, zero_sign));
  }
  const std::vector<sign_fact> facts = independent(part.facts());
  for (const sign_fact& fact : facts) {
    if (!fact.is_given) all.push_back(balanced(fact.value, fact.allowed));
  }
  for (const scalar_vector& list : part.alternatives()) {
    const auto is_nonzero = [&](const scalar& x) {
      return (sign_prover(facts).signs_of(x) & zero_sign) == 0;
    };
    if (std::any_of(list.begin(), list.end(), is_nonzero)) continue;
    formula sum;
    for (const scalar& x : list) sum = sum + held_square(x);
    all.push_back({sum});
  }
  return all;
}

std::optional<bool> decide(const condition& claim) {
  const formula difference = claim.left - claim.right;
  if (!difference->is_number()) return std::nullopt;
  if (claim.compares_elements()) {
    const std::optional<bool> same = decide_zero(difference);
    return same ? std::optional(*same == claim.is_equation()) : std::nullopt;
  }
  if (difference.exact() != nullptr) {
    const signs found = constant_signs((*difference.exact())[0]);
    return found == all_signs ? std::nullopt : std::optional((found & claim.allowed) != 0);
  }
  const std::optional<bool> vanishes = decide_zero(difference);
  if (!vanishes) return std::nullopt;
  for (long precision = limits::initial_precision;; precision *= 2) {
    const int found = *vanishes ? 0 : approximator(precision).enclose(difference)[0].sign();
    if (found != 0 || *vanishes) return (only_sign(found) & claim.allowed) != 0;
  }
}

bool restrict_to(const region& part, std::vector<condition>& conditions) {
  std::vector<region> left{part};
  for (condition& claim : std::exchange(conditions, {})) {
    if (const std::optional<bool> truth = decide(claim)) {
      if (!*truth) return false;
      continue;
    }
    const formula difference = claim.left - claim.right;
    if (difference.exact() != nullptr && !claim.compares_elements())
      claim.difference = (*difference.exact())[0];
    if (!claim.difference || !contains(part.field(), claim.difference->field())) {
      conditions.push_back(claim);
      continue;
    }
    const scalar x = sign_polynomial(*claim.difference);
    const auto is_implied = [&](const region& r) { return (r.signs_of(x) & ~claim.allowed) == 0; };
    if (std::all_of(left.begin(), left.end(), is_implied)) continue;
    conditions.push_back(claim);
    for (const region& r : std::exchange(left, {})) {
      if (claim.allowed == zero_sign) {
        for (region& piece : r.where_zero({x})) left.push_back(std::move(piece));
      } else if (auto piece = r.where(x, claim.allowed)) {
        left.push_back(std::move(*piece));
      }
    }
    if (left.empty()) return false;
  }
  return true;
}

}  // namespace skewfactor::core
