#include "libfactor/solve/clifford/class_step.h"

#include "libfactor/base/limits.h"
#include "libfactor/scalar/number_field.h"

namespace skewfactor::core {
namespace {

/// A symmetric matrix that acts on `(1, u)`.
using quadric = std::vector<scalar_vector>;

scalar pairing(const quadric& q, const scalar_vector& x, const scalar_vector& y) {
  scalar sum;
  for (std::size_t a = 0; a < x.size(); ++a) {
    for (std::size_t b = 0; !is_zero(x[a]) && b < y.size(); ++b) sum = sum + x[a] * q[a][b] * y[b];
  }
  return sum;
}

bool is_semidefinite(quadric q, const search_context& ctx) {
  int seen = 0;
  for (std::size_t p = 0; p < q.size(); ++p) {
    const int own = sign(q[p][p], ctx);
    if (own * seen < 0) return false;
    if (own != 0) seen = own;
    for (std::size_t a = p + 1; a < q.size(); ++a) {
      if (is_zero(q[a][p])) continue;
      if (own == 0) return false;
      const scalar multiple = divide(q[a][p], q[p][p], ctx);
      for (std::size_t b = p; b < q.size(); ++b) q[a][b] = q[a][b] - multiple * q[p][b];
    }
  }
  return true;
}

/// The affine space that the linear equations leave for h, and the quadrics `m(h) = 0` on it.
class class_equations {
 public:
  class_equations(const algebra_table& algebra, const involution& star, const polynomial& p,
                  const real_polynomial& m, search_context ctx)
      : algebra_(algebra),
        ctx_(std::move(ctx)),
        centre_(-m[1] / 2),
        vector_norm_(m[0] - centre_ * centre_),
        columns_(algebra.dimension()) {
    // Times h, `r1*h = -r0` gives a second linear equation.
    const polynomial r = p % from_real(m);
    const exact_element r2 = r[0] - m[1] * r[1];
    for (std::size_t n = 0; n < columns_.size(); ++n) {
      const exact_element unit = exact_element::unit(algebra, n);
      columns_[n] = flatten(polynomial({r[1] * unit, r2 * unit, unit + star(unit)}), algebra, 3);
    }
    target_ = flatten(polynomial({-r[0], m[0] * r[1], -m[1]}), algebra, 3);
    do {
      space = solve_linear(columns_, target_, ctx_);
      if (space) find_quadrics();
    } while (space && add_linear_consequences());
  }

  exact_element at(const scalar_vector& u) const {
    exact_element h(&algebra_, space->point);
    for (std::size_t n = 1; n < u.size(); ++n)
      h = h + u[n] * exact_element(&algebra_, space->directions[n - 1]);
    return h;
  }

  std::optional<affine_space> space;
  /// Independent, and none of them linear or semidefinite.
  std::vector<quadric> quadrics;

 private:
  void find_quadrics() {
    std::vector<exact_element> basis{exact_element(&algebra_, space->point) - centre_};
    for (scalar_vector& direction : space->directions)
      basis.emplace_back(&algebra_, direction = without_content(direction));
    // The products of parameters come first, so that reduction brings out the linear equations.
    std::vector<std::pair<std::size_t, std::size_t>> monomials;
    std::vector<scalar_vector> rows(algebra_.dimension());
    for (std::size_t a = basis.size(); a-- > 0;) {
      for (std::size_t b = a; b < basis.size(); ++b) {
        monomials.emplace_back(a, b);
        exact_element entry = scalar(rational(1, 2)) * (basis[a] * basis[b] + basis[b] * basis[a]);
        if (b == 0) entry = entry + vector_norm_;
        for (std::size_t n = 0; n < rows.size(); ++n) rows[n].push_back(entry[n]);
      }
    }
    // Unreduced rows are more often semidefinite, and reduced ones more often linear.
    const scalar_vector real_row = rows[0];
    row_reduce(rows, ctx_);
    rows.push_back(real_row);
    quadrics.assign(rows.size(), quadric(basis.size(), scalar_vector(basis.size())));
    for (std::size_t r = 0; r < rows.size(); ++r) {
      for (std::size_t n = 0; n < monomials.size(); ++n) {
        const auto [a, b] = monomials[n];
        quadrics[r][a][b] = quadrics[r][b][a] = rows[r][n];
      }
    }
  }

  /// Adds `row * (1, u) = 0`, unless it says nothing.
  bool add_equation(const scalar_vector& row) {
    if (std::all_of(row.begin(), row.end(), [](const scalar& c) { return is_zero(c); }))
      return false;
    for (scalar_vector& column : columns_) column.emplace_back();
    target_.push_back(-row[0]);
    for (std::size_t n = 1; n < row.size(); ++n) {
      const scalar_vector own = exact_element(&algebra_, space->directions[n - 1]).coordinates();
      columns_[own.size() - 1].back() = divide(row[n], own.back(), ctx_);
    }
    return true;
  }

  bool add_linear_consequences() {
    bool added = false;
    for (const quadric& q : quadrics) {
      const auto is_linear_row = [](const scalar_vector& row) {
        return std::all_of(row.begin() + 1, row.end(), [](const scalar& c) { return is_zero(c); });
      };
      if (std::all_of(q.begin() + 1, q.end(), is_linear_row)) {
        scalar_vector row = q[0];
        row[0] = row[0] / 2;
        added |= add_equation(row);
      } else if (is_semidefinite(q, ctx_)) {
        for (const scalar_vector& row : q) added |= add_equation(row);
      }
    }
    quadrics.pop_back();
    return added;
  }

  const algebra_table& algebra_;
  search_context ctx_;
  scalar centre_;
  scalar vector_norm_;
  std::vector<scalar_vector> columns_;
  scalar_vector target_;
};

/// The common real zeros of the quadrics on a line, or one point if they vanish on all of it.
std::vector<scalar_vector> points_on_line(const std::vector<quadric>& quadrics,
                                          const scalar_vector& from, const scalar_vector& along,
                                          const number_field& field) {
  real_polynomial common;
  for (const quadric& q : quadrics) {
    common = gcd(common,
                 real_polynomial({pairing(q, from, from), 2 * pairing(q, from, along),
                                  pairing(q, along, along)}),
                 field.context());
    if (common.degree() == 0) return {};
  }
  scalar_vector roots{-common[0]};
  if (common.degree() == 2) {
    const scalar discriminant = common[1] * common[1] - 4 * common[0];
    if (sign(discriminant, field.context()) < 0) return {};
    const scalar root = number_field(field).sqrt(discriminant);
    roots = {(root - common[1]) / 2};
    if (!is_zero(root)) roots.push_back((-root - common[1]) / 2);
  }
  std::vector<scalar_vector> points(roots.size(), from);
  for (std::size_t r = 0; r < roots.size(); ++r) {
    for (std::size_t n = 0; n < from.size(); ++n) points[r][n] = from[n] + roots[r] * along[n];
  }
  return points;
}

/// Distinct points on the axes, or failing that on lines beside them. On one axis these are all.
std::vector<scalar_vector> some_points(const std::vector<quadric>& quadrics, std::size_t size,
                                       const number_field& field) {
  std::vector<scalar_vector> found;
  for (std::size_t offset = 0; offset < limits::quadric_offsets.size() * size && found.empty();
       ++offset) {
    if (offset > 0 && offset % size == 0) continue;
    scalar_vector from(size);
    from[offset % size] = limits::quadric_offsets[offset / size];
    from[0] = 1;
    for (std::size_t axis = 1; axis < size && found.size() < limits::quadric_points; ++axis) {
      scalar_vector along(size);
      along[axis] = 1;
      for (scalar_vector& point : points_on_line(quadrics, from, along, field)) {
        const bool is_start = point[axis] == from[axis];
        if (!is_start || std::find(found.begin(), found.end(), from) == found.end())
          found.push_back(std::move(point));
      }
    }
  }
  return found;
}

/// By the implicit function theorem, do the quadrics meet in more than points near this one?
bool is_smooth_point(const std::vector<quadric>& quadrics, const scalar_vector& point,
                     const search_context& ctx) {
  std::vector<scalar_vector> gradients;
  for (const quadric& q : quadrics) {
    scalar_vector& gradient = gradients.emplace_back(point.size() - 1);
    for (std::size_t a = 1; a < point.size(); ++a) {
      for (std::size_t b = 0; b < point.size(); ++b)
        gradient[a - 1] = gradient[a - 1] + q[a][b] * point[b];
    }
  }
  return row_reduce(gradients, ctx).size() == quadrics.size() && quadrics.size() + 1 < point.size();
}

/// If m divides the polynomial, inner automorphisms that respect the involution move its zeros.
bool can_be_turned(const algebra_table& algebra, const involution& star, const exact_element& h) {
  for (std::size_t n = 1; n < algebra.dimension(); ++n) {
    const exact_element unit = exact_element::unit(algebra, n);
    if (star.negates(n) && unit * h != h * unit) return true;
  }
  return false;
}

recipe family_on(const affine_space& space, const std::vector<quadric>& quadrics,
                 const scalar_vector& known) {
  return [=](solution& s, const search_context& ctx) {
    const std::size_t first = s.parameters.size();

    s.values.back() = add_flat(s, {exact_element(s.algebra, space.point)}, space.directions,
                               s.values.size() - 1, ctx)[0];
    const auto u = [&](std::size_t n) {
      return n == 0 ? formula(1) : formula::parameter(first + n - 1);
    };
    for (const quadric& q : quadrics) {
      formula sum;
      for (std::size_t a = 1; a < q.size(); ++a) {
        const formula own = u(a);
        sum = sum + q[a][a] * (own * own);
        for (std::size_t b = 0; b < a; ++b) sum = sum + 2 * q[a][b] * (u(b) * own);
      }
      s.conditions.push_back({sum, zero_sign, -q[0][0]});
    }
    for (std::size_t n = 1; !quadrics.empty() && n < known.size(); ++n)
      s.parameters[first + n - 1].known_value = known[n];
  };
}

}  // namespace

class_step::class_step(const algebra_table& algebra, const involution& star, const polynomial& p,
                       const real_polynomial& m, const number_field& field) {
  const class_equations equations(algebra, star, p, m, field.context());
  if (!equations.space) return;
  const std::vector<quadric>& quadrics = equations.quadrics;
  const std::size_t size = equations.space->directions.size() + 1;
  std::vector<scalar_vector> found{scalar_vector{1}};
  if (!quadrics.empty()) found = some_points(quadrics, size, field);
  const bool divides = (p % from_real(m)).degree() < 0;
  bool is_infinite = quadrics.empty() && size > 1;
  for (const scalar_vector& u : found) {
    points.push_back(equations.at(u));
    is_infinite =
        is_infinite || (size > 2 && (is_smooth_point(quadrics, u, field.context()) ||
                                     (divides && can_be_turned(algebra, star, points.back()))));
  }
  if (is_infinite) family = family_on(*equations.space, quadrics, found.front());
  is_complete = is_infinite || size <= 2;
}

}  // namespace skewfactor::core
