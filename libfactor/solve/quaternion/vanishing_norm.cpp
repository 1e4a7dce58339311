#include "libfactor/solve/quaternion/vanishing_norm.h"

#include "libfactor/solve/step/family.h"

namespace skewfactor::core {
namespace {

/// The real factor, and what is left without it.
std::pair<real_polynomial, polynomial> split_real_factor(const algebra_table& algebra,
                                                         const polynomial& p,
                                                         const search_context& ctx) {
  real_polynomial common;
  for (std::size_t n = 0; n < algebra.dimension(); ++n) common = gcd(common, coordinate(p, n), ctx);
  return {common, divide_right(p, from_real(common)).quotient};
}

/// As a matrix, q is a column times a row. This is that row times the leading column of q.
polynomial row_of(const algebra_table& algebra, const polynomial& q, const search_context& ctx) {
  const exact_element z = q.leading();
  for (std::size_t n = 0;; ++n) {
    const polynomial multiple = z * exact_element::unit(algebra, n) * q;
    if (multiple.degree() < q.degree()) continue;
    const polynomial row = split_real_factor(algebra, multiple, ctx).second;
    const std::size_t place = z.coordinates().size() - 1;
    return divide(z[place], row.leading()[place], ctx) * row;
  }
}

/// The primes of the real factor that a linear factor uses up: none, a real root, or two roots.
using used_primes = std::vector<std::size_t>;

/// The factors on the right of Z from the right, and then those on its left from the left.
struct rank_one_route {
  std::array<std::vector<used_primes>, 2> sides;
  /// The side that is growing, the degree of its row, and what is left of the real factor.
  std::size_t side = 0;
  long degree = 0;
  norm_divisor left;
};

class vanishing_norm_search : public solution_set {
 public:
  vanishing_norm_search(const algebra_table& algebra,
                        const std::pair<real_polynomial, polynomial>& parts,
                        const search_context& ctx)
      : algebra_(algebra),
        degree_(parts.first.degree() + parts.second.degree()),
        leading_(parts.second.leading()),
        rows_{row_of(algebra, parts.second, ctx), row_of(algebra, conjugate(parts.second), ctx)},
        primes_(parts.first, real_polynomial::constant(1),
                larger(field_of(parts.first), field_of(parts.second)), ctx) {
    start_.degree = rows_[0].degree();
    for (const real_prime& p : primes_.primes())
      start_.left.push_back(static_cast<int>(p.in_real_factor));
  }

  summary summarize(bool /*thorough*/) override {
    const bool is_own_factor = degree_ == 1 && rows_[1].degree() == 1;
    return {is_own_factor ? status::finite : status::infinite, count_from(start_)};
  }
  tower field() const override { return primes_.splitting_field(); }

  solution_cursor results() override {
    return [this, alive = shared_from_this(), open = std::vector{start_}](
               std::vector<step_note>* /*steps*/) mutable -> std::optional<solution> {
      while (!open.empty()) {
        const rank_one_route route = std::move(open.back());
        open.pop_back();
        const std::vector<rank_one_route> next = moves_after(route);
        if (next.empty()) return result_of(route);
        open.insert(open.end(), next.rbegin(), next.rend());
      }
      return std::nullopt;
    };
  }

 private:
  /// A factor that uses no root lowers the degree of the row, and one that uses two raises it.
  std::vector<rank_one_route> moves_after(const rank_one_route& from) const {
    std::vector<rank_one_route> all;
    const auto add = [&](const used_primes& used, long change) {
      rank_one_route next = from;
      next.sides.at(next.side).push_back(used);
      next.degree += change;
      for (const std::size_t p : used) --next.left[p];
      if (std::none_of(next.left.begin(), next.left.end(), [](int n) { return n < 0; }))
        all.push_back(std::move(next));
    };
    if (from.degree > 0) add({}, -1);
    const std::vector<real_prime>& primes = primes_.primes();
    for (std::size_t a = 0; a < primes.size(); ++a) {
      add({a}, primes[a].degree - 1);
      for (std::size_t b = a; primes[a].degree == 1 && b < primes.size(); ++b) add({a, b}, 1);
    }
    if (from.side == 0 && from.degree == 0)
      all.push_back({from.sides, 1, rows_[1].degree(), from.left});
    return all;
  }

  rational count_from(const rank_one_route& route) {
    check_deadline();
    const std::tuple key(route.side, route.degree, route.left);
    if (const auto known = counts_.find(key); known != counts_.end()) return known->second;
    rational count;
    for (const rank_one_route& next : moves_after(route)) count = count + count_from(next);
    return counts_[key] = count == 0 ? 1 : count;
  }

  /// The right factor at that place of the row times the primes. Leaves the quotient in the row.
  formula take_factor(closed_polynomial& row, const used_primes& used, std::size_t place,
                      solution& result) const {
    const formula member = member_value(algebra_, place);
    const formula trace = 2 * coordinate(member, 0);
    formula h;
    if (used.empty()) {
      const formula own_trace = add_parameter(result, trace);
      const quadratic m(own_trace, add_parameter(result, known_real(member * conjugate(member))));
      // Times h, `r1*h = -r0` becomes `r0*h = trace*r0 + norm*r1`. These are two rows, and the unit
      // e turns the column of the second away from that of the first.
      const auto [value, slope] = reduce(row.coefficients(), m);
      const formula r0 = named(value, 'r');
      const formula r1 = named(slope, 'r');
      const formula e = exact_element::unit(algebra_, elliptic_unit(algebra_));
      const formula rows = named(r1 + e * r0, 'r');
      require_nonzero(result, held_norm(rows));
      h = named(inverse(rows, theorem::known_nonzero) * (e * (m.trace() * r0 + m.norm() * r1) - r0),
                'h');
    } else if (const real_prime& first = primes_.primes()[used[0]];
               used.size() == 1 && first.degree == 1) {
      const formula other_root = add_parameter(result, trace - first.root);
      h = named(
          add_line(result,
                   zeros_on_line(row, first.root, other_root, algebra_, theorem::known_nonzero),
                   place),
          'h');
      row = row * closed_polynomial::with_zero(first.root);
    } else {
      const quadratic& m = primes_.quadratic_of({used.front(), used.back()});
      h = add_quadric(result, m, place);
      row = row * closed_polynomial::with_zero(m.trace() - h);
      return h;
    }
    row = remove_right_factor(row, h);
    return h;
  }

  /// Only `h*Z` counts for the factor `(t - h)*Z`, which is what the row has left.
  formula last_on_left(const closed_polynomial& row, const used_primes& used) const {
    if (!used.empty()) return primes_.primes()[used[0]].root;
    // `Z*e*conjugate(Z)*e*Z` is a real multiple of Z, since e has no real eigenvector.
    const exact_element e = exact_element::unit(algebra_, elliptic_unit(algebra_));
    const exact_element turned = e * conjugate(leading_) * e;
    const scalar trace = 2 * (leading_ * turned)[0];
    return named(-conjugate(row[0]) * (inverse(trace, primes_.context()) * turned), 'h');
  }

  solution result_of(const rank_one_route& route) const {
    solution result;
    result.algebra = &algebra_;
    const std::size_t on_left = route.sides[1].size();
    result.values.resize(on_left + route.sides[0].size());
    closed_polynomial row = to_closed(rows_[0]);
    std::size_t place = result.values.size();
    for (const used_primes& used : route.sides[0]) {
      --place;
      result.values[place] = take_factor(row, used, place, result);
    }
    const std::size_t first = result.parameters.size();
    row = to_closed(rows_[1]);
    for (place = 0; place + 1 < on_left; ++place)
      result.values[place] = conjugate(take_factor(row, route.sides[1][place], place, result));
    if (on_left > 0) result.values[place] = last_on_left(row, route.sides[1].back());
    reread(result, first, on_left, [](word member) {
      for (formula& h : member) h = conjugate(h);
      return member;
    });
    on_left == 0 ? void(result.leading = leading_) : void(result.inner = {on_left - 1, leading_});
    return result;
  }

  const algebra_table& algebra_;
  long degree_;
  exact_element leading_;
  /// Of the polynomial without its real factor, and of the conjugate of that.
  std::array<polynomial, 2> rows_;
  spectrum primes_;
  rank_one_route start_;
  std::map<std::tuple<std::size_t, long, norm_divisor>, rational> counts_;
};

}  // namespace

std::shared_ptr<solution_set> factor_with_vanishing_norm(const algebra_table& algebra,
                                                         const polynomial& p,
                                                         const search_context& ctx) {
  return std::make_shared<vanishing_norm_search>(algebra, split_real_factor(algebra, p, ctx), ctx);
}

}  // namespace skewfactor::core
