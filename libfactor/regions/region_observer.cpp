#include "libfactor/regions/region_observer.h"
#include <stdexcept>

namespace skewfactor::core {

void region_observer::not_all_zero(const scalar_vector& values) {
  scalar_vector rest = values;
  std::erase_if(rest, [](const scalar& x) { return is_zero(x); });
  if (rest.empty()) throw undecided("a step degenerates for all these values of the symbols");
  reports_.push_back(std::move(rest));
}

void region_observer::not_zero(const formula& x) {
  if (x.exact() != nullptr) return not_all_zero(x.exact()->coordinates());
  formulas_.push_back(x);
}

/// For `u + v*g`, with a square root g that the region does not know.
int region_observer::sign_above(const scalar& x) {
  const real_polynomial& relation = x.field()->relation;
  if (relation.degree() != 2 || !is_zero(relation[1])) {
    throw undecided("a sign depends on symbols and on a root of a degree above 2");
  }
  const auto known_sign = [&](const scalar& y) { return y.has_symbols() ? sign_of(y) : sign(y); };
  const scalar u = x.coefficients()[0];
  const scalar v = x.coefficients()[1];
  if (!is_zero(u) && known_sign(u * u + v * v * relation[0]) > 0) return known_sign(u);
  return known_sign(v) * (has_symbols(relation) ? 1 : known_sign(scalar::generator_of(x.field())));
}

int region_observer::sign_of(const scalar& x) {
  if (!has_free_symbols(x)) {
    const signs found = constant_signs(x);
    if (found == all_signs) throw undecided("a transcendental number cannot be told from zero");
    return found == positive_sign ? 1 : -1;
  }
  if (!contains(where_.field(), x.field())) return sign_above(x);
  const scalar polynomial = sign_polynomial(x);
  const signs possible = where_.signs_of(polynomial);
  if ((possible & nonzero_signs) == nonzero_signs) throw sign_varies(polynomial, true);
  if ((possible & zero_sign) != 0) not_all_zero({x});
  return (possible & negative_sign) != 0 ? -1 : 1;
}

bool region_observer::is_positive(const scalar& x) {
  if (has_free_symbols(x) && contains(where_.field(), x.field())) {
    const scalar polynomial = sign_polynomial(x);
    const signs possible = where_.signs_of(polynomial);
    if ((possible & positive_sign) == 0) return false;
    if ((possible & negative_sign) != 0) throw sign_varies(polynomial, false);
  }
  return sign_of(x) > 0;
}

std::vector<scalar_vector> region_observer::reliances() const {
  std::vector<scalar_vector> all;
  const auto add = [&](const scalar_vector& list) {
    if (std::find(all.begin(), all.end(), list) == all.end()) all.push_back(list);
  };
  const auto add_factors = [&](const scalar& polynomial) {
    for (const auto& [base, exponent] : factors_of(polynomial)) add({base});
  };
  for (const scalar_vector& report : reports_) {
    const auto is_sure = [](const scalar& x) {
      return !has_free_symbols(x) && constant_signs(x) != all_signs;
    };
    if (std::any_of(report.begin(), report.end(), is_sure)) continue;
    add_factors(denominator(report));
    // A number vanishes only where its norm does.
    scalar_vector list;
    for (const scalar& x : report) {
      list.push_back(primitive_form(numerator(unbound(norm_over(x, where_.field())))).primitive);
    }
    const scalar common = list.size() == 1 ? list[0] : common_factor(list);
    add_factors(common);
    for (scalar& x : list) x = divide(x, common, theorem::rational_functions);
    if (std::all_of(list.begin(), list.end(), std::mem_fn(&scalar::has_symbols))) add(list);
  }
  return all;
}

void rely_on(const formula& nonzero, const search_context& ctx) {
  if (region_observer* watcher = observer_of(ctx)) return watcher->not_zero(nonzero);
  if (!ctx.is_exempt())
    throw std::logic_error("a step relies on a formula, and has no context for that");
}

void rely_on_defined(const std::vector<formula>& formulas, bool generators_only,
                     const search_context& ctx) {
  for_each_part(formulas, [&](const formula& part) {
    for (const scalar& c : part->value.coordinates()) {
      if (c.has_symbols() && (c.field() || !generators_only)) rely_on_denominators({c}, ctx);
    }
  });
}

}  // namespace skewfactor::core
