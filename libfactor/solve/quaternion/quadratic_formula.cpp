// With its roots moved by half the real part of its middle coefficient, the polynomial is
// `t^2 + v*t + c + w` for vectors v and w, and its norm is `t^4 + e*t^2 + d*t + f`. The real parts
// of the zeros are `sqrt(rho)/2` and its negative, where rho is the largest of the three real roots
// of `x^3 + 2*e*x^2 + (e^2 - 4*f)*x - d^2`.
#include "libfactor/solve/quaternion/quadratic_formula.h"
#include "libfactor/answer/case_conditions.h"
#include "libfactor/answer/class_points.h"
#include "libfactor/base/limits.h"
#include "libfactor/scalar/factoring.h"
#include "libfactor/solve/step/family.h"

namespace skewfactor::core {
namespace {

const scalar half = rational(1, 2);

/// Does following the zeros of x as further cases give a shorter answer than the total one?
bool is_simple(const scalar& x) {
  if (!has_free_symbols(x) || variables_of(x).size() == 1) return true;
  const auto factors = factors_of(numerator(unbound(x)));
  return std::all_of(factors.begin(), factors.end(), [](const auto& f) {
    return length(f.first) <= limits::followed_factor_terms;
  });
}

/// A value, and its name if it is long.
struct quantity {
  exact_element value;
  formula name;
};

quantity shortened(const exact_element& value, const formula& recipe, char letter) {
  if (!value.has_symbols() || to_text(value).size() <= limits::unnamed_quantity)
    return {value, value};
  if (recipe.exact() != nullptr) return {value, held(value, letter)};
  return {value, to_text(value).size() <= limits::expanded_quantity ? held(value, letter)
                                                                    : named(recipe, letter)};
}

class quadratic_formula {
 public:
  quadratic_formula(const algebra_table& algebra, const polynomial& p, bool wants_factors,
                    const search_context& ctx)
      : wants_factors_(wants_factors), field_(field_of(p), ctx), middle_(monic(p, ctx)[1]) {
    frame_.algebra = &algebra;
    if (wants_factors) frame_.leading = p.leading();
    centre_ = -middle_[0] / 2;
    const exact_element constant = evaluate_right(monic(p, ctx), exact_element(centre_));
    const exact_element v = middle_ - middle_[0];
    const exact_element w = constant - constant[0];
    v_ = shortened(v, v, 'q');
    w_ = shortened(w, w, 'q');
    c_ = shortened(constant[0], constant[0], 's');
    const formula vv = known_real(v_.name * v_.name);
    const formula ww = known_real(w_.name * w_.name);
    size_ = shortened(-(v * v), -vv, 's');
    cross_ = shortened(v * w - w * v, v_.name * w_.name - w_.name * v_.name, 'q');
    d_ = shortened(-(v * w + w * v), -known_real(v_.name * w_.name + w_.name * v_.name), 's');
    e_ = shortened(size_.value + 2 * c_.value, size_.name + 2 * c_.name, 's');
    f_ = shortened(norm(constant), c_.name * c_.name - ww, 's');
    delta_ = shortened(e_.value * e_.value - 4 * f_.value, e_.name * e_.name - 4 * f_.name, 's');
  }

  std::vector<solution> results() && {
    const search_context& ctx = field_.context();
    const scalar& d = d_.value[0];
    const scalar& delta = delta_.value[0];
    if (!is_zero(d) && is_simple(d)) {
      ctx.rely_on(d);
      add_generic(positive_root(), {});
    } else if (is_zero(d) && !is_zero(delta) && is_simple(delta)) {
      sign(delta, ctx) < 0 ? add_generic(even_root(), {}) : add_singular({});
    } else {
      add_all_cases();
    }
    return std::move(results_);
  }

 private:
  static condition that(const quantity& x, signs allowed) {
    return {x.name, allowed, 0, x.value[0]};
  }

  /// Drops the conditions that are true numbers. False if one is a false one.
  static bool may_hold(std::vector<condition>& conditions) {
    const auto truth = [](const condition& p) {
      return p.difference && !p.difference->has_symbols()
                 ? std::optional((only_sign(sign(*p.difference)) & p.allowed) != 0)
                 : decide(p);
    };
    if (std::any_of(conditions.begin(), conditions.end(),
                    [&](const condition& p) { return truth(p) == false; })) {
      return false;
    }
    std::erase_if(conditions, [&](const condition& p) { return truth(p) == true; });
    return true;
  }

  formula root_of(const formula& x) {
    if (x.exact() != nullptr && (*x.exact())[0].as_fraction() != nullptr) {
      const scalar value = (*x.exact())[0];
      const scalar unit = primitive_form(numerator(value)).unit;
      const scalar outside = extract_power(abs(unit.as_rational()), 2).outside;
      return outside * named(sqrt(formula(value / (outside * outside))), 's');
    }
    return named(x.exact() != nullptr && !x.exact()->has_symbols() ? sqrt_in(x, field_) : sqrt(x),
                 's');
  }

  formula even_root() { return named(2 * root_of(f_.name) - e_.name, 's'); }

  formula any_root() const {
    return open_root(closed_polynomial({-(d_.name * d_.name), delta_.name, 2 * e_.name, 1}), 2,
                     root_use::real_root);
  }

  /// With d other than zero, one root is positive and two are negative.
  formula positive_root() {
    const real_polynomial cubic({-pow(d_.value[0], 2), delta_.value[0], 2 * e_.value[0], 1});
    std::vector<polynomial_power> factors = symbolic_factors(cubic, field_.top());
    std::stable_sort(factors.begin(), factors.end(), [](const auto& f, const auto& g) {
      return f.base.degree() < g.base.degree();
    });
    for (const polynomial_power& f : factors) {
      if (field_of(f.base)) rely_on_denominators(f.base.coefficients(), field_.context());
    }
    const real_polynomial last = factors.back().base;
    if (last.degree() == 3) return any_root();
    for (std::size_t n = 0; n + 1 < factors.size(); ++n) {
      if (sign(factors[n].base[0], field_.context()) < 0) return -factors[n].base[0];
    }
    if (last.degree() == 1) return -last[0];
    return named(half * (root_of(last[1] * last[1] - 4 * last[0]) - last[1]), 's');
  }

  solution& add(const std::vector<condition>& conditions, zero_kind kind, long multiplicity) {
    solution& result = results_.emplace_back(frame_);
    result.case_conditions = conditions;
    if (!wants_factors_) {
      result.kind = kind;
      result.multiplicity = multiplicity;
    }
    return result;
  }

  void finish(solution& result, const formula& zero) const {
    result.values = {zero};
    if (wants_factors_) result.values = {2 * centre_ - v_.name - zero, zero};
    if (zero->algebra == nullptr && !wants_factors_) result.kind = zero_kind::real;
  }

  /// The mean of the two zeros.
  formula mean(const formula& scale) const {
    return named(
        centre_ - half * v_.name + half * cross_.name * inverse(scale, theorem::known_nonzero),
        'h');
  }

  void add_pair(const formula& middle, const formula& spread,
                const std::vector<condition>& conditions) {
    const formula offset = named(spread, 'h');
    for (const long side : {1, -1})
      finish(add(conditions, zero_kind::isolated, 1), middle + side * offset);
  }

  void add_generic(const formula& rho, std::vector<condition> conditions) {
    if (!may_hold(conditions)) return;
    const formula scale = named(rho + size_.name, 's');
    const formula vector = is_zero(v_.value) ? w_.name
                                             : (rho * w_.name + half * d_.name * v_.name) *
                                                   inverse(scale, theorem::known_nonzero);
    const formula root = root_of(rho);
    add_pair(mean(scale), half * root - vector * inverse(root, theorem::known_nonzero), conditions);
  }

  void add_singular(std::vector<condition> conditions) {
    if (!may_hold(conditions)) return;
    add_pair(mean(size_.name),
             half * root_of(delta_.name) * inverse(size_.name, theorem::known_nonzero) * v_.name,
             conditions);
  }

  void add_all_cases() {
    if (is_zero(d_.value)) {
      if (!is_zero(delta_.value)) add_generic(even_root(), {that(delta_, negative_sign)});
      std::vector real{that(size_, zero_sign), that(delta_, zero_sign), that(c_, negative_sign)};
      if (may_hold(real)) {
        for (const long side : {1, -1})
          finish(add(real, zero_kind::real, 1), centre_ + side * root_of(-c_.name));
      }
    } else {
      const formula rho = any_root();
      add_generic(rho, {{rho, positive_sign}});
    }
    // With rho at zero, d vanishes and delta is not negative; only a real polynomial has v at zero.
    add_singular({that(d_, zero_sign), that(delta_, positive_sign)});
    std::vector conditions{that(d_, zero_sign), that(delta_, zero_sign),
                           that(size_, nonzero_signs)};
    if (may_hold(conditions)) finish(add(conditions, zero_kind::isolated, 2), mean(size_.name));
    conditions = {that(size_, zero_sign), that(f_, zero_sign)};
    if (may_hold(conditions)) finish(add(conditions, zero_kind::real, 2), centre_);
    conditions = {that(size_, zero_sign), that(delta_, zero_sign), that(c_, positive_sign)};
    if (!may_hold(conditions)) return;
    solution& sphere = add(conditions, zero_kind::sphere, 2);
    const formula h = add_quadric(sphere, quadratic(2 * centre_, centre_ * centre_ + c_.value[0]),
                                  wants_factors_ ? 1 : 0);
    sphere.values = {h};
    if (wants_factors_) sphere.values = {conjugate(h), h};
  }

  bool wants_factors_;
  number_field field_;
  exact_element middle_;
  solution frame_;
  scalar centre_;
  quantity v_, w_, c_, cross_, size_, d_, e_, f_, delta_;
  std::vector<solution> results_;
};

}  // namespace

bool needs_quadratic_formula(const algebra_table& algebra, const polynomial& p) {
  if (!algebra.is_definite() || p.degree() != 2) return false;
  const real_polynomial size = coordinate(norm(p), 0);
  return has_symbols(size) && symbolic_factors(size, field_of(p)).front().base.degree() == 4;
}

answer solve_quadratic(const algebra_table& algebra, const polynomial& p, bool wants_factors,
                       const search_context& ctx) {
  return listed(quadratic_formula(algebra, p, wants_factors, ctx).results(), field_of(p));
}

}  // namespace skewfactor::core
