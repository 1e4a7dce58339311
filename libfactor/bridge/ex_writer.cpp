#include "libfactor/bridge/ex_writer.h"
#include "libfactor/bridge/rootof.h"
#include "libfactor/scalar/multivariate.h"

namespace skewfactor::core {

using GiNaC::ex;

namespace {

ex rootof_form(const real_polynomial& p, std::size_t index, const scalar_writer& write) {
  return rootof(to_ex(without_denominators(p), bound_variable(), write), bound_variable(), index);
}

}  // namespace

const ex& ex_writer::generator_form(const tower& field) {
  if (const auto known = forms_.find(field); known != forms_.end()) return known->second;
  const auto& root = field->known_as.numbered_root;
  const ex form = root ? rootof_form(root->first, root->second, std::ref(*this))
                       : field->known_as.closed_form(std::ref(*this));
  return forms_[field] = name_ && field->known_as.wants_name ? name_(form, field) : form;
}

/// Appends the terms of `x * factor * sqrt(radicand)`. Square roots of integers are gathered in
/// the radicand, because GiNaC leaves `sqrt(2)*sqrt(3)` as it is.
void ex_writer::collect(const scalar& x, const ex& factor, const rational& radicand,
                        GiNaC::exvector& terms) {
  if (is_zero(x)) return;
  if (x.field() && x.field()->known_as.variable)
    return collect(unbound(x), factor, radicand, terms);
  if (!x.field()) {
    const ex value = x.is_rational() ? to_numeric(x.as_rational()) : x.as_fraction()->to_ex();
    terms.push_back(value * factor * GiNaC::sqrt(ex(to_numeric(radicand))));
    return;
  }
  const ex form = generator_form(x.field());
  const bool is_surd = GiNaC::is_a<GiNaC::power>(form) &&
                       form.op(0).info(GiNaC::info_flags::posint) &&
                       form.op(1).is_equal(GiNaC::numeric(1, 2));
  for (long n = 0; n <= x.coefficients().degree(); ++n) {
    if (is_surd && n == 1) {
      const rational own = to_rational(GiNaC::ex_to<GiNaC::numeric>(form.op(0)));
      const rational shared = gcd(own, radicand);
      collect(x.coefficients()[n], factor * to_numeric(shared), own * radicand / (shared * shared),
              terms);
    } else {
      collect(x.coefficients()[n], factor * GiNaC::pow(form, n), radicand, terms);
    }
  }
}

ex ex_writer::operator()(const scalar& x) {
  if (x.is_rational()) return to_numeric(x.as_rational());
  GiNaC::exvector terms;
  collect(x, 1, 1, terms);
  return GiNaC::add(terms);
}

ex to_ex(const scalar& x) { return ex_writer()(x); }

ex to_ex(const real_polynomial& p, const ex& t, const scalar_writer& write) {
  GiNaC::exvector terms;
  for (long n = 0; n <= p.degree(); ++n) terms.push_back(write(p[n]) * GiNaC::pow(t, n));
  return GiNaC::add(terms);
}

ex to_ex(const real_polynomial& p, const ex& t) { return to_ex(p, t, ex_writer()); }

ex to_ex(const root_reference& root, const scalar_writer& write) {
  return rootof_form(root.roots->polynomial(), root.index, write);
}

std::string to_text(const real_polynomial& p) { return to_text(to_ex(p, GiNaC::symbol("t"))); }

}  // namespace skewfactor::core
