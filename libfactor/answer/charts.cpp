#include "libfactor/answer/charts.h"

#include "libfactor/answer/class_points.h"
#include "libfactor/answer/parameter_field.h"
#include "libfactor/answer/subfamily.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/formula/zero_test.h"

namespace skewfactor::core {
namespace {

/// The bilinear form of the norm, on vectors.
formula inner(const formula& x, const formula& y) { return -coordinate(x * y, 0); }
formula over(const formula& x, const formula& y) { return x * inverse(y, theorem::known_nonzero); }

/// A square root of either sign.
formula either_root(const formula& x) {
  if (x->kind == operation::product && x->operands[0].get() == x->operands[1].get())
    return x->operands[0];
  if (x.exact() == nullptr) return named(sqrt(x), 's');
  const scalar& value = (*x.exact())[0];
  if (const std::optional<scalar> root = sqrt_within(value, value.field())) return *root;
  if (value.as_fraction() == nullptr) return named(real_root(x, 2), 's');
  const square_part parts(value);
  const rational size =
      extract_power(abs(primitive_form(parts.rest).unit.as_rational()), 2).outside;
  return parts.root * size * named(sqrt(formula(parts.rest / (size * size))), 's');
}

/// Is one of the values that must not vanish zero all over the family?
bool is_void(const solution& family) {
  parameter_field field(family, limits::expanding_work);
  return std::any_of(family.conditions.begin(), family.conditions.end(), [&](const condition& c) {
    return (c.allowed & zero_sign) == 0 && field.expanded(c.left - c.right) == exact_element();
  });
}

class chart_maker {
 public:
  explicit chart_maker(const algebra_table& algebra) : algebra_(algebra) {}

  void cover(const std::optional<solution>& given) {
    if (!given) return;
    const solution family = with_direct_readings(*given);
    for (std::size_t n = 0; n < family.parameters.size(); ++n) {
      if (family.parameters[n].vector_norm) return cover_quadric(family, n);
    }
    for (std::size_t n = 0; n < family.parameters.size(); ++n) {
      if (family.parameters[n].axis) return cover_slide(family, n);
    }
    for (solution& piece : with_solved_equations(family, true)) {
      if (piece.kind && !piece.is_family()) piece.kind = zero_kind::point;
      if (!is_void(piece)) results.push_back(std::move(piece));
    }
  }

  std::vector<solution> results;

 private:
  exact_element unit(std::size_t n) const {
    return exact_element::unit(algebra_, algebra_.vector_units()[n]);
  }

  word primal_coordinates(const formula& x) const {
    const word all = coordinates_of(x, algebra_);
    word own;
    for (const std::size_t n : algebra_.vector_units()) own.push_back(all[n]);
    return own;
  }

  /// What the three parameters from `first` on read off a member.
  formula vector_read(const solution& family, std::size_t first) const {
    formula sum;
    for (std::size_t n = 0; n < 3; ++n)
      sum = sum + family.parameters[first + n].reading.value_or(0) * unit(n);
    return sum;
  }

  /// Puts a vector in the place of three parameters. The fresh ones have these readings.
  std::optional<solution> with_vector(const solution& family, std::size_t first,
                                      const formula& vector, const word& readings) const {
    std::vector<parameter> fresh;
    for (const formula& x : readings)
      fresh.push_back({family.parameters[first].reading ? std::optional(x) : std::nullopt});
    return with_other_parameters(family, first, primal_coordinates(vector), fresh, vector);
  }

  void cover_quadric(solution family, std::size_t first) {
    const formula size = *family.parameters[first].vector_norm;
    std::erase_if(family.conditions, [&](const condition& c) {
      return c.is_equation() && c.left->parameters_used == first + 3 && same_form(c.right, size);
    });
    const bool is_rational = size.exact() != nullptr && size.exact()->is_rational();
    const auto point =
        is_rational ? rational_vector((*size.exact())[0].as_rational(), algebra_) : std::nullopt;
    const bool is_definite = algebra_.is_definite() || algebra_.is_definite_dual();
    if (!is_definite && (null_frame().is_rational || !point))
      return cover_by_null_vectors(family, first, size);
    const exact_element pole = point.value_or(unit(0));
    const formula scale = point ? 1 : either_root(over(size, norm(pole)));
    cover(by_reflections(family, first, pole, scale));
    // Zeros of different results differ, so the one that is missing can stand alone.
    const bool misses_one =
        is_definite && family.kind && family.parameters.size() == 3 && !family.context;
    cover(misses_one ? with_vector(family, first, -scale * pole, {})
                     : by_reflections(family, first, -pole, scale));
  }

  /// The images of the pole p under the half turns about `d = p + u1*a + u2*b`, with a and b across
  /// it. On a sphere that misses -p alone, and on a hyperboloid the two lines through -p.
  std::optional<solution> by_reflections(const solution& family, std::size_t first,
                                         const exact_element& p, const formula& scale) const {
    exact_element a;
    for (std::size_t n = 3; n-- > 0;) {
      const exact_element own = primitive_part(p * unit(n) - unit(n) * p, {});
      const auto size = [](const exact_element& x) { return abs(norm(x)[0].as_rational()); };
      if (size(own) != 0 && (size(a) == 0 || size(own) < size(a))) a = own;
    }
    const std::array<formula, 2> across{a, primitive_part(a * p, {})};
    const formula r = norm(p);
    const formula member = over(vector_read(family, first), scale);
    formula offset;
    formula spread;
    word readings;
    for (std::size_t n = 0; n < 2; ++n) {
      const formula u = formula::parameter(first + n);
      offset = offset + u * across[n];
      spread = spread + held_norm(across[n]) * held_square(u);
      readings.push_back(
          over(r * inner(member, across[n]), held_norm(across[n]) * inner(member + p, p)));
    }
    std::optional<solution> chart = with_vector(
        family, first, scale * over((r - spread) * p + 2 * r * offset, r + spread), readings);
    if (chart && !algebra_.is_definite() && !algebra_.is_definite_dual())
      chart->conditions.insert(chart->conditions.begin(), {spread, nonzero_signs, -r});

    // The plane across d meets each multiple of the axis once, so it serves the slides of this
    // axis.
    for (std::size_t slide = family.parameters.size(); chart && slide-- > first + 3;) {
      const std::optional<formula>& axis = family.parameters[slide].axis;
      const auto is_own = [&](long side) {
        return same_form(side * vector_of_parameters(algebra_, first), primal_vector(*axis));
      };
      if (!axis || (!is_own(1) && !is_own(-1))) continue;
      const formula read = vector_read(family, slide);
      const formula moved =
          read - over(inner(read, member + p), inner(member, member + p)) * member;
      formula w;
      readings.clear();
      for (std::size_t n = 0; n < 2; ++n) {
        const formula tilt = over(held_norm(across[n]), r) * formula::parameter(first + n);
        w = w + formula::parameter(slide - 1 + n) * (across[n] - tilt * p);
        readings.push_back(over(inner(moved, across[n]), held_norm(across[n])));
      }
      chart = with_vector(*chart, slide - 1, w, readings);
    }
    return chart;
  }

  formula primal_vector(const formula& x) const {
    const word own = primal_coordinates(x);
    return own[0] * unit(0) + own[1] * unit(1) + own[2] * unit(2);
  }

  /// Two null vectors, and a unit across both.
  struct frame {
    formula first;
    formula second;
    formula across;
    /// The product of the first two.
    formula product;
    bool is_rational = false;
  };

  frame null_frame() const {
    std::size_t a = 0;
    while (sign(norm(unit(a))[0]) < 0) ++a;
    frame found;
    for (std::size_t step = 1; step < 3 && !found.is_rational; ++step) {
      const exact_element b = unit((a + step) % 3);
      const formula ratio = real_root(-norm(unit(a))[0] / norm(b)[0], 2);
      found = {unit(a) + ratio * b, unit(a) - ratio * b, unit((a + 3 - step) % 3),
               2 * norm(unit(a)), ratio.exact() != nullptr};
    }
    return found;
  }

  /// The equation is linear in the part along a null vector. Where it cannot be solved for that,
  /// lines are left.
  void cover_by_null_vectors(const solution& family, std::size_t first, const formula& size) {
    const frame f = null_frame();
    const formula member = vector_read(family, first);
    const formula square = held_norm(f.across);
    const formula u = formula::parameter(first);
    const formula v = formula::parameter(first + 1);
    const formula rest = over(size - square * held_square(u), 2 * f.product * v);
    std::optional<solution> main = with_vector(
        family, first, u * f.across + v * f.first + rest * f.second,
        {over(inner(member, f.across), square), over(inner(member, f.second), f.product)});
    if (main) main->conditions.insert(main->conditions.begin(), {v});
    cover(main);
    for (const long side : {1, -1}) {
      auto line =
          with_condition(family, {size, side > 0 ? negative_sign | zero_sign : negative_sign});
      if (!line) continue;
      if (line->kind)
        line->kind = line->parameters.size() == 3 ? zero_kind::line : zero_kind::family;
      cover(with_vector(*line, first,
                        side * either_root(over(size, square)) * f.across + u * f.second,
                        {over(inner(member, f.first), f.product)}));
    }
  }

  /// Where a coordinate of the axis is not zero, the slide needs no part in that direction.
  void cover_slide(const solution& family, std::size_t first) {
    word axis = primal_coordinates(*family.parameters[first].axis);
    parameter_field field(family, limits::expanding_work, axis);
    std::vector<std::size_t> pivots;
    for (std::size_t n = 0; n < 3; ++n) {
      if (const auto value = field.expanded(axis[n])) axis[n] = field.closed(*value);
      if (axis[n]->is_number() && !decide_zero(axis[n], 0).value_or(true)) {
        pivots = {n};
        break;
      }
      if (!is_zero(axis[n])) pivots.push_back(n);
    }
    const auto read = [&](std::size_t n) {
      return family.parameters[first + n].reading.value_or(0);
    };
    for (const std::size_t pivot : pivots) {
      const auto part = axis[pivot]->has_symbols && !axis[pivot]->has_parameters
                            ? with_condition(family, {axis[pivot]})
                            : family;
      formula w;
      word readings;
      for (std::size_t n = 0; part && n < 3; ++n) {
        if (n == pivot) continue;
        w = w + formula::parameter(first + readings.size()) * unit(n);
        readings.push_back(read(n) - over(read(pivot) * axis[n], axis[pivot]));
      }
      if (part) cover(with_vector(*part, first, w, readings));
    }
  }

  const algebra_table& algebra_;
};

}  // namespace

std::vector<solution> charts_of(const solution& family) {
  if (!family.is_family()) return {family};
  chart_maker maker(*family.algebra);
  maker.cover(family);
  return std::move(maker.results);
}

}  // namespace skewfactor::core
