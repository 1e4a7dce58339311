// Solves the equations of a region, as a triangular decomposition into irreducible chains (Wu,
// "Basic principles of mechanical theorem proving in elementary geometries").
#include "libfactor/base/limits.h"
#include "libfactor/regions/region.h"
#include "libfactor/scalar/factoring.h"
#include "libfactor/scalar/root_set.h"

namespace skewfactor::core {
namespace {

scalar as_equation(const real_polynomial& p, const scalar& variable) {
  return numerator(evaluate_right(p.map(unbound), variable));
}

}  // namespace

bool region::is_bound(std::size_t variable) const {
  return std::any_of(chain_.begin(), chain_.end(),
                     [&](const equation& e) { return e.variable == variable; });
}

bool region::is_in_relation(std::size_t variable) const {
  return std::any_of(chain_.begin(), chain_.end(), [&](const equation& e) {
    return in_variable(e.polynomial, e.variable).degree() > 1 &&
           variables_of(e.polynomial).contains(variable);
  });
}

std::optional<std::size_t> region::best_variable(const scalar& polynomial,
                                                 std::optional<std::size_t> defined) const {
  std::optional<std::size_t> best;
  std::tuple<long, bool, bool, bool, bool, long> least;
  for (const std::size_t n : variables_of(polynomial)) {
    if (is_bound(n) || (ring_->is_constant(n) && !defined)) continue;
    const real_polynomial p = in_variable(polynomial, n);
    const std::tuple cost(p.degree(), is_in_relation(n), has_free_symbols(p.leading()),
                          n != defined, !GiNaC::is_a<GiNaC::symbol>(ring_->atoms()[n]),
                          length(p.leading()));
    if (best && least < cost) continue;
    best = n;
    least = cost;
  }
  return best;
}

std::vector<region> region::where_zero(const scalar_vector& polynomials) const {
  scalar_vector sorted = polynomials;
  std::stable_sort(sorted.begin(), sorted.end(),
                   [](const scalar& x, const scalar& y) { return length(x) < length(y); });
  regions parts{*this};
  for (const scalar& polynomial : sorted) {
    for (const region& part : std::exchange(parts, {})) part.cut(polynomial, std::nullopt, parts);
  }
  return parts;
}

std::vector<region> region::where_defined(std::size_t variable, const scalar& polynomial) const {
  regions parts;
  cut(polynomial, variable, parts);
  return parts;
}

void region::cut(const scalar& polynomial, std::optional<std::size_t> defined, regions& out) const {
  const scalar x = numerator(unbound(reduced(polynomial)));
  if (is_zero(x)) return out.push_back(*this);
  if ((sign_prover(facts_).signs_of(x) & zero_sign) == 0) return;
  region rest = *this;
  for (const auto& [factor, exponent] : factors_of(x)) {
    if ((sign_prover(rest.facts_).signs_of(factor) & zero_sign) == 0) continue;
    rest.cut_by_factor(factor, defined, out);
    if (!rest.add_fact(factor, nonzero_signs, false)) return;
  }
}

void region::cut_by_factor(const scalar& factor, std::optional<std::size_t> defined,
                           regions& out) const {
  const auto append = [&](const regions& parts) {
    out.insert(out.end(), parts.begin(), parts.end());
  };
  if (const auto parts = sign_prover(facts_).vanishing_parts(factor); parts && !defined) {
    return append(where_zero(*parts));
  }
  const std::set<std::size_t> variables = variables_of(factor);
  const std::optional<std::size_t> variable = best_variable(factor, defined);
  const bool holds_generator =
      std::any_of(variables.begin(), variables.end(), [&](std::size_t n) { return is_bound(n); });
  if (holds_generator && (!variable || is_in_relation(*variable)) &&
      (defined || has_free_symbols(factor))) {
    // The norm vanishes too, and holds free variables only.
    regions wider;
    cut(numerator(norm_over(reduced(factor), numbers_)), defined, wider);
    for (region& part : wider) {
      if (part.unsolved_.size() == unsolved_.size()) {
        part.cut(factor, defined, out);
      } else {
        part.unsolved_.push_back(factor);
        out.push_back(std::move(part));
      }
    }
    return;
  }
  region part = *this;
  const real_polynomial p = variable ? in_variable(factor, *variable) : real_polynomial();
  const bool is_too_hard = !variable || length(factor) > limits::equation_terms ||
                           (variables.size() > 1 && p.degree() > limits::equation_degree) ||
                           (p.degree() > 1 && p.degree() * degree(field_) > limits::equation_field);
  if (!variable || (is_too_hard && !defined)) {
    if (std::find(unsolved_.begin(), unsolved_.end(), factor) == unsolved_.end()) {
      part.unsolved_.push_back(factor);
    }
    return out.push_back(std::move(part));
  }
  if (part.add_fact(p.leading(), nonzero_signs, false)) {
    const auto is_linear = [](const equation& e) {
      return in_variable(e.polynomial, e.variable).degree() == 1;
    };
    const auto place = is_in_relation(*variable)
                           ? part.chain_.begin()
                           : std::find_if(part.chain_.begin(), part.chain_.end(), is_linear);
    part.chain_.insert(place, {*variable, factor});
    std::move(part).settle(out);
  }
  for (region& flat : where_zero({p.leading()})) {
    if (flat.unsolved_.size() == unsolved_.size()) {
      flat.cut(factor, defined, out);
    } else {
      flat.unsolved_.push_back(factor);
      out.push_back(std::move(flat));
    }
  }
}

/// Puts an equation in free variables before a chain that is not yet settled.
void region::cut_first(const scalar& factor, regions& out) const {
  region free(ring_, numbers_);
  free.facts_ = facts_;
  for (region& part : free.where_zero({factor})) {
    part.chain_.insert(part.chain_.end(), chain_.begin(), chain_.end());
    part.unsolved_.insert(part.unsolved_.end(), unsolved_.begin(), unsolved_.end());
    part.alternatives_.insert(part.alternatives_.end(), alternatives_.begin(), alternatives_.end());
    if (part.unsolved_.size() == unsolved_.size()) {
      std::move(part).settle(out);
      continue;
    }
    // The chain cannot be settled over an equation that the field does not know.
    const auto own = part.chain_.end() - std::ssize(chain_);
    for (auto e = own; e != part.chain_.end(); ++e) part.unsolved_.push_back(e->polynomial);
    part.chain_.erase(own, part.chain_.end());
    out.push_back(std::move(part));
  }
}

/// One region for each real root of a p without symbols.
void region::bind_to_roots(std::size_t place, const real_polynomial& p, regions& out) const {
  const auto roots = std::make_shared<root_set>(p);
  for (std::size_t n = 0; n < roots->real_count(); ++n) {
    number_field numbers(numbers_);
    const scalar root = p.degree() == 2
                            ? ((n == 0 ? -1 : 1) * numbers.sqrt(p[1] * p[1] - 4 * p[0]) - p[1]) / 2
                            : numbers.adjoin({roots, n});
    region part = *this;
    part.numbers_ = numbers.top();
    part.chain_[place].polynomial = scalar(fraction::atom(ring_, chain_[place].variable)) - root;
    std::move(part).settle(out);
  }
}

/// Gives the variable of an equation its value. False if the region is empty, or was split.
bool region::bind(std::size_t place, regions& out) {
  const std::size_t index = chain_[place].variable;
  const scalar variable(fraction::atom(ring_, index));
  const real_polynomial given = in_variable(chain_[place].polynomial, index);
  const real_polynomial p = given.map([&](const scalar& c) { return reduced(c); });
  if (p.degree() < given.degree()) return false;
  const std::vector<polynomial_power> factors =
      p.degree() == 1 ? std::vector{polynomial_power{monic(p, theorem::known_nonzero)}}
                      : symbolic_factors(p, field_);

  scalar_vector coefficients;
  for (const polynomial_power& f : factors) {
    coefficients.insert(coefficients.end(), f.base.coefficients().begin(),
                        f.base.coefficients().end());
  }
  for (const auto& [pole, exponent] : factors_of(denominator(coefficients))) {
    if ((sign_prover(facts_).signs_of(pole) & zero_sign) == 0) continue;
    cut_first(pole, out);
    insert_fact(pole, nonzero_signs, false);
  }

  if (factors.size() > 1) {
    for (const polynomial_power& f : factors) {
      chain_[place].polynomial = as_equation(f.base, variable);
      region(*this).settle(out);
      insert_fact(chain_[place].polynomial, nonzero_signs, false);
    }
    return false;
  }
  const real_polynomial& relation = factors[0].base;
  if (relation.degree() == 1) {
    values_[index] = -relation[0];
  } else if (!has_symbols(relation)) {
    bind_to_roots(place, relation, out);
    return false;
  } else {
    GiNaC::ex atom = ring_->atoms()[index];
    field_ = std::make_shared<generator>(
        field_, relation,
        generator::description{[variable](long precision) { return enclose(variable, precision); },
                               [atom](const scalar_writer& /*write*/) { return atom; }, false,
                               variable});
    values_[index] = scalar::generator_of(field_);
  }
  chain_[place].polynomial = as_equation(relation, variable);
  return true;
}

void region::settle(regions& out) && {
  values_ = region(ring_, numbers_).values_;
  field_ = numbers_;
  for (std::size_t place = 0; place < chain_.size(); ++place) {
    if (!bind(place, out)) return;
  }
  std::stable_partition(chain_.begin(), chain_.end(), [](const equation& e) {
    return in_variable(e.polynomial, e.variable).degree() > 1;
  });
  for (const equation& e : chain_) {
    const real_polynomial p = in_variable(e.polynomial, e.variable);
    if (p.degree() == 2)
      insert_fact(p[1] * p[1] - 4 * p[0] * p[2], zero_sign | positive_sign, true);
  }
  if (!restate()) return;
  // What could not be solved may be simpler now.
  scalar_vector left = std::exchange(unsolved_, {});
  // A relation may have become a sum of squares, whose real zeros are fewer than its field says.
  for (const equation& e : chain_) {
    if (in_variable(e.polynomial, e.variable).degree() == 1) continue;
    if (const auto parts = sign_prover(facts_).vanishing_parts(e.polynomial)) {
      left.insert(left.end(), parts->begin(), parts->end());
    }
  }
  for (region& part : where_zero(left)) out.push_back(std::move(part));
}

}  // namespace skewfactor::core
