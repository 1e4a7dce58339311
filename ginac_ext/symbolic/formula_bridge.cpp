#include "ginac_ext/symbolic/formula_bridge.h"

#include <skewfactor/errors.h>

#include "ginac_ext/symbolic/exact_bridge.h"
#include "ginac_ext/symbolic/rounding.h"
#include "ginac_ext/symbolic/symbolic_node.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/rootof.h"
#include "libfactor/formula/formula_writer.h"
#include "libfactor/roots/decimal.h"

namespace skewfactor {
namespace {

using core::formula;
using GiNaC::ex;
using GiNaC::is_a;

/// Without its weight.
element element_of(const core::spelled_term& term) {
  using form = core::spelled_term::form;
  element first = skewfactor_symbolic::symbol(*term.first);
  if (term.kind == form::itself) return first;
  if (term.second == nullptr) return term.kind == form::norm ? norm(first) : conjugate(first);
  const element second = skewfactor_symbolic::symbol(*term.second);
  return 2 *
         scalar_part(first * (term.kind == form::trace_of_product ? second : conjugate(second)));
}

}  // namespace

formula_to_ex::formula_to_ex(GiNaC::exvector parameters, ex_form form, std::set<std::string> taken)
    : parameters_(std::move(parameters)),
      form_(form),
      taken_(std::move(taken)),
      evaluate_(numbers{this}) {}

ex formula_to_ex::numbers::leaf(const formula& x) const {
  if (x->kind == core::operation::parameter) return owner->parameters_.at(x->index);
  if (x->kind == core::operation::open_root) return owner->open_root(x);
  const ex root = core::to_ex(x->root, std::ref(owner->scalars_));
  if (x->root.is_real()) return GiNaC::pow(owner->share(root), x->index);
  const ex re = owner->share(root.real_part());
  const ex im = owner->share(root.imag_part());
  ex sum;
  for (long n = x->imaginary ? 1 : 0; n <= x->index; n += 2) {
    sum += (n % 4 < 2 ? 1 : -1) * core::to_numeric(core::binomial(x->index, n)) *
           GiNaC::pow(re, x->index - n) * GiNaC::pow(im, n);
  }
  return owner->share(sum);
}

ex formula_to_ex::numbers::function(const formula& call, const ex& x) {
  if (call->kind != core::operation::cosine)
    return GiNaC::pow(x, GiNaC::numeric(1, call->kind == core::operation::sqrt ? 2 : call->index));
  const ex angle = core::to_numeric(call->weights[0]) * GiNaC::Pi +
                   core::to_numeric(call->weights[1]) * GiNaC::acos(x);
  return call->imaginary ? ex(GiNaC::sin(angle)) : ex(GiNaC::cos(angle));
}

/// For one whose operands have their expressions.
element formula_to_ex::in_symbols(const formula& x, const core::algebra_table& algebra) {
  const auto part = [&](std::size_t n) { return wholes_.at(x->operands[n].get()).second; };
  const skewfactor::algebra home = internals::handle(algebra);
  switch (x->kind) {
    case core::operation::product:
      return part(1).is_equal(conjugate(part(0))) ? norm(part(0)) : part(0) * part(1);
    case core::operation::inverse:
      return skewfactor_symbolic::make(skewfactor_symbolic::form::power, {part(0)}, -1);
    case core::operation::conjugate:
      return conjugate(part(0));
    case core::operation::named:
      return part(0);
    case core::operation::real:
      return is_symbolic(part(0)) ? part(0) : scalar_part(part(0));
    case core::operation::coordinate:
      return x->index == 0 ? scalar_part(part(0)) : element(home, part(0).coordinates()[x->index]);
    case core::operation::constant:
    case core::operation::sum:
      break;
    default:
      return {home, formula_to_ex(parameters_, ex_form::expanded)(x)[0]};
  }
  const core::spelled_element constant = spelled(
      x->value, [](const core::scalar& c) { return core::to_ex(c); }, symbols_);
  element sum = to_element(algebra, core::polynomial::constant(constant.rest), 1);
  for (const core::spelled_term& term : constant.terms)
    sum += core::to_ex(term.weight) * element_of(term);
  for (std::size_t n = 0; n < x->operands.size(); ++n)
    sum += core::to_numeric(x->weights[n]) * part(n);
  return sum;
}

element formula_to_ex::whole(const formula& x, const core::algebra_table& algebra) {
  if (symbols_.empty() || !x->has_symbols)
    return element(skewfactor_element::make(algebra, (*this)(x)));
  visit_bottom_up(
      x, [&](const formula& part) { return wholes_.contains(part.get()); },
      [&](const formula& part) {
        wholes_.emplace(part.get(), std::pair(part, in_symbols(part, algebra)));
      });
  const element& value = wholes_.at(x.get()).second;
  return form_ == ex_form::numeric ? value.evalf() : value;
}

ex formula_to_ex::real(const formula& x) {
  if (symbols_.empty()) return (*this)(x)[0];
  const element value = whole(x, *symbols_.front().algebra);
  return is_symbolic(value) ? ex(value) : value.coordinates()[0];
}

ex formula_to_ex::open_root(const formula& x) {
  // The coefficients are written out, since `rootof` expands them anyway.
  formula_to_ex plain({}, ex_form::expanded);
  ex p;
  for (std::size_t n = 0; n < x->operands.size(); ++n) {
    p += plain(x->operands[n])[0] * GiNaC::pow(core::bound_variable(), n);
  }
  const ex root = core::rootof(p, core::bound_variable(), x->index);
  return share(x->is_real_root ? root : x->imaginary ? root.imag_part() : root.real_part());
}

long formula_to_ex::size(const ex& x, bool through_names) const {
  if (through_names && is_a<GiNaC::symbol>(x) && sizes_.contains(x)) return sizes_.at(x);
  long total = 1;
  for (const ex& operand : x)
    total = std::min(total + size(operand, through_names), limits::expanded_nodes + 1);
  return total;
}

ex formula_to_ex::share(const ex& x) {
  if (const auto known = names_.find(x); known != names_.end()) return known->second;
  if (size(x, false) <= limits::unnamed_nodes) return x;
  const GiNaC::realsymbol name(core::nth_name("c", names_.size() + 1, taken_));
  names_[x] = name;
  if (form_ != ex_form::expanded) {
    definitions_.append(name == (form_ == ex_form::numeric ? rounded(x) : x));
  } else if ((sizes_[name] = size(x, true)) <= limits::expanded_nodes) {
    written_out_[name] = x.subs(written_out_, GiNaC::subs_options::no_pattern);
  }
  return name;
}

GiNaC::exvector formula_to_ex::operator()(const formula& x) {
  GiNaC::exvector result;
  if (form_ == ex_form::numeric && x->is_number()) {
    const long bits = core::bits_for_digits(GiNaC::Digits);
    for (const core::ball& c : approximate_.enclose_accurately(x, bits)) {
      result.push_back(c.sign() == 0 ? ex(0) : ex(core::to_numeric(c.midpoint())).evalf());
    }
    return result;
  }
  const auto exact = x->has_symbols && !x->has_parameters ? expand_(x) : std::nullopt;
  result = evaluate_(exact ? *exact : x);
  if (form_ == ex_form::compact) return result;
  for (ex& c : result) {
    if (form_ == ex_form::numeric) {
      c = rounded(c);
      continue;
    }
    if (size(c, true) > limits::expanded_nodes) {
      throw limit_error("written out, the closed form has over " +
                        std::to_string(limits::expanded_nodes) +
                        " terms; use its definitions, or evalf");
    }
    c = c.subs(written_out_, GiNaC::subs_options::no_pattern);
  }
  return result;
}

}  // namespace skewfactor
