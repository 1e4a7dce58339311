#include "libfactor/formula/singular_matrix.h"

#include <skewfactor/errors.h>
#include "libfactor/base/work_limit.h"
#include "libfactor/bridge/algebraic_reader.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/formula/closed_roots.h"
#include "libfactor/formula/expander.h"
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

/// The same with all radicals in one field. Throws limit_error once that is too large.
struct joined_numbers {
  using real = scalar;
  free_numbers parameters;
  algebraic_reader* read;

  scalar in_field(const GiNaC::ex& x) const {
    scalar value = (*read)(x);
    if (degree(read->field().top()) > limits::singularity_field)
      throw limit_error("the field of the eigenvalues is too large");
    return value;
  }
  scalar number(const scalar& x) const {
    const bool is_there = !x.has_symbols() && contains(read->field().top(), x.field());
    return is_there ? x : in_field(to_ex(x));
  }
  scalar leaf(const formula& x) const {
    if (x->kind == operation::parameter) return parameters.leaf(x);
    throw limit_error("a root has no radicals");
  }
  static scalar reciprocal(const scalar& x) { return inverse(x, theorem::rational_functions); }
  scalar function(const formula& call, const scalar& x) const {
    if (call->kind != operation::cosine)
      return in_field(
          pow(to_ex(x), GiNaC::numeric(1, call->kind == operation::sqrt ? 2 : call->index)));
    const GiNaC::ex angle =
        to_numeric(call->weights[0]) * GiNaC::Pi + to_numeric(call->weights[1]) * acos(to_ex(x));
    return in_field(call->imaginary ? GiNaC::ex(sin(angle)) : GiNaC::ex(cos(angle)));
  }
  static const scalar& share(const scalar& x, char /*letter*/) { return x; }
  static bool vanishes(const scalar& x) { return is_zero(x); }
};

template <class Numbers>
std::vector<scalar_vector> values_of(const formula_matrix& rows, const Numbers& numbers) {
  formula_evaluator<Numbers> value(numbers);
  std::vector<scalar_vector> all;
  for (const std::vector<formula>& row : rows) {
    scalar_vector& own = all.emplace_back();
    for (const formula& x : row) own.push_back(value(x)[0]);
  }
  return all;
}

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

}  // namespace

std::optional<std::size_t> exact_rank(const formula_matrix& rows, const search_context& ctx) {
  std::vector<scalar_vector> values;
  expander expand(limits::expanding_work);
  tower field;
  for (const std::vector<formula>& row : rows) {
    scalar_vector& own = values.emplace_back();
    for (const formula& x : row) {
      const std::optional<exact_element> value = x.exact() != nullptr ? x->value
                                                 : x->is_number()     ? expand(x)
                                                                      : std::nullopt;
      if (!value || !compatible(field, value->field())) return std::nullopt;
      field = larger(field, value->field());
      own.push_back((*value)[0]);
    }
  }
  return row_reduce(values, ctx).size();
}

std::optional<bool> is_singular(const formula_matrix& rows, const tower& field) {
  free_numbers::variables used;
  const free_numbers numbers{&used, field};
  // The first pass counts the variables.
  values_of(rows, numbers);
  GiNaC::exvector atoms;
  std::generate_n(std::back_inserter(atoms), used.places.size(), [] { return GiNaC::symbol(); });
  used.ring = std::make_shared<symbol_ring>(atoms);
  const auto by_elimination = [](const auto& values) -> std::optional<bool> {
    try {
      const work_limit limit(limits::singularity_work);
      return has_dependent_rows(values());
    } catch (const out_of_work&) {
      return std::nullopt;
    } catch (const input_error&) {
      return std::nullopt;  // The field is too large, or holds a constant such as Pi.
    }
  };
  std::optional<bool> verdict = by_elimination([&] { return values_of(rows, numbers); });
  if (verdict == true || !used.forgets) return verdict;
  formula_matrix closed = rows;
  root_closer close;
  for (std::vector<formula>& row : closed) {
    for (formula& x : row) {
      if (x->has_symbols) return std::nullopt;
      x = close(x);
    }
  }
  return by_elimination([&] {
    algebraic_reader read(field);
    return values_of(closed, joined_numbers{numbers, &read});
  });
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
