#include "libfactor/bridge/ex_reader.h"

#include <cln/rational.h>
#include <cln/real.h>
#include <skewfactor/errors.h>

#include "libfactor/bridge/complex_algebraic.h"
#include "libfactor/bridge/rootof.h"
#include "libfactor/bridge/text.h"

namespace skewfactor::core {
namespace {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

bool is_arithmetic(const ex& e) {
  return is_a<GiNaC::add>(e) || is_a<GiNaC::mul>(e) ||
         (is_a<GiNaC::power>(e) && e.op(1).info(GiNaC::info_flags::integer));
}

void find_leaves(const ex& e, GiNaC::exset& leaves) {
  if (is_arithmetic(e)) {
    for (const ex& operand : e) find_leaves(operand, leaves);
  } else if (!is_a<numeric>(e)) {
    leaves.insert(e);
  }
}

/// The operands in an order that is the same in every run.
GiNaC::exvector sorted_operands(const ex& e) {
  GiNaC::exvector operands(e.begin(), e.end());
  sort_by_text(operands);
  return operands;
}

long small_integer(const numeric& n) {
  if (GiNaC::abs(n) > max_degree) {
    throw limit_error("the exponent " + to_text(n) + " is above " + std::to_string(max_degree));
  }
  return n.to_long();
}

/// GiNaC takes 7 and 7.0 for the same, and a comparison can put one in the place of the other even
/// in a constant expression. So a float with a short exact value counts as that value.
rational exact_value(const numeric& x) {
  constexpr long most_bits = 30;
  if (x.is_rational()) return to_rational(x);
  rational value = to_rational(numeric(cln::rational(cln::the<cln::cl_R>(x.to_cl_N()))));
  if (value.bits() + value.denominator().bits() > most_bits) {
    throw input_error("the floating-point number " + to_text(x) +
                      " is not exact; give it as a fraction");
  }
  return value;
}

}  // namespace

bool is_algebraic(const ex& e) {
  if (is_a<numeric>(e)) return e.info(GiNaC::info_flags::crational);
  if (is_rootof(e)) {
    const GiNaC::exvector c = coefficients_in(e.op(0), e.op(1));
    return std::all_of(c.begin(), c.end(), is_algebraic);
  }
  if (const auto angle = as_algebraic_angle(e)) return is_algebraic(angle->cosine);
  const bool is_radical = is_a<GiNaC::power>(e) && e.op(1).info(GiNaC::info_flags::rational);
  return (is_arithmetic(e) || is_radical || is_complex_part(e)) &&
         std::all_of(e.begin(), e.end(), is_algebraic);
}

GiNaC::exvector coefficients_in(const ex& e, const ex& t) {
  std::vector<GiNaC::exvector> terms;
  const auto add_term = [&](const ex& term) {
    numeric n = 0;
    GiNaC::exvector rest;
    for (const ex& factor : is_a<GiNaC::mul>(term) ? term : GiNaC::lst{term}) {
      if (factor.is_equal(t)) {
        n += 1;
      } else if (!factor.has(t)) {
        rest.push_back(factor);
      } else if (is_a<GiNaC::power>(factor) && factor.op(0).is_equal(t) &&
                 factor.op(1).info(GiNaC::info_flags::posint)) {
        n += ex_to<numeric>(factor.op(1));
      } else {
        throw input_error("not a polynomial in " + to_text(t) + ": it holds " + to_text(factor));
      }
    }
    terms.resize(std::max<std::size_t>(terms.size(), small_integer(n) + 1));
    terms[n.to_long()].emplace_back(GiNaC::mul(rest));
  };
  // Expanding the coefficients would only make them longer, so they are hidden meanwhile.
  GiNaC::exmap hidden;
  struct hide_coefficients : GiNaC::map_function {
    hide_coefficients(const ex& t, GiNaC::exmap& hidden) : t(t), hidden(hidden) {}
    ex operator()(const ex& part) override {
      if (part.has(t)) return is_arithmetic(part) ? part.map(*this) : part;
      if (is_a<numeric>(part) || is_a<GiNaC::symbol>(part)) return part;
      return hidden.emplace(GiNaC::symbol(), part).first->first;
    }
    const ex& t;
    GiNaC::exmap& hidden;
  } hide(t, hidden);
  const ex expanded = hide(e).expand();
  if (expanded.is_zero()) return {};
  for (const ex& term : is_a<GiNaC::add>(expanded) ? expanded : GiNaC::lst{expanded})
    add_term(term);
  GiNaC::exvector coefficients;
  for (const GiNaC::exvector& sum : terms) {
    coefficients.push_back(ex(GiNaC::add(sum)).subs(hidden, GiNaC::subs_options::no_pattern));
  }
  while (!coefficients.empty() && coefficients.back().is_zero()) coefficients.pop_back();
  return coefficients;
}

std::optional<real_polynomial> as_rational_polynomial(const ex& e, const ex& t) {
  std::vector<scalar> coefficients;
  const auto add_term = [&](const ex& term) {
    const bool is_multiple = GiNaC::is_exactly_a<GiNaC::mul>(term) && term.nops() == 2;
    const bool is_number = GiNaC::is_exactly_a<numeric>(term);
    const ex factor = is_multiple ? term.op(1) : is_number ? term : ex(1);
    const ex power = is_multiple ? term.op(0) : term;
    if (!GiNaC::is_exactly_a<numeric>(factor) || !ex_to<numeric>(factor).is_rational())
      return false;
    std::size_t n = is_number ? 0 : 1;
    if (GiNaC::is_exactly_a<GiNaC::power>(power) && power.op(0).is_equal(t) &&
        power.op(1).info(GiNaC::info_flags::posint)) {
      n = small_integer(ex_to<numeric>(power.op(1)));
    } else if (!is_number && !power.is_equal(t)) {
      return false;
    }
    coefficients.resize(std::max(coefficients.size(), n + 1));
    coefficients[n] = coefficients[n] + to_rational(ex_to<numeric>(factor));
    return true;
  };
  if (!(GiNaC::is_exactly_a<GiNaC::add>(e) ? std::all_of(e.begin(), e.end(), add_term)
                                           : add_term(e)))
    return std::nullopt;
  return real_polynomial(std::move(coefficients));
}

ex_reader::ex_reader(const GiNaC::exvector& all, const tower& start) : field_(start) {
  GiNaC::exset leaves;
  for (const ex& e : all) find_leaves(e, leaves);
  std::copy_if(leaves.begin(), leaves.end(), std::back_inserter(atoms_),
               [](const ex& leaf) { return !is_algebraic(leaf); });
  if (atoms_.empty()) return;
  sort_by_text(atoms_);
  const auto ring = std::make_shared<symbol_ring>(atoms_);
  for (std::size_t n = 0; n < atoms_.size(); ++n) {
    known_[atoms_[n]] = scalar(fraction::atom(ring, n));
  }
}

scalar ex_reader::operator()(const ex& e) {
  if (auto value = real_value(e)) return *value;
  throw input_error("the coefficient " + to_text(e) + " is not real" +
                    (e.has(GiNaC::I) || e.has(GiNaC::wild() * GiNaC::I) || is_a<numeric>(e)
                         ? "; I is the commuting complex unit, and the quaternion unit is i"
                         : ""));
}

real_polynomial ex_reader::polynomial(const ex& e, const ex& t) {
  std::vector<scalar> coefficients;
  for (const ex& c : coefficients_in(e, t)) coefficients.push_back((*this)(c));
  return real_polynomial(std::move(coefficients));
}

root_reference ex_reader::root(const ex& call) {
  return numbered_root(polynomial(call.op(0), call.op(1)), ex_to<numeric>(call.op(2)).to_long());
}

std::optional<scalar> ex_reader::real_value(const ex& e) {
  if (is_a<numeric>(e)) {
    // CLN can give a power of I an imaginary part of zero.
    if (!ex_to<numeric>(e).imag().is_zero()) return std::nullopt;
    return exact_value(ex_to<numeric>(e).real());
  }
  if (const auto found = known_.find(e); found != known_.end()) return found->second;
  std::optional<scalar> value = from_real_parts(e);
  if (!value && is_algebraic(e)) value = from_complex_parts(e);
  return known_[e] = value;
}

/// The value of e where its operands are real and keep it so.
std::optional<scalar> ex_reader::from_real_parts(const ex& e) {
  if (is_a<GiNaC::add>(e) || is_a<GiNaC::mul>(e)) {
    const bool is_sum = is_a<GiNaC::add>(e);
    scalar result = is_sum ? 0 : 1;
    for (const ex& operand : sorted_operands(e)) {
      const auto value = real_value(operand);
      if (!value) return std::nullopt;
      result = is_sum ? result + *value : result * *value;
    }
    return result;
  }
  if (!is_a<GiNaC::power>(e)) return function_value(e);
  const auto base = real_value(e.op(0));
  const numeric exponent = ex_to<numeric>(e.op(1));
  if (!base || (!exponent.is_integer() && sign(*base) < 0)) return std::nullopt;
  return pow(field_.root(*base, small_integer(exponent.denom())), small_integer(exponent.numer()));
}

std::optional<scalar> ex_reader::function_value(const ex& e) {
  if (is_rootof(e)) {
    if (std::ssize(coefficients_in(e.op(0), e.op(1))) > max_norm_degree + 1)
      throw limit_error("a rootof in a coefficient has a degree above " +
                        std::to_string(max_norm_degree));
    const root_reference found = root(e);
    return found.is_real() ? std::optional(field_.adjoin(found)) : std::nullopt;
  }
  if (!is_complex_part(e)) return std::nullopt;
  auto value = real_value(e.op(0));
  if (value && is_ex_the_function(e, GiNaC::imag_part_function)) return 0;
  if (value && is_ex_the_function(e, GiNaC::abs)) return sign(*value) * *value;
  return value;
}

std::optional<scalar> ex_reader::from_complex_parts(const ex& e) {
  const complex_algebraic value = complex_algebraic::of(e);
  if (!value.is_real()) return std::nullopt;
  const auto enclose = [value](long precision) { return value.enclose(precision).re; };
  return field_.adjoin(value.minimal_polynomial(),
                       {enclose, [e](const scalar_writer& /*write*/) { return e; }, true});
}

}  // namespace skewfactor::core
