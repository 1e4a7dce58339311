#include "ginac_ext/symbolic/written_input.h"

#include "ginac_ext/symbolic/symbolic_node.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/ex_forms.h"
#include "libfactor/formula/formula_evaluator.h"

namespace skewfactor {
namespace {

using GiNaC::ex;

/// The symbols and the constants of x join the list.
void add_leaves(const ex& x, GiNaC::exvector& all,
                std::map<ex, std::size_t, GiNaC::ex_is_less>& places) {
  if (places.contains(x)) return;
  if (is_symbolic(x) && !is_element_symbol(x)) {
    for (const ex& operand : x) add_leaves(operand, all, places);
    return;
  }
  places.emplace(x, all.size());
  all.push_back(x);
}

exact_input with_leaves(GiNaC::exvector all, const std::vector<element>& parts, const ex& t,
                        std::map<ex, std::size_t, GiNaC::ex_is_less>& places) {
  for (const element& x : parts) add_leaves(x, all, places);
  return {all, t};
}

void add_factors(const element& x, std::vector<element>& all) {
  using form = skewfactor_symbolic::form;
  const skewfactor_symbolic* node = skewfactor_symbolic::in(x);
  std::vector<element> parts;
  if (node == nullptr) {
    for (const ex& factor : GiNaC::ex_to<skewfactor_element>(x).factors()) all.emplace_back(factor);
    if (GiNaC::ex_to<skewfactor_element>(x).factors().empty()) all.push_back(x);
    return;
  }
  if (node->kind() == form::product) parts = node->operands();
  if (node->kind() == form::power && node->exponent() > 0 &&
      node->exponent() <= static_cast<long>(limits::remembered_factors))
    parts.assign(node->exponent(), node->operands()[0]);
  for (const element& part : parts) add_factors(part, all);
  if (parts.empty()) all.push_back(x);
}

bool has_other_symbol(const ex& e, const ex& t) {
  if (GiNaC::is_a<GiNaC::symbol>(e)) return !e.is_equal(t) && !e.is_equal(core::bound_variable());
  return std::any_of(e.begin(), e.end(), [&](const ex& part) { return has_other_symbol(part, t); });
}

}  // namespace

whole_reader::whole_reader(const GiNaC::exvector& first, const std::vector<element>& parts,
                           const ex& t)
    : exact(with_leaves(first, parts, t, places_)) {}

core::formula whole_reader::operator()(const element& x) {
  using form = skewfactor_symbolic::form;
  if (const auto found = known_.find(x); found != known_.end()) return found->second;
  const skewfactor_symbolic* node = skewfactor_symbolic::in(x);
  if (node == nullptr || node->kind() == form::symbol) {
    const core::exact_element& value = polynomial(x)[0];
    return known_[x] = value.has_symbols() && !value.is_real() ? held(value, 'q') : value;
  }
  core::word parts;
  for (const element& part : node->operands()) parts.push_back((*this)(part));
  core::formula value = parts[0];
  for (std::size_t n = 1; n < parts.size(); ++n)
    value = node->kind() == form::sum ? value + parts[n] : value * parts[n];
  if (node->kind() == form::power) {
    const core::formula base =
        node->exponent() < 0 ? inverse(value, core::theorem::domain_of_input) : value;
    value = core::power(base, std::abs(node->exponent()), core::formula(1));
  }
  if (node->kind() == form::conjugate) value = held_conjugate(value);
  const bool has_real_norms = table_of(x).is_quaternion();
  if (node->kind() == form::norm)
    value = has_real_norms ? held_norm(value) : value * held_conjugate(value);
  if (node->kind() == form::scalar_part)
    value = has_real_norms ? coordinate(value, 0) : coordinates_of(value, table_of(x))[0];
  return known_[x] = value;
}

written_input read_written(const GiNaC::exvector& expressions, const ex& t) {
  const ex& p = expressions.front();
  const element whole(common_algebra(expressions), p);
  if (!has_other_symbol(whole, t)) {
    exact_input alone({p}, t);
    return {has_symbols(alone[0]) && expressions.size() > 1 ? exact_input(expressions, t)
                                                            : std::move(alone),
            {}};
  }
  std::vector<element> factors;
  add_factors(whole, factors);
  if (!std::all_of(factors.begin(), factors.end(),
                   [&](const element& f) { return f.is_polynomial(t); }))
    factors = {whole};
  std::vector<std::vector<element>> coefficients;
  std::vector<element> parts;
  for (const element& f : factors) {
    coefficients.push_back(is_symbolic(f) ? skewfactor_symbolic::in(f)->by_powers(t)
                                          : std::vector{f});
    parts.insert(parts.end(), coefficients.back().begin(), coefficients.back().end());
  }
  const bool is_plain = factors.size() == 1 && !is_symbolic(whole);
  whole_reader read(expressions, is_plain ? std::vector<element>() : parts, t);
  written_input found{read.exact, {{}, element_symbols_in(whole)}};
  found.exact.polynomials.resize(has_symbols(found.exact[0]) ? expressions.size() : 1);
  for (std::size_t n = 0; !is_plain && n < factors.size(); ++n) {
    core::word own;
    for (const element& c : is_symbolic(factors[n]) ? coefficients[n] : std::vector<element>())
      own.push_back(read(c));
    found.form.factors.push_back(own.empty() ? to_closed(read.polynomial(factors[n]))
                                             : core::closed_polynomial(own));
  }
  return found;
}

}  // namespace skewfactor
