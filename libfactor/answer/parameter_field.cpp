#include "libfactor/answer/parameter_field.h"

#include <skewfactor/errors.h>

#include "libfactor/formula/formula_writer.h"

namespace skewfactor::core {
namespace {

tower without_symbols(tower field) {
  while (has_symbols(field)) field = field->below;
  return field;
}

expander expander_for(const solution& result, long work, const word& further) {
  const ring_pointer own = result.context ? result.context->where.ring() : nullptr;
  GiNaC::exvector atoms = own ? own->atoms() : GiNaC::exvector();
  std::vector<symbol_ring::enclosure> constants(atoms.size());
  for (std::size_t n = 0; n < atoms.size(); ++n) {
    if (own->is_constant(n)) constants[n] = [own, n](long bits) { return own->enclose(n, bits); };
  }
  std::generate_n(std::back_inserter(atoms), result.parameters.size(),
                  [] { return GiNaC::symbol(); });
  const auto ring = std::make_shared<symbol_ring>(atoms, constants);
  scalar_vector variables;
  for (std::size_t n = 0; n < atoms.size(); ++n) variables.emplace_back(fraction::atom(ring, n));
  const auto first = variables.begin() + std::ssize(constants);
  scalar_vector symbols(variables.begin(), first);
  symbols.emplace_back();

  word all = formulas_of(result);
  all.insert(all.end(), further.begin(), further.end());
  tower field;
  for_each_part(all, [&](const formula& part) {
    const tower numbers = without_symbols(part->value.field());
    if (compatible(field, numbers)) field = larger(field, numbers);
  });
  const auto number = [field, lift = field_map(symbols, field)](const scalar& x) mutable {
    if (!contains(field, without_symbols(x.field()))) throw undecided("two fields are mixed");
    for (tower level = x.field(); has_symbols(level); level = level->below) {
      if (!level->known_as.variable) throw undecided("a root holds symbols");
    }
    return x.has_symbols() ? lift(x) : x;
  };
  return {work, {first, variables.end()}, number};
}

formula product_of_parameters(const std::vector<long>& exponents) {
  formula product = 1;
  for (std::size_t n = 0; n < exponents.size(); ++n)
    product = product * power(formula::parameter(n), exponents[n], formula(1));
  return product;
}

}  // namespace

parameter_field::parameter_field(const solution& result, long work, const word& further)
    : symbols_(result.context ? result.context->where.ring() : nullptr),
      first_(symbols_ ? symbols_->atoms().size() : 0),
      expand_(expander_for(result, work, further)) {}

std::vector<std::size_t> parameter_field::parameters_in(const scalar& x) const {
  std::vector<std::size_t> all;
  for (const std::size_t n : variables_of(x)) {
    if (n >= first_) all.push_back(n - first_);
  }
  return all;
}

std::map<parameter_field::exponents, scalar, std::greater<>> parameter_field::by_parameters(
    const scalar& polynomial) const {
  std::map<exponents, scalar, std::greater<>> all;
  if (!polynomial.has_symbols()) return {{{}, polynomial}};
  for (const auto& [powers, number] : terms_in(polynomial)) {
    scalar coefficient = number;
    for (std::size_t n = 0; n < first_ && n < powers.size(); ++n)
      coefficient = coefficient * pow(scalar(fraction::atom(symbols_, n)), powers[n]);
    exponents own(powers.begin() + static_cast<long>(std::min(first_, powers.size())),
                  powers.end());
    while (!own.empty() && own.back() == 0) own.pop_back();
    all[own] = all[own] + coefficient;
  }
  return all;
}

formula parameter_field::expanded_sum(const scalar& polynomial) const {
  formula sum;
  for (const auto& [powers, c] : by_parameters(polynomial))
    sum = sum + c * product_of_parameters(powers);
  return sum;
}

formula parameter_field::closed(const scalar& x) const {
  if (!x.has_symbols()) return x;
  if (parameters_in(x).empty()) {
    const auto lowered = [&](const scalar& polynomial) {
      return by_parameters(polynomial).begin()->second;
    };
    return divide(lowered(numerator(x)), lowered(denominator({x})), theorem::same_division);
  }
  const auto in_factors = [&](const scalar& polynomial) {
    formula product = 1;
    scalar rest = polynomial;
    for (const auto& [base, exponent] : factors_of(polynomial)) {
      product = product * power(expanded_sum(base), exponent, formula(1));
      rest = divide(rest, pow(base, exponent), theorem::rational_functions);
    }
    return expanded_sum(rest) * product;
  };
  return in_factors(numerator(x)) * inverse(in_factors(denominator({x})), theorem::same_division);
}

formula parameter_field::closed(const exact_element& x) const {
  if (x.is_real()) return closed(x[0]);
  if (!x.has_symbols()) return x;
  const scalar below = denominator(x.coordinates());
  formula by_units;
  std::map<exponents, exact_element> coefficients;
  for (std::size_t n = 0; n < x.coordinates().size(); ++n) {
    const exact_element unit = exact_element::unit(*x.algebra(), n);
    by_units = by_units + closed(x[n]) * unit;
    for (const auto& [powers, c] : by_parameters(x[n] * below))
      coefficients[powers] = coefficients[powers] + c * unit;
  }
  const formula reciprocal = inverse(closed(below), theorem::same_division);
  formula above;
  formula term_by_term;
  for (const auto& [powers, c] : coefficients) {
    above = above + product_of_parameters(powers) * c;
    scalar monomial = 1;
    for (std::size_t n = 0; n < powers.size(); ++n)
      monomial = monomial *
                 pow(scalar(fraction::atom(ring_of(real_polynomial(x.coordinates())), variable(n))),
                     powers[n]);
    term_by_term = term_by_term + closed(divide(monomial, below, theorem::same_division)) * c;
  }
  formula_writer write({});
  return std::min({above * reciprocal, term_by_term, by_units},
                  [&](const formula& a, const formula& b) {
                    return to_text(write(a)).size() < to_text(write(b)).size();
                  });
}

condition parameter_field::closed(const scalar& polynomial, signs allowed) const {
  const primitive_form form(polynomial);
  auto terms = by_parameters(form.primitive);
  if (terms.begin()->first.empty())
    return {closed(form.primitive), product_signs(allowed, only_sign(sign(form.unit)))};
  const scalar first = terms.begin()->second;
  const auto is_multiple = [&](const auto& term) {
    return term.first.empty() || term.second == first || term.second == -first;
  };
  const scalar scale =
      first.is_rational() && std::all_of(terms.begin(), terms.end(), is_multiple) ? first : 1;
  const scalar constant = terms[{}] / scale;
  return {expanded_sum(form.primitive / scale) - constant,
          product_signs(allowed, only_sign(sign(form.unit * scale))), -constant};
}

}  // namespace skewfactor::core
