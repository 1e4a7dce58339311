#include "libfactor/solve/blocks/coordinate_search.h"

#include "libfactor/base/work_limit.h"
#include "libfactor/scalar/linear_system.h"
#include "libfactor/solve/blocks/cell_parameters.h"
#include "libfactor/solve/step/family.h"

namespace skewfactor::core {
namespace {

/// An element whose coordinates are polynomials in the unknowns.
struct open_element {
  open_element(long n = 0) : open_element(exact_element(n)) {}
  open_element(const exact_element& x)
      : algebra(x.algebra()), coordinates(x.coordinates().begin(), x.coordinates().end()) {}
  open_element(const algebra_table* algebra, sparse_vector coordinates)
      : algebra(algebra), coordinates(std::move(coordinates)) {}

  const algebra_table* algebra;
  sparse_vector coordinates;
};

bool is_zero(const open_element& x) {
  return std::all_of(x.coordinates.begin(), x.coordinates.end(),
                     [](const sparse_polynomial& c) { return is_zero(c); });
}

open_element operator+(open_element x, const open_element& y) {
  x.coordinates.resize(std::max(x.coordinates.size(), y.coordinates.size()));
  for (std::size_t n = 0; n < y.coordinates.size(); ++n)
    x.coordinates[n] = std::move(x.coordinates[n]) + y.coordinates[n];
  return {common_algebra(x.algebra, y.algebra), std::move(x.coordinates)};
}

open_element operator-(open_element x) {
  for (sparse_polynomial& c : x.coordinates) c = -c;
  return x;
}

open_element operator*(const open_element& x, const open_element& y) {
  const algebra_table* algebra = common_algebra(x.algebra, y.algebra);
  if (is_zero(x) || is_zero(y)) return {};
  if (algebra == nullptr) return {nullptr, {x.coordinates[0] * y.coordinates[0]}};
  return {algebra, multiply(
                       *algebra, x.coordinates, y.coordinates,
                       [](const sparse_polynomial& c) { return is_zero(c); },
                       [](sparse_polynomial& sum, const rational& weight, const auto& a,
                          const auto& b) { sum.add_product(a * scalar(weight), b); })};
}

/// Matrices with one entry each that span the algebra, the null ones last.
std::vector<exact_element> entry_basis(const algebra_table& algebra) {
  std::vector<exact_element> basis;
  std::vector<exact_element> diagonal;
  for (const matrix_block& block : blocks_of(algebra)) {
    for (long row = 0; row < block.size(); ++row) {
      diagonal.push_back(block.first_column[row] * block.first_row[row]);
      for (const exact_element& column : block.first_row) {
        for (const exact_element& unit : block.corner_units)
          basis.push_back(primitive_part(block.first_column[row] * unit * column, {}));
      }
    }
  }
  for (std::size_t n = 0; n < diagonal.size() * diagonal.size(); ++n) {
    std::vector<element_column> all;
    for (const std::size_t u : algebra.null_units()) {
      all.push_back({diagonal[n / diagonal.size()] * exact_element::unit(algebra, u) *
                     diagonal[n % diagonal.size()]});
    }
    for (const element_column& x : echelon_basis(all, algebra, {})) basis.push_back(x[0]);
  }
  return basis;
}

/// Some unknown elements, and the results that equations in them give.
class coordinate_system {
 public:
  coordinate_system(const algebra_table& algebra, const polynomial& p, std::size_t count,
                    const search_context& ctx)
      : algebra_(algebra),
        basis_(entry_basis(algebra)),
        whole_(local_field(field_of(p), true, std::make_shared<number_field>(field_of(p), ctx))) {
    for (unknowns.resize(count); open_element & x : unknowns) {
      for (const exact_element& unit : basis_)
        x = x + open_element(nullptr, {whole_.add_unknown()}) * unit;
    }
    for (const exact_element& unit : basis_) {
      scalar_vector& row = inverse_.emplace_back(unit.coordinates(algebra));
      row.resize(2 * basis_.size());
      row[basis_.size() + inverse_.size() - 1] = 1;
    }
    row_reduce(inverse_, {});
  }

  /// `frame` has all but the values.
  void solve(const std::vector<open_element>& misses, const solution& frame) {
    sparse_vector equations;
    for (const open_element& x : misses)
      equations.insert(equations.end(), x.coordinates.begin(), x.coordinates.end());
    for (const cell& where : solve_in(whole_, equations)) add_result(where, frame);
  }

  std::vector<open_element> unknowns;
  std::vector<solution> results;

 private:
  void add_result(const cell& where, const solution& frame) {
    solution& result = results.emplace_back(frame);
    cell_parameters values(result, {&where});
    for (std::size_t place = 0; place < unknowns.size(); ++place) {
      std::map<monomial, exact_element> by_product;
      for (std::size_t n = 0; n < basis_.size(); ++n) {
        const auto entry = where.simplified(sparse_polynomial::unknown(place * basis_.size() + n));
        for (const auto& [product, c] : entry.terms())
          by_product[product] = by_product[product] + c * basis_[n];
      }
      formula sum;
      for (const auto& [product, x] : by_product)
        sum = sum + values(0, {1, product}).re * where.field(x).re;
      result.values.push_back(named(sum, 'h'));
    }
    values.add_conditions();
    values.add_readings([&](std::size_t /*cell*/, std::size_t n) {
      const word member = member_coordinates(algebra_, n / basis_.size());
      complex_formula sum;
      for (std::size_t unit = 0; unit < member.size(); ++unit)
        sum.re = sum.re + inverse_[unit][basis_.size() + n % basis_.size()] * member[unit];
      return sum;
    });
  }

  const algebra_table& algebra_;
  std::vector<exact_element> basis_;
  cell whole_;
  /// Its right half has each unit in that basis.
  std::vector<scalar_vector> inverse_;
};

/// The results so far stay if the search is cut short.
answer searched_in(coordinate_system& system, const polynomial& p,
                   const std::function<void()>& search) {
  reason omission;
  try {
    const work_limit limit(limits::flag_work);
    search();
  } catch (const out_of_work& fault) {
    omission = {why::singular_norm, quoted(fault)};
  } catch (const undecided& question) {
    omission = {why::singular_norm, quoted(question)};
  } catch (const limit_error& fault) {
    omission = {why::singular_norm, quoted(fault)};
  }
  return listed(system.results, field_of(p), why::no_solution_in_coordinates, omission);
}

dense_polynomial<open_element> opened(const polynomial& p) {
  return p.map([](const exact_element& c) { return open_element(c); });
}

}  // namespace

answer zeros_in_coordinates(const algebra_table& algebra, const polynomial& p,
                            const search_context& ctx) {
  coordinate_system system(algebra, p, 1, ctx);
  answer found = searched_in(system, p, [&] {
    system.solve({evaluate_right(opened(p), system.unknowns[0])}, {&algebra});
  });
  for (solution& zero : found.results)
    zero.kind = zero.is_family() ? zero_kind::family : zero_kind::point;
  return found;
}

answer factor_in_coordinates(const algebra_table& algebra, const polynomial& p,
                             const std::optional<norm_rule>& rule, const search_context& ctx) {
  coordinate_system system(algebra, p, p.degree(), ctx);
  return searched_in(system, p, [&] {
    std::vector<open_element> of_norms;
    for (std::size_t n = 0; rule && n < system.unknowns.size(); ++n) {
      const open_element& h = system.unknowns[n];
      open_element mirrored = h;
      for (std::size_t unit = 0; unit < h.coordinates.size(); ++unit) {
        if (rule->star.negates(unit)) mirrored.coordinates[unit] = -h.coordinates[unit];
      }
      for (const open_element& x : {h + mirrored, h * mirrored})
        of_norms.emplace_back(x).coordinates.at(0) = 0;
    }
    for (std::size_t on_left = 0; on_left <= system.unknowns.size(); ++on_left) {
      auto product = dense_polynomial<open_element>::constant(on_left == 0 ? p.leading() : 1);
      for (std::size_t n = 0; n < system.unknowns.size(); ++n) {
        product = product * dense_polynomial<open_element>::with_zero(system.unknowns[n]);
        if (n + 1 == on_left) product = product * open_element(p.leading());
      }
      std::vector<open_element> misses = (product - opened(p)).coefficients();
      misses.insert(misses.end(), of_norms.begin(), of_norms.end());
      solution frame{&algebra};
      on_left == 0 ? void(frame.leading = p.leading())
                   : void(frame.inner = {on_left - 1, p.leading()});
      system.solve(misses, frame);
    }
  });
}

}  // namespace skewfactor::core
