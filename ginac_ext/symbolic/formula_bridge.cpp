#include "ginac_ext/symbolic/formula_bridge.h"

#include <skewfactor/errors.h>

#include "ginac_ext/symbolic/rounding.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/rootof.h"
#include "libfactor/formula/formula_writer.h"
#include "libfactor/roots/decimal.h"

namespace skewfactor {
namespace {

using core::formula;
using GiNaC::ex;
using GiNaC::is_a;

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
  result = evaluate_(x);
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
