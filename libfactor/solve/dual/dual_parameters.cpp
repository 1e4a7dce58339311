#include "libfactor/solve/dual/dual_parameters.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/formula/formula_evaluator.h"

namespace skewfactor::core {
namespace {

/// A plane across any other axis would need a case for each coordinate that may vanish.
bool has_fixed_direction(const exact_element& h) {
  const exact_element x = primal_part(h);
  return !primitive_part(x - x[0], theorem::rational_functions).has_symbols();
}

}  // namespace

formula vector_part(const formula& x, const algebra_table& algebra, bool dual) {
  formula sum;
  for (const std::size_t unit : algebra.vector_units()) {
    const algebra_table::product& image = algebra.times(dual ? *algebra.dual_unit() : 0, unit);
    sum = sum +
          scalar(1 / image.weight) * coordinate(x, image.unit) * exact_element::unit(algebra, unit);
  }
  return sum;
}

std::vector<scalar_vector> dual_directions(const algebra_table& algebra) {
  std::vector<scalar_vector> directions;
  for (const std::size_t unit : algebra.null_units())
    directions.push_back(exact_element::unit(algebra, unit).coordinates(algebra));
  return directions;
}

transversal::transversal(const formula& x, const algebra_table& algebra) {
  const word coordinates = coordinates_of(x, algebra);
  for (const std::size_t unit : algebra.vector_units()) {
    const formula& c = coordinates[unit];
    vector = vector - scalar(1 / algebra.square(unit)) * c * exact_element::unit(algebra, unit);
    product = product + c * c;
  }
}

std::vector<scalar_vector> slide_directions(const exact_element& h, const algebra_table& algebra,
                                            const search_context& ctx) {
  std::vector<scalar_vector> columns;
  for (std::size_t n = 0; n < algebra.dimension(); ++n) {
    const exact_element y = exact_element::unit(algebra, n);
    const polynomial change = polynomial::with_zero(h) * conjugate(y);
    columns.push_back(flatten(change + conjugate(change), algebra, 2));
    const scalar_vector primal = primal_part(y).coordinates(algebra);
    columns.back().insert(columns.back().end(), primal.begin(), primal.end());
  }
  return solve_linear(columns, scalar_vector(columns[0].size()), ctx)->directions;
}

formula add_slide(solution& s, const formula& h, const quadratic& m, std::size_t place,
                  const search_context& ctx, const std::optional<formula>& primal) {
  const algebra_table& algebra = *s.algebra;
  if (h.exact() != nullptr && has_fixed_direction(*h.exact()))
    return add_flat(s, {h}, slide_directions(*h.exact(), algebra, ctx), place, ctx)[0] - h;
  // A sphere has no tangent frame, so the slide is a cross product, with one parameter to spare.
  const formula member = member_value(algebra, place);
  formula v = vector_part(member, algebra, false);
  formula product = m.vector_norm();
  if (is_zero(product)) {
    const transversal across(v, algebra);
    v = across.vector;
    product = across.product;
  }
  const formula y = vector_part(member, algebra, true) - vector_part(h, algebra, true);
  const formula w = add_vector(s, inverse(4 * product, theorem::known_nonzero) * (y * v - v * y));
  formula x = primal.value_or(h);
  if (const exact_element* exact = exact_behind(x)) {
    const exact_element vector = primal_part(*exact) - (*exact)[0];
    if (x.exact() != nullptr || vector != *exact) x = held(vector, 'h');
  } else if (x->kind == operation::sum) {
    x = x - m.centre();
  }
  s.parameters[s.parameters.size() - 3].axis = x;
  return named(eps_of(algebra) * (x * w - w * x), 'h', formula(0));
}

centred_remainder add_shift(solution& s, const quadratic& m, std::size_t place) {
  const formula member = member_value(*s.algebra, place);
  const formula v = vector_part(member, *s.algebra, false);
  const formula y = vector_part(member, *s.algebra, true);
  const formula value = add_parameter(s, -coordinate(v * y + y * v, 0));
  return {value, add_parameter(s, -2 * coordinate(member, *s.algebra->dual_unit())),
          m.vector_norm()};
}

void set_chain(solution& s, closed_polynomial rest, const quadratic& m, std::size_t count,
               std::optional<centred_remainder> total) {
  s.values.resize(std::max(s.values.size(), count));
  for (std::size_t place = count; place-- > 0;) {
    if (rest.degree() == 1) {
      s.values[place] = named(-rest[0], 'h');
      return;
    }
    quadratic own = m;
    if (total) {
      const centred_remainder shift = place == 0 ? *total : add_shift(s, m, place);
      total = *total - shift;
      if (!is_zero(shift.value) || !is_zero(shift.slope)) own = shifted(m, shift, *s.algebra);
    }
    s.values[place] = generic_zero(rest, own, theorem::invertible_slope);
    if (place > 0) rest = remove_right_factor(rest, s.values[place]);
  }
}

recipe with_pair(recipe family, const quadratic& m, std::size_t place) {
  return [family = std::move(family), m, place](solution& s, const search_context& ctx) {
    const auto offset = static_cast<long>(place);
    const std::size_t first = s.parameters.size();
    family(s, ctx);
    reread(s, first, s.values.size() + 2, [offset](word member) {
      member.erase(member.begin() + offset, member.begin() + offset + 2);
      return member;
    });
    const formula x = add_quadric(s, m, place + 1);
    const formula h = x + add_slide(s, x, m, place + 1, ctx);
    s.values.insert(s.values.begin() + offset, {m.trace() - h, h});
  };
}

recipe with_fold(recipe family, const quadratic& m, std::size_t place) {
  return [family = std::move(family), m, place](solution& s, const search_context& ctx) {
    const auto offset = static_cast<long>(place);
    const std::size_t first = s.parameters.size();
    family(s, ctx);
    reread(s, first, s.values.size() + 2, [place, offset, trace = m.trace()](word member) {
      member[place] = member[place] + member[place + 1] + member[place + 2] - trace;
      member.erase(member.begin() + offset + 1, member.begin() + offset + 3);
      return member;
    });
    const formula h = named(s.values[place], 'h');
    const formula right = add_slide(s, h, m, place + 2, ctx);
    const formula left = add_slide(s, h, m, place, ctx);
    s.values[place] = h + left;
    s.values.insert(s.values.begin() + offset + 1, {m.trace() - h - left - right, h + right});
  };
}

}  // namespace skewfactor::core
