#include "libfactor/bridge/ex_writer.h"
#include "libfactor/bridge/rootof.h"
#include "libfactor/scalar/factoring.h"
#include "libfactor/scalar/multivariate.h"

namespace skewfactor::core {

using GiNaC::ex;

namespace {

ex rootof_form(const real_polynomial& p, std::size_t index, const scalar_writer& write) {
  return rootof(to_ex(without_denominators(p), bound_variable(), write), bound_variable(), index);
}

/// `x*factor`, where a polynomial that divides the denominator of x cancels against its root.
std::pair<scalar, ex> with_roots_below(scalar x, const ex& factor, const scalar_vector& roots_of) {
  GiNaC::exvector parts = GiNaC::is_a<GiNaC::mul>(factor)
                              ? GiNaC::exvector(factor.begin(), factor.end())
                              : GiNaC::exvector{factor};
  for (ex& part : parts) {
    for (const scalar& base : GiNaC::is_a<GiNaC::power>(part) ? roots_of : scalar_vector()) {
      if (denominator({base}).has_symbols() ||
          common_factor({denominator({x}), base}) != primitive_form(base).primitive ||
          !part.op(0).is_equal(base.as_fraction()->to_ex().expand()) ||
          part.op(1).info(GiNaC::info_flags::integer))
        continue;
      x = x * base;
      part = GiNaC::pow(part.op(0), part.op(1) - 1);
      break;
    }
  }
  return {x, GiNaC::mul(parts)};
}

}  // namespace

const ex& ex_writer::generator_form(const tower& field) {
  if (const auto known = forms_.find(field); known != forms_.end()) return known->second;
  const auto& root = field->known_as.numbered_root;
  const ex form = root ? rootof_form(root->first, root->second, std::ref(*this))
                       : field->known_as.closed_form(std::ref(*this));
  return forms_[field] = name_ && field->known_as.wants_name ? name_(form, field) : form;
}

std::optional<ex> ex_writer::under_one_root(const scalar& x) {
  if (!name_ || x.has_symbols() || !is_square_root(x.field())) return std::nullopt;
  const scalar& factor = x.coefficients()[1];
  const scalar radicand = -x.field()->relation[0];
  if (x.field()->known_as.wants_name || !factor.field() || factor.field() != radicand.field())
    return std::nullopt;
  const scalar square = factor * factor * radicand;
  const scalar outside = sign(factor) * extract_power(content(square), 2).outside;
  const ex whole = (*this)(outside)*GiNaC::sqrt((*this)(square / (outside * outside)));
  GiNaC::exvector apart;
  collect(factor, generator_form(x.field()), 1, apart);
  if (to_text(whole).size() >= to_text(ex(GiNaC::add(apart))).size()) return std::nullopt;
  return whole;
}

/// Appends the terms of `x * factor * sqrt(radicand)`. Square roots of integers are gathered in
/// the radicand, because GiNaC leaves `sqrt(2)*sqrt(3)` as it is. The factor may hold roots of the
/// polynomials `roots_of`.
void ex_writer::collect(const scalar& x, const ex& factor, const rational& radicand,
                        GiNaC::exvector& terms, scalar_vector roots_of) {
  if (is_zero(x)) return;
  if (x.field() && x.field()->known_as.variable)
    return collect(unbound(x), factor, radicand, terms, roots_of);
  if (!x.field()) {
    const auto [rest, roots] = with_roots_below(x, factor, roots_of);
    const ex value =
        rest.is_rational() ? to_numeric(rest.as_rational()) : rest.as_fraction()->to_ex();
    terms.push_back(value * roots * GiNaC::sqrt(ex(to_numeric(radicand))));
    return;
  }
  for (tower level = x.field(); has_symbols(level); level = level->below) {
    if (level->relation[0].as_fraction() != nullptr) roots_of.push_back(-level->relation[0]);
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
              terms, roots_of);
    } else {
      collect(x.coefficients()[n], factor * GiNaC::pow(form, n), radicand, terms, roots_of);
    }
  }
}

ex ex_writer::operator()(const scalar& x) {
  if (x.is_rational()) return to_numeric(x.as_rational());
  if (const std::optional<ex> root = under_one_root(x)) return (*this)(x.coefficients()[0]) + *root;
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
