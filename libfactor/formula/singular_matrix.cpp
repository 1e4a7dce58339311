#include "libfactor/formula/singular_matrix.h"

#include "libfactor/base/work_limit.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/formula/zero_test.h"
#include "libfactor/scalar/linear_system.h"
#include "libfactor/scalar/multivariate.h"

namespace skewfactor::core {
namespace {

/// Rational functions of the parameters. Whatever else lies outside the field is a variable too.
/// That forgets relations, so a value that comes out as zero is zero.
struct free_numbers {
  using real = scalar;
  struct variables {
    ring_pointer ring;
    std::map<std::pair<const void*, long>, std::size_t> places = {};
    bool forgets = false;
  };
  variables* all;
  tower field;

  scalar variable(const void* owner, long number) const {
    all->forgets = all->forgets || owner != nullptr;
    const std::size_t n =
        all->places.try_emplace({owner, number}, all->places.size()).first->second;
    return all->ring ? scalar(fraction::atom(all->ring, n)) : scalar();
  }
  scalar number(const scalar& x) const {
    if (const fraction* function = x.as_fraction()) return variable(function, 0);
    if (!x.has_symbols() && contains(field, x.field())) return x;
    return evaluate_right(x.coefficients().map([&](const scalar& c) { return number(c); }),
                          variable(x.field().get(), 0));
  }
  scalar leaf(const formula& x) const {
    if (x->kind == operation::parameter) return variable(nullptr, x->index);
    if (x->kind != operation::root_part) return variable(x.get(), 0);
    const auto index = static_cast<long>(x->root.index);
    const scalar re = variable(x->root.roots.get(), 2 * index);
    const scalar im = x->root.is_real() ? 0 : variable(x->root.roots.get(), 2 * index + 1);
    std::pair<scalar, scalar> power(1, 0);
    for (long n = 0; n < x->index; ++n)
      power = {power.first * re - power.second * im, power.first * im + power.second * re};
    return x->imaginary ? power.second : power.first;
  }
  scalar reciprocal(const scalar& x) const {
    return all->ring ? inverse(x, theorem::rational_functions) : x;
  }
  scalar function(const formula& call, const scalar& /*x*/) const {
    return variable(call.get(), 0);
  }
  static const scalar& share(const scalar& x, char /*letter*/) { return x; }
  static bool vanishes(const scalar& x) { return is_zero(x); }
};

/// By elimination, with the shortest entry of all as the pivot.
bool has_dependent_rows(std::vector<scalar_vector> rows) {
  while (!rows.empty()) {
    std::optional<std::tuple<long, std::size_t, std::size_t>> best;
    for (std::size_t r = 0; r < rows.size(); ++r) {
      const long count =
          std::count_if(rows[r].begin(), rows[r].end(), [](auto& x) { return !is_zero(x); });
      if (count == 0) return true;
      for (std::size_t c = 0; c < rows[r].size(); ++c) {
        const scalar& x = rows[r][c];
        const std::tuple own(count == 1 ? 0 : x.has_symbols() ? 1 + length(x) : 1, r, c);
        if (!is_zero(x) && (!best || own < *best)) best = own;
      }
    }
    const auto [cost, r, c] = *best;
    const scalar_vector pivot = rows[r];
    rows.erase(rows.begin() + static_cast<long>(r));
    const scalar scale = inverse(pivot[c], theorem::rational_functions);
    for (scalar_vector& row : rows) {
      const scalar multiple = row[c] * scale;
      for (std::size_t n = 0; n < row.size(); ++n) row[n] = row[n] - multiple * pivot[n];
    }
  }
  return false;
}

/// Up to its sign, and without a division (Bird, "A simple division-free algorithm for computing
/// determinants").
formula determinant_of(const formula_matrix& rows) {
  const std::size_t size = rows.size();
  formula_matrix x = rows;
  for (std::size_t round = 1; round < size; ++round) {
    formula_matrix next(size, std::vector<formula>(size));
    formula diagonal;
    for (std::size_t r = size; r-- > 0; diagonal = named(diagonal - x[r][r], 'c')) {
      for (std::size_t c = 0; c < size; ++c) {
        formula sum = diagonal * rows[r][c];
        for (std::size_t m = r + 1; m < size; ++m) sum = sum + x[r][m] * rows[m][c];
        next[r][c] = named(sum, 'c');
      }
    }
    x = std::move(next);
  }
  return x[0][0];
}

}  // namespace

std::optional<bool> is_regular_if_exact(const formula_matrix& rows, const search_context& ctx) {
  std::vector<scalar_vector> values;
  tower field;
  for (const std::vector<formula>& row : rows) {
    scalar_vector& own = values.emplace_back();
    for (const formula& x : row) {
      if (x.exact() == nullptr || !compatible(field, x.exact()->field())) return std::nullopt;
      field = larger(field, x.exact()->field());
      own.push_back((*x.exact())[0]);
    }
  }
  return row_reduce(values, ctx).size() == rows.size();
}

std::optional<bool> is_singular(const formula_matrix& rows, const tower& field) {
  free_numbers::variables used;
  const auto evaluated = [&] {
    formula_evaluator<free_numbers> value({&used, field});
    std::vector<scalar_vector> all;
    for (const std::vector<formula>& row : rows) {
      scalar_vector& own = all.emplace_back();
      for (const formula& x : row) own.push_back(value(x)[0]);
    }
    return all;
  };
  try {
    const work_limit limit(limits::singularity_work);
    // The first pass counts the variables.
    evaluated();
    GiNaC::exvector atoms;
    std::generate_n(std::back_inserter(atoms), used.places.size(), [] { return GiNaC::symbol(); });
    used.ring = std::make_shared<symbol_ring>(atoms);
    if (has_dependent_rows(evaluated())) return true;
    if (!used.forgets) return false;
  } catch (const out_of_work&) {
    // A separation bound may still decide.
  }
  for (const std::vector<formula>& row : rows) {
    if (!std::all_of(row.begin(), row.end(), [](const formula& x) { return x->is_number(); }))
      return std::nullopt;
  }
  if (rows.size() > limits::expanded_determinant) return std::nullopt;
  return decide_zero(determinant_of(rows));
}

// The Faddeev-LeVerrier recursion ends in the determinant.
std::optional<bool> is_zero_divisor(const formula& x) {
  const long order = x->algebra != nullptr ? x->algebra->degree() : 1;
  formula next = x;
  for (long k = 1; k < order; ++k)
    next = named(x * (next - scalar(rational(order, k)) * coordinate(next, 0)), 'r');
  return decide_zero(coordinate(next, 0));
}

}  // namespace skewfactor::core
