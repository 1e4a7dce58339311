#include "libfactor/bridge/ex_polynomial.h"
#include <skewfactor/errors.h>
#include "libfactor/base/limits.h"
#include "libfactor/bridge/text.h"

namespace skewfactor::core {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

long small_exponent(const numeric& n) {
  if (GiNaC::abs(n) > limits::max_degree) {
    throw limit_error("the exponent " + to_text(n) + " is above " +
                      std::to_string(limits::max_degree));
  }
  return n.to_long();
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
    terms.resize(std::max<std::size_t>(terms.size(), small_exponent(n) + 1));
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
      n = small_exponent(ex_to<numeric>(power.op(1)));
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

}  // namespace skewfactor::core
