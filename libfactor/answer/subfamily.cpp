#include "libfactor/answer/subfamily.h"

#include <skewfactor/errors.h>

#include "libfactor/answer/case_conditions.h"
#include "libfactor/answer/class_points.h"
#include "libfactor/answer/parameter_field.h"
#include "libfactor/answer/recovery.h"
#include "libfactor/formula/substitution.h"
#include "libfactor/formula/zero_test.h"

namespace skewfactor::core {
namespace {

/// False if it is proved to fail.
bool add_condition(solution& family, const condition& claim) {
  if (claim.left->has_parameters || claim.right->has_parameters) {
    family.conditions.push_back(claim);
    return true;
  }
  std::vector<condition> own{claim};
  if (family.context && !restrict_to(family.context->where, own)) return false;
  if (family.context) {
    family.case_conditions.insert(family.case_conditions.end(), own.begin(), own.end());
    if (!own.empty() && claim.is_equation()) {
      auto wider = std::make_shared<symbol_context>(*family.context);
      wider->knows_equations = false;
      family.context = std::move(wider);
    }
    return true;
  }
  if (const std::optional<bool> truth = decide(claim)) return *truth;
  throw undecided("a condition cannot be decided at these values");
}

/// A reading picks one of the vectors that give a slide, or one of the values that spare
/// parameters leave, and that need not meet a new condition.
void bind_parameter(solution& family, std::size_t n) {
  for (std::size_t first = n - std::min<std::size_t>(n, 2); first <= n; ++first) {
    if (!family.parameters[first].axis) continue;
    family.parameters[first].axis.reset();
    for (parameter& u : family.parameters) u.reading.reset();
  }
  const bool has_spare = std::any_of(family.parameters.begin(), family.parameters.end(),
                                     std::mem_fn(&parameter::is_spare));
  for (parameter& u : family.parameters) {
    u.known_value.reset();
    u.is_spare = false;
    if (has_spare) u.reading.reset();
  }
}

class equation_solver {
 public:
  explicit equation_solver(bool takes_roots) : takes_roots_(takes_roots) {}

  void solve(const std::optional<solution>& family) {
    if (!family) return;
    for (const bool is_last_resort : {false, true}) {
      for (std::size_t n = 0; n < family->conditions.size(); ++n) {
        if (family->conditions[n].is_equation() && step(*family, n, is_last_resort)) return;
      }
    }
    results.push_back(*family);
  }

  std::vector<solution> results;

 private:
  /// False if the equation has to stay.
  bool step(const solution& family, std::size_t place, bool is_last_resort) {
    parameter_field field(family, limits::family_work);
    const condition& equation = family.conditions[place];
    const std::optional<exact_element> gap = field.expanded(equation.left - equation.right);
    if (!gap) return false;
    solution rest = family;
    rest.conditions.erase(rest.conditions.begin() + static_cast<long>(place));
    for (parameter& u : rest.parameters) u.vector_norm.reset();
    find_quadrics(rest);
    const scalar x = numerator((*gap)[0]);
    const auto where = [&](const std::optional<solution>& own, const scalar& y, signs allowed) {
      if (!own || is_zero(y)) return (allowed & zero_sign) != 0 ? own : std::nullopt;
      return with_condition(*own, field.closed(y, allowed));
    };
    if (field.parameters_in(x).empty()) return solve(where(rest, x, zero_sign)), true;

    const auto factors = factors_of(x);
    if (factors.size() > 1 || factors[0].second > 1) {
      std::optional<solution> left = rest;
      for (const auto& [base, exponent] : factors) {
        solve(where(left, base, zero_sign));
        left = where(left, base, nonzero_signs);
      }
      return true;
    }
    const std::vector<sign_fact> no_facts;
    if ((sign_prover(no_facts).signs_of(x) & zero_sign) == 0) return true;
    if (const auto parts = sign_prover(no_facts).vanishing_parts(x)) {
      std::optional<solution> left = rest;
      for (const scalar& part : *parts) left = where(left, part, zero_sign);
      return solve(left), true;
    }

    const std::vector<std::size_t> open = field.parameters_in(x);
    const auto in = [&](std::size_t n) { return in_variable(x, field.variable(n)); };
    const std::size_t n = *std::min_element(open.rbegin(), open.rend(), [&](auto a, auto b) {
      return std::pair(in(a).degree(), in(a).leading().has_symbols()) <
             std::pair(in(b).degree(), in(b).leading().has_symbols());
    });
    const real_polynomial p = in(n);
    const bool is_single = open.size() == 1;
    if (p.degree() > 1 && (!is_last_resort || (!is_single && !takes_roots_))) return false;
    if (p.degree() > 2) {
      if (has_symbols(p)) return false;
      const auto roots = std::make_shared<root_set>(p);
      for (std::size_t k = 0; k < roots->real_count(); ++k)
        solve(at_parameter(rest, n, formula::root_part({roots, k}, false)));
      return true;
    }
    const std::optional<solution> regular = where(rest, p.leading(), nonzero_signs);
    const scalar centre =
        divide(-p[p.degree() - 1], p.degree() * p.leading(), theorem::known_nonzero);
    if (p.degree() == 1) {
      solve(eliminated(regular, n, field.closed(centre)));
    } else {
      const scalar discriminant = p[1] * p[1] - 4 * p[0] * p[2];
      const formula spread =
          root_of(centre * centre - divide(p[0], p[2], theorem::known_nonzero), field);
      solve(eliminated(where(regular, discriminant, positive_sign | zero_sign), n,
                       field.closed(centre) + spread));
      solve(eliminated(where(regular, discriminant, positive_sign), n,
                       field.closed(centre) - spread));
    }
    if (p.leading().has_symbols()) {
      const scalar top =
          p.leading() * pow(scalar(fraction::atom(ring_of(x), field.variable(n))), p.degree());
      solve(where(where(rest, p.leading(), zero_sign), x - top, zero_sign));
    }
    return true;
  }

  /// Any value will do where the square is negative, since a condition rules that out.
  static formula root_of(const scalar& square, const parameter_field& field) {
    if (square.has_symbols()) return sqrt(field.closed(square));
    return sign(square) < 0 ? 0 : number_field(square.field()).sqrt(square);
  }

  /// The value may hold the other parameters.
  static std::optional<solution> eliminated(const std::optional<solution>& family, std::size_t n,
                                            const formula& value) {
    if (!family) return std::nullopt;
    substitution renumber;
    for (std::size_t m = 0; m < family->parameters.size(); ++m)
      renumber.append(formula::parameter(m > n ? m - 1 : m));
    return at_parameter(*family, n, renumber(value));
  }

  bool takes_roots_;
};

}  // namespace

solution with_direct_readings(solution family) {
  substitution earlier;
  for (parameter& u : family.parameters) {
    if (!u.reading) break;
    earlier.append(*(u.reading = earlier(*u.reading)));
  }
  return family;
}

std::optional<solution> with_other_parameters(const solution& family, std::size_t first,
                                              const word& images,
                                              const std::vector<parameter>& fresh,
                                              const std::optional<formula>& vector) {
  const std::size_t end = first + images.size();
  substitution replace;
  for (std::size_t n = 0; n < family.parameters.size(); ++n) {
    replace.append(n < first ? formula::parameter(n)
                   : n < end ? images[n - first]
                             : formula::parameter(n - images.size() + fresh.size()));
  }
  for_each_part(vector ? formulas_of(family) : word(), [&](const formula& part) {
    if (part->kind == operation::named && part->parameters_used == end &&
        same_form(part, vector_of_parameters(*family.algebra, first)))
      replace.fix(part, named(*vector, 'v', formula(0)));
  });
  solution image = with_direct_readings(family);
  std::vector<parameter>& all = image.parameters;
  try {
    image.conditions.clear();
    for (const condition& c : family.conditions) {
      if (!add_condition(image, {replace(c.left), c.allowed, replace(c.right)}))
        return std::nullopt;
    }
    for (formula& x : image.values) x = replace(x);
    for (parameter& u : all) {
      if (u.axis) u.axis = replace(*u.axis);
      u.vector_norm.reset();
    }
  } catch (const not_invertible&) {
    return std::nullopt;
  }
  all.erase(all.begin() + static_cast<long>(first), all.begin() + static_cast<long>(end));
  all.insert(all.begin() + static_cast<long>(first), fresh.begin(), fresh.end());
  find_quadrics(image);
  return image;
}

std::optional<solution> with_condition(solution family, const condition& claim) {
  for_each_part({claim.left, claim.right}, [&](const formula& part) {
    if (part->kind == operation::parameter) bind_parameter(family, part->index);
  });
  return add_condition(family, claim) ? std::optional(std::move(family)) : std::nullopt;
}

std::optional<solution> at_parameter(const solution& family, std::size_t n, const formula& value) {
  solution bound = family;
  bind_parameter(bound, n);
  return with_other_parameters(bound, n, {value}, {});
}

solution without_idle_parameters(solution family) {
  for (std::size_t n = family.parameters.size(); n-- > 0;) {
    word all = family.values;
    for (const condition& c : family.conditions) all.insert(all.end(), {c.left, c.right});
    bool occurs = false;
    for_each_part(all, [&](const formula& part) {
      occurs = occurs || (part->kind == operation::parameter && std::cmp_equal(part->index, n));
    });
    if (!occurs) family = at_parameter(family, n, 0).value_or(family);
  }
  return family;
}

std::vector<solution> with_solved_equations(const solution& family, bool takes_roots) {
  equation_solver solver(takes_roots);
  solver.solve(family);
  return std::move(solver.results);
}

bool has_equations(const solution& family) {
  return std::any_of(family.conditions.begin(), family.conditions.end(),
                     std::mem_fn(&condition::is_equation));
}

}  // namespace skewfactor::core
