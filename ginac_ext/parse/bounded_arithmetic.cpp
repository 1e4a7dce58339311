#include "ginac_ext/parse/bounded_arithmetic.h"
#include <skewfactor/errors.h>
#include "ginac_ext/symbolic/exact_bridge.h"
#include "libfactor/base/limits.h"

namespace skewfactor::syntax {
namespace {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

/// A bound on the bits of the numbers in e.
long bits_in(const ex& e) {
  if (is_a<numeric>(e)) {
    const auto& x = ex_to<numeric>(e);
    if (!x.is_crational()) return 1;
    return std::max(
        {x.numer().real().int_length(), x.numer().imag().int_length(), x.denom().int_length()});
  }
  long most = 1;
  for (const ex& operand : e) most = std::max(most, bits_in(operand));
  return most;
}

long term_count(const element& x) {
  long count = 0;
  for (const ex& c : x.coordinates())
    count += is_a<GiNaC::add>(c) ? static_cast<long>(c.nops()) : c.is_zero() ? 0 : 1;
  return count;
}

/// The number of monomials of that degree in `terms` variables, or more than `most_pairs`.
long monomial_count(long terms, const numeric& degree) {
  numeric count = 1;
  for (long k = 1; k < terms && count <= limits::term_products; ++k)
    count = count * (degree + k) / k;
  return count > limits::term_products ? limits::term_products + 1 : count.to_long();
}

numeric ceiling_of_size(const numeric& x) {
  return x.is_rational() ? GiNaC::iquo(GiNaC::abs(x.numer()) + x.denom() - 1, x.denom()) : 1;
}

/// A bound on the terms of e over one denominator, or more than `most_pairs`.
long spread_of(const ex& e) {
  if (is_a<GiNaC::power>(e) && is_a<numeric>(e.op(1)))
    return monomial_count(spread_of(e.op(0)), ceiling_of_size(ex_to<numeric>(e.op(1))));
  if (!is_a<GiNaC::add>(e) && !is_a<GiNaC::mul>(e)) return 1;
  long count = is_a<GiNaC::add>(e) ? 0 : 1;
  for (const ex& operand : e) {
    count = is_a<GiNaC::add>(e) ? count + spread_of(operand) : count * spread_of(operand);
    count = std::min(count, limits::term_products + 1);
  }
  return count;
}

[[noreturn]] void refuse_terms() {
  throw limit_error("multiplying out would take more than the limit of " +
                    std::to_string(limits::term_products) + " products of terms");
}

void check_degree(const numeric& degree) {
  if (degree > limits::max_degree)
    throw limit_error("the degree would be above the limit of " +
                      std::to_string(limits::max_degree));
}

}  // namespace

void check_bits(const numeric& bits) {
  if (bits > limits::max_number_bits)
    throw limit_error("the number would have more than " + std::to_string(limits::max_number_bits) +
                      " bits");
}

void check_power(const ex& base, const ex& exponent) {
  if (is_a<numeric>(exponent)) check_bits(bits_in(base) * GiNaC::abs(ex_to<numeric>(exponent)));
}

void check_held_power(const ex& base, const numeric& exponent) {
  if (monomial_count(spread_of(base), ceiling_of_size(exponent)) > limits::term_products)
    refuse_terms();
}

void bounded_arithmetic::spend_bits(const numeric& bits) {
  if ((spent_bits_ += bits) > limits::input_bits) {
    throw limit_error("the numbers of the input would have more than " +
                      std::to_string(limits::input_bits) + " bits in all");
  }
}

element bounded_arithmetic::product(const element& x, const element& y) {
  const long degree = x.has(t_) && y.has(t_) ? x.degree(t_) + y.degree(t_) : 0;
  check_degree(degree);
  const long bits = bits_in(x) + bits_in(y);
  check_bits(bits - 1);
  const long pairs = term_count(x) * term_count(y);
  if (pairs > limits::ginac_product_terms && degree > 0) {
    const auto p = as_rational_polynomial(x, t_);
    if (const auto q = p ? as_rational_polynomial(y, t_) : std::nullopt) {
      spend_bits(numeric(bits) *
                 std::min(pairs, (degree + 1) * static_cast<long>(x.coordinates().size())));
      return to_element(*core::common_algebra(&table_of(x), &table_of(y)), *p * *q, t_);
    }
  }
  // What is linear in the length of the input is paid for by that.
  if (term_count(x) > 1 && term_count(y) > 1 && (spent_pairs_ += pairs) > limits::term_products)
    refuse_terms();
  spend_bits(numeric(bits) * pairs);
  return x * y;
}

element bounded_arithmetic::power(const element& x, const numeric& n) {
  if (x.has(t_)) check_degree(x.degree(t_) * n);
  check_power(x, n);
  const ex& real = x.coordinates()[0];
  if (!is_symbolic(x) && x.is_real() &&
      (is_a<GiNaC::symbol>(real) || real.info(GiNaC::info_flags::rational))) {
    spend_bits(is_a<GiNaC::symbol>(real) ? 1 : bits_in(real) * n);
    return {x.algebra(), GiNaC::pow(real, n)};
  }
  if (n > limits::max_degree)
    throw limit_error("the exponent " + core::to_text(n) + " is beyond " +
                      std::to_string(limits::max_degree));
  if (term_count(x) > 1) {
    // The last product is the largest, so it is tried against the budget before the others are
    // done.
    const numeric terms =
        (x.degree(t_) * n + 1) * std::min<long>(term_count(x), std::ssize(x.coordinates()));
    bounded_arithmetic(*this).spend_bits(terms * n * bits_in(x));
  }
  element result = x;
  for (int bit = n.int_length() - 1; bit-- > 0;) {
    result = product(result, result);
    if ((n.to_long() >> bit & 1) != 0) result = product(result, x);
  }
  return result;
}

}  // namespace skewfactor::syntax
