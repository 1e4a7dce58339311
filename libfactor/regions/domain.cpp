#include "libfactor/regions/domain.h"
#include <skewfactor/errors.h>
#include "libfactor/base/limits.h"
#include "libfactor/bridge/constant.h"
#include "libfactor/bridge/ex_forms.h"
#include "libfactor/bridge/text.h"

namespace skewfactor::core {
namespace {

using GiNaC::ex;
using GiNaC::is_a;
using GiNaC::numeric;

constexpr signs not_negative = zero_sign | positive_sign;

ex principal_root(const ex& radical) {
  return GiNaC::pow(radical.op(0), 1 / GiNaC::ex_to<numeric>(radical.op(1)).denom());
}

/// The expressions by which an atom is described.
GiNaC::exvector parts_of(const ex& atom) {
  if (is_rational_power(atom)) return {atom.op(0), principal_root(atom)};
  const std::string name = function_name(atom);
  if (name == "tan") return {GiNaC::sin(atom.op(0)), GiNaC::cos(atom.op(0))};
  static const std::set<std::string> restricted{"abs", "acos", "acosh", "asin", "atanh", "log"};
  if (is_a<GiNaC::power>(atom) || restricted.contains(name)) return {atom.op(0)};
  return {};
}

/// Is the atom the sine or cosine of an angle that an assumption speaks of?
bool has_bounded_angle(const ex& atom, const GiNaC::exvector& assumptions) {
  if (function_name(atom) != "sin" && function_name(atom) != "cos") return false;
  return std::any_of(assumptions.begin(), assumptions.end(), [&](const ex& relation) {
    const GiNaC::exvector spoken = ex_reader({relation.lhs() - relation.rhs()}).atoms();
    return std::any_of(spoken.begin(), spoken.end(),
                       [&](const ex& x) { return is_a<GiNaC::symbol>(x) && atom.has(x); });
  });
}

void require_real(const ex& atom) {
  const auto is_complex = [](const ex& e) {
    return is_a<numeric>(e) && !e.info(GiNaC::info_flags::real);
  };
  const auto is_enclosed = [&] {
    for (long precision = limits::initial_precision; precision <= limits::constant_precision;
         precision *= 4) {
      if (enclose_constant(atom, precision).is_finite()) return true;
    }
    return false;
  };
  if (std::any_of(atom.preorder_begin(), atom.preorder_end(), is_complex) ||
      (is_constant(atom) && !is_enclosed())) {
    throw input_error("the coefficient " + to_text(atom) + " is not real, or is written with " +
                      "numbers that are not");
  }
}

}  // namespace

signs signs_in(const ex& relation) {
  using flags = GiNaC::info_flags;
  static const std::map<unsigned, signs> table{
      {flags::relation_equal, zero_sign},
      {flags::relation_not_equal, nonzero_signs},
      {flags::relation_less, negative_sign},
      {flags::relation_less_or_equal, negative_sign | zero_sign},
      {flags::relation_greater, positive_sign},
      {flags::relation_greater_or_equal, not_negative}};
  for (const auto& [flag, allowed] : table) {
    if (is_a<GiNaC::relational>(relation) && relation.info(flag)) return allowed;
  }
  throw input_error("an assumption is a relation such as a > 0, and " + to_text(relation) +
                    " is none");
}

domain::domain(const GiNaC::exvector& expressions, const GiNaC::exvector& assumptions,
               const tower& numbers) {
  GiNaC::exvector all = expressions;
  for (const ex& relation : assumptions) {
    signs_in(relation);
    all.push_back(relation.lhs() - relation.rhs());
  }
  for (std::size_t known = 0; known < all.size();) {
    const GiNaC::exvector added(all.begin() + static_cast<long>(known), all.end());
    known = all.size();
    const ex_reader scan(added);
    for (const ex& atom : scan.atoms()) {
      require_real(atom);
      if (has_bounded_angle(atom, assumptions)) all.insert(all.end(), {atom.op(0), GiNaC::Pi});
      for (const ex& part : parts_of(atom)) {
        if (!part.is_equal(atom)) all.push_back(part);
      }
    }
  }
  ex_reader read(all, numbers);
  for (const ex& e : all) values_.push_back(read(e));
  numbers_ = read.field().top();
  if (!read.atoms().empty()) regions_.emplace_back(ring_of(read(read.atoms().front())), numbers_);

  for (std::size_t n = 0; n < assumptions.size(); ++n) {
    const scalar& difference = values_[expressions.size() + n];
    const signs allowed = signs_in(assumptions[n]);
    if (!regions_.empty()) require(difference, allowed, true);
    if (read.atoms().empty() ? (constant_signs(difference) & allowed) == 0 : regions_.empty()) {
      throw input_error(n == 0 ? "an assumption is never true"
                               : "the assumptions contradict each other");
    }
  }
  for (const ex& atom : read.atoms()) {
    if (has_bounded_angle(atom, assumptions))
      bound_by_angle(read(atom), read(atom.op(0)), read(GiNaC::Pi), function_name(atom) == "sin");
  }
  for (std::size_t n = 0; n < read.atoms().size(); ++n) {
    describe(n, read);
    if (regions_.empty()) {
      throw input_error("no admitted value of the symbols makes " + to_text(read.atoms()[n]) +
                        " real");
    }
  }
  values_.resize(expressions.size());
}

void domain::require(const scalar& x, signs allowed, bool is_given) {
  const scalar below = denominator({x});
  for (const region& whole : std::exchange(regions_, {})) {
    const std::optional<region> defined = whole.where(below, nonzero_signs, is_given);
    if (!defined) continue;
    if (allowed == zero_sign) {
      for (region& part : defined->where_zero({x * below})) regions_.push_back(std::move(part));
    } else if (auto part = defined->where(x * below * below, allowed, is_given)) {
      regions_.push_back(std::move(*part));
    }
  }
}

void domain::define(std::size_t variable, const scalar& relation) {
  require(relation, all_signs);
  for (const region& whole : std::exchange(regions_, {})) {
    for (region& part : whole.where_defined(variable, numerator(relation))) {
      regions_.push_back(std::move(part));
    }
  }
}

/// Goes through the quarter turns, and through the arcs between them, that the angle may reach.
void domain::bound_by_angle(const scalar& x, const scalar& angle, const scalar& pi, bool is_sine) {
  const auto signs_from = [&](long quarters) {
    signs all = 0;
    for (const region& part : regions_)
      all |= part.signs_of(sign_polynomial(2 * angle - quarters * pi));
    return all;
  };
  const long last = limits::quarter_turns;
  if ((signs_from(-last) & negative_sign) != 0 || (signs_from(last) & positive_sign) != 0) return;
  // Twice the cosine at each eighth of a turn, or a number between the same integers.
  static constexpr std::array doubled{2, 1, 0, -1, -2, -1, 0, 1};
  std::map<int, signs> against{{-2, 0}, {0, 0}, {2, 0}};
  for (long n = -2 * last; n <= 2 * last; ++n) {
    const bool is_reached = n % 2 == 0 ? (signs_from(n / 2) & zero_sign) != 0
                                       : (signs_from((n - 1) / 2) & positive_sign) != 0 &&
                                             (signs_from((n + 1) / 2) & negative_sign) != 0;
    const int value = doubled.at(((n - (is_sine ? 2 : 0)) % 8 + 8) % 8);
    for (auto& [bound, found] : against)
      found |= is_reached ? only_sign(std::clamp(value - bound, -1, 1)) : 0;
  }
  for (const auto& [bound, found] : against) {
    if (found != all_signs) require(x - bound / 2, found, true);
  }
}

void domain::describe(std::size_t variable, ex_reader& read) {
  const ex atom = read.atoms()[variable];
  const scalar x = read(atom);
  const std::string name = function_name(atom);
  const auto argument = [&] { return read(atom.op(0)); };
  const auto is_atom = [&](const ex& e) {
    return std::any_of(read.atoms().begin(), read.atoms().end(),
                       [&](const ex& other) { return other.is_equal(e); });
  };
  if (is_rational_power(atom)) {
    const numeric exponent = GiNaC::ex_to<numeric>(atom.op(1));
    if (GiNaC::abs(exponent.numer()) + exponent.denom() > limits::max_norm_degree) {
      throw limit_error("the exponent " + to_text(exponent) + " is too large for a symbol");
    }
    if (exponent.numer() != 1) {
      return define(variable, x - pow(read(principal_root(atom)), exponent.numer().to_long(),
                                      theorem::domain_of_input));
    }
    require(x, not_negative, true);
    define(variable, pow(x, exponent.denom().to_long()) - argument());
  } else if (name == "abs") {
    require(x, not_negative, true);
    define(variable, x * x - argument() * argument());
  } else if (name == "tan") {
    define(variable, x - divide(read(GiNaC::sin(atom.op(0))), read(GiNaC::cos(atom.op(0))),
                                theorem::domain_of_input));
  } else if (name == "sin" || name == "cos" || name == "tanh") {
    require(1 - x * x, name == "tanh" ? positive_sign : not_negative, true);
    if (name == "sin" && is_atom(GiNaC::cos(atom.op(0)))) {
      define(variable, x * x + pow(read(GiNaC::cos(atom.op(0))), 2) - 1);
    }
  } else if (name == "cosh") {
    require(x - 1, not_negative, true);
  } else if (name == "sinh" && is_atom(GiNaC::cosh(atom.op(0)))) {
    define(variable, x * x + 1 - pow(read(GiNaC::cosh(atom.op(0))), 2));
  } else if (name == "asin" || name == "acos" || name == "atanh") {
    require(1 - argument() * argument(), name == "atanh" ? positive_sign : not_negative);
  } else if (name == "acosh") {
    require(argument() - 1, not_negative);
  } else if (name == "log" || is_a<GiNaC::power>(atom)) {
    require(argument(), positive_sign);
  }
  const bool is_power = is_a<GiNaC::power>(atom) && !is_rational_power(atom);
  if (name == "exp" || is_power || is_a<GiNaC::possymbol>(atom)) require(x, positive_sign, true);
}

bool vanishes_identically(const scalar& x) {
  const ring_pointer ring = ring_of(x);
  const auto is_symbol = [](const ex& e) { return is_a<GiNaC::symbol>(e); };
  if (!ring || std::all_of(ring->atoms().begin(), ring->atoms().end(), is_symbol))
    return is_zero(x);
  try {
    const domain known(ring->atoms(), {}, x.field());
    const scalar value = field_map(known.values(), known.numbers())(numerator(x));
    return std::all_of(known.regions().begin(), known.regions().end(),
                       [&](const region& part) { return is_zero(part.reduced(value)); });
  } catch (const input_error&) {
    return false;  // An atom is not real, and counts as a symbol of its own.
  }
}

}  // namespace skewfactor::core
