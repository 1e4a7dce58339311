// The signs of a region. region_equations.cpp solves its equations.
#include "libfactor/regions/region.h"

namespace skewfactor::core {

scalar sign_polynomial(const scalar& x) {
  const scalar free = unbound(x);
  const scalar below = denominator({free});
  return free * below * below;
}

region::region(ring_pointer ring, tower numbers)
    : ring_(std::move(ring)), numbers_(std::move(numbers)), field_(numbers_) {
  for (std::size_t n = 0; n <= ring_->atoms().size(); ++n)
    values_.emplace_back(fraction::atom(ring_, n));
}

signs region::signs_of(const scalar& polynomial) const {
  return sign_prover(facts_).signs_of(sign_polynomial(reduced(polynomial)));
}

void region::insert_fact(const scalar& polynomial, signs allowed, bool is_given) {
  const primitive_form form(polynomial);
  allowed = product_signs(allowed, only_sign(sign(form.unit)));
  for (sign_fact& known : facts_) {
    if (known.is_given != is_given || known.value != form.primitive) continue;
    known.allowed &= allowed;
    return;
  }
  facts_.push_back({form.primitive, allowed, is_given});
}

/// False if that leaves nothing.
bool region::add_fact(const scalar& polynomial, signs allowed, bool is_given) {
  const scalar x = sign_polynomial(reduced(polynomial));
  const signs known = sign_prover(facts_).signs_of(x);
  if ((known & allowed) == 0 || (known & ~allowed) == 0) return (known & allowed) != 0;
  if ((allowed & zero_sign) != 0) {
    insert_fact(x, allowed, is_given);
    return true;
  }
  // No factor vanishes, and those of a known sign drop out.
  scalar open = sign(primitive_form(x).unit);
  for (const auto& [base, exponent] : factors_of(x)) {
    const signs own = sign_prover(facts_).signs_of(base);
    if ((own & nonzero_signs) == 0) return false;
    if ((own & zero_sign) != 0) insert_fact(base, nonzero_signs, is_given);
    if (exponent % 2 == 1 && (own & negative_sign) != 0) {
      open = open * ((own & positive_sign) != 0 ? base : -1);
    }
  }
  if (!open.has_symbols()) return (only_sign(sign(open)) & allowed) != 0;
  if (allowed != nonzero_signs) insert_fact(open, allowed, is_given);
  return true;
}

bool region::add_alternative(const scalar_vector& polynomials) {
  scalar_vector rest;
  for (const scalar& p : polynomials) {
    const scalar x = numerator(unbound(reduced(p)));
    if (is_zero(x)) continue;
    scalar radical = 1;
    for (const auto& [base, exponent] : factors_of(x)) {
      if ((sign_prover(facts_).signs_of(base) & zero_sign) != 0) radical = radical * base;
    }
    if (!radical.has_symbols()) return true;
    if (std::find(rest.begin(), rest.end(), radical) == rest.end()) rest.push_back(radical);
  }
  if (rest.size() < 2) return !rest.empty() && add_fact(rest[0], nonzero_signs, false);
  const scalar common = common_factor(rest);
  if (common.has_symbols()) {
    for (scalar& x : rest) x = divide(x, common, theorem::rational_functions);
    return add_fact(common, nonzero_signs, false) && add_alternative(rest);
  }
  if (std::find(alternatives_.begin(), alternatives_.end(), rest) == alternatives_.end()) {
    alternatives_.push_back(std::move(rest));
  }
  return true;
}

/// Puts the facts in terms of the variables that are still free. False if they leave nothing.
bool region::restate() {
  std::vector<sign_fact> before = std::exchange(facts_, {});
  std::stable_partition(before.begin(), before.end(), std::mem_fn(&sign_fact::is_given));
  for (const sign_fact& fact : before) {
    if (!add_fact(fact.value, fact.allowed, fact.is_given)) return false;
  }
  const std::vector<scalar_vector> lists = std::exchange(alternatives_, {});
  return std::all_of(lists.begin(), lists.end(),
                     [&](const scalar_vector& list) { return add_alternative(list); });
}

std::optional<region> region::where(const scalar& polynomial, signs allowed, bool is_given) const {
  region part = *this;
  if (!part.add_fact(polynomial, allowed, is_given)) return std::nullopt;
  if (allowed == nonzero_signs) return part;
  // A new sign can shorten or refute the earlier ones.
  std::reverse(part.facts_.begin(), part.facts_.end());
  if (!part.restate()) return std::nullopt;
  std::reverse(part.facts_.begin(), part.facts_.end());
  return part;
}

region region::with_signs(std::size_t fact, signs allowed) const {
  region other = *this;
  other.facts_[fact].allowed = allowed;
  if (allowed == all_signs) other.facts_.erase(other.facts_.begin() + static_cast<long>(fact));
  return other;
}

bool region::includes(const region& part) const {
  const auto all = [](const auto& list, const auto& test) {
    return std::all_of(list.begin(), list.end(), test);
  };
  const auto vanishes = [&](const scalar& x) { return is_zero(part.reduced(x)); };
  return contains(part.numbers_, numbers_) && all(unsolved_, vanishes) &&
         all(chain_, [&](const equation& e) { return vanishes(e.polynomial); }) &&
         all(facts_,
             [&](const sign_fact& f) {
               if (f.is_given || (part.signs_of(f.value) & ~f.allowed) == 0) return true;
               return f.allowed == nonzero_signs && part.where_zero({f.value}).empty();
             }) &&
         all(alternatives_,
             [&](const scalar_vector& list) { return part.where_zero(list).empty(); });
}

std::optional<region> region::where_not_all_zero(const scalar_vector& polynomials) const {
  region part = *this;
  return part.add_alternative(polynomials) ? std::optional(std::move(part)) : std::nullopt;
}

}  // namespace skewfactor::core
