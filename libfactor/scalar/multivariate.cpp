#include "libfactor/scalar/multivariate.h"

namespace skewfactor::core {
namespace {

/// Calls `visit` on the rational functions that x is made of.
template <class Visit>
void visit_fractions(const scalar& x, const Visit& visit) {
  if (const fraction* function = x.as_fraction()) visit(*function);
  if (!x.field()) return;
  for (const scalar& c : x.coefficients().coefficients()) visit_fractions(c, visit);
}

scalar polynomial_at(const scalar& p, const scalar_vector& values) {
  const fraction* function = p.as_fraction();
  if (function == nullptr) return p;
  for (const std::size_t n : function->variables()) {
    const fraction* value = values[n].as_fraction();
    if (value != nullptr && value->ring() == function->ring() &&
        *value == fraction::atom(value->ring(), n)) {
      continue;
    }
    return evaluate_right(
        in_variable(p, n).map([&](const scalar& c) { return polynomial_at(c, values); }),
        values[n]);
  }
  return p;
}

}  // namespace

ring_pointer ring_of(const scalar& x) {
  ring_pointer ring;
  visit_fractions(x, [&](const fraction& f) { ring = f.ring(); });
  if (ring || !x.has_symbols()) return ring;
  for (const real_polynomial* p : {&x.coefficients(), &x.field()->relation}) {
    for (const scalar& c : p->coefficients()) ring = ring ? ring : ring_of(c);
  }
  return ring;
}

ring_pointer ring_of(const real_polynomial& p) {
  for (const scalar& c : p.coefficients()) {
    if (c.has_symbols()) return ring_of(c);
  }
  return nullptr;
}

std::set<std::size_t> variables_of(const scalar& x) {
  std::set<std::size_t> all;
  visit_fractions(x, [&](const fraction& f) {
    for (const std::size_t n : f.variables()) all.insert(n);
  });
  return all;
}

long length(const scalar& x) {
  if (!x.field()) return x.is_rational() ? long{!is_zero(x)} : x.as_fraction()->length();
  long sum = 0;
  for (const scalar& c : x.coefficients().coefficients()) sum += length(c);
  return sum;
}

scalar denominator(const scalar_vector& values) {
  scalar all = 1;
  for (const scalar& x : values) {
    visit_fractions(x, [&](const fraction& f) {
      const scalar own(f.denominator());
      if (own.has_symbols() && own != all)
        all = all * divide(own, common_factor({all, own}), theorem::rational_functions);
    });
  }
  return primitive_form(all).primitive;
}

void rely_on_denominators(const scalar_vector& values, const search_context& ctx) {
  if (!ctx.is_exempt()) ctx.rely_on(denominator(values));
}

scalar unbound(const scalar& x) {
  if (!x.field() || !x.field()->known_as.variable) return x;
  return evaluate_right(x.coefficients().map(unbound), *x.field()->known_as.variable);
}

scalar norm_over(const scalar& x, const tower& field) {
  if (contains(field, x.field())) return x;
  return norm_over(resultant(x.field()->relation, x.coefficients()), field);
}

std::map<std::vector<long>, scalar, std::greater<>> terms_in(const scalar& polynomial) {
  std::map<std::vector<long>, scalar, std::greater<>> all;
  const ring_pointer ring = ring_of(polynomial);
  const std::function<void(const scalar&, const scalar&)> collect = [&](const scalar& x,
                                                                        const scalar& weight) {
    if (!x.has_symbols()) {
      scalar& sum = all[std::vector<long>(ring ? ring->atoms().size() + 1 : 0)];
      sum = sum + x * weight;
    } else if (const fraction* function = x.as_fraction()) {
      for (const auto& [exponents, c] : function->terms())
        all[exponents] = all[exponents] + c * weight;
    } else {
      for (long n = 0; n <= x.coefficients().degree(); ++n) {
        collect(x.coefficients()[n], weight * pow(scalar::generator_of(x.field()), n));
      }
    }
  };
  collect(polynomial, 1);
  std::erase_if(all, [](const auto& term) { return is_zero(term.second); });
  return all;
}

real_polynomial in_variable(const scalar& polynomial, std::size_t variable) {
  if (!polynomial.has_symbols()) return real_polynomial::constant(polynomial);
  if (const fraction* function = polynomial.as_fraction()) {
    scalar_vector all;
    for (const fraction& c : function->coefficients_in(variable)) all.emplace_back(c);
    return real_polynomial(std::move(all));
  }
  real_polynomial sum;
  for (long n = polynomial.coefficients().degree(); n >= 0; --n) {
    sum = scalar::generator_of(polynomial.field()) * sum +
          in_variable(polynomial.coefficients()[n], variable);
  }
  return sum;
}

primitive_form::primitive_form(const scalar& polynomial) : unit(polynomial), primitive(1) {
  if (!polynomial.has_symbols()) return;
  const auto terms = terms_in(polynomial);
  const scalar leading = terms.begin()->second;
  rational size;
  for (const auto& term : terms)
    size = gcd(size, content(divide(term.second, leading, theorem::rational_functions)));
  unit = leading * size;
  primitive = divide(polynomial, unit, theorem::rational_functions);
}

std::vector<std::pair<scalar, long>> factors_of(const scalar& polynomial) {
  const scalar whole = primitive_form(polynomial).primitive;
  if (!whole.has_symbols()) return {};
  if (whole.field()) {
    // What divides all coordinates is a factor with rational coefficients.
    scalar_vector parts;
    const std::function<void(const scalar&)> collect = [&](const scalar& x) {
      if (!x.field()) return parts.push_back(x);
      for (const scalar& c : x.coefficients().coefficients()) collect(c);
    };
    collect(whole);
    const scalar common = common_factor(parts);
    auto all = factors_of(common);
    all.emplace_back(primitive_form(divide(whole, common, theorem::rational_functions)).primitive,
                     1);
    return all;
  }
  std::vector<std::pair<scalar, long>> all;
  for (const auto& [base, exponent] : whole.as_fraction()->factors()) {
    all.emplace_back(primitive_form(scalar(base)).primitive, exponent);
  }
  return all;
}

scalar common_factor(const scalar_vector& polynomials) {
  scalar common;
  for (const scalar& x : polynomials) {
    if (is_zero(x)) continue;
    if (x.as_fraction() == nullptr) return 1;
    common = is_zero(common) ? x : scalar(gcd(*common.as_fraction(), *x.as_fraction()));
    if (common.is_rational()) return 1;
  }
  return primitive_form(common).primitive;
}

scalar fraction_at(const scalar& x, const scalar_vector& values) {
  if (x.is_rational()) return x;
  const scalar below = polynomial_at(scalar(x.as_fraction()->denominator()), values);
  return divide(polynomial_at(scalar(x.as_fraction()->numerator()), values), below,
                theorem::rational_functions);
}

scalar as_scalar(const real_polynomial& p, const ring_pointer& ring) {
  return evaluate_right(denominator(p.coefficients()) * p,
                        scalar(fraction::atom(ring, ring->atoms().size())));
}

real_polynomial as_monic(const scalar& x, const ring_pointer& ring) {
  return monic(in_variable(x, ring->atoms().size()), theorem::rational_functions);
}

}  // namespace skewfactor::core
