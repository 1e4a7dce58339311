#include "libfactor/solve/blocks/coordinate_search.h"

#include <numeric>
#include "libfactor/algebra/dual_parts.h"
#include "libfactor/base/work_limit.h"
#include "libfactor/scalar/factoring.h"
#include "libfactor/scalar/linear_system.h"
#include "libfactor/solve/blocks/cell_parameters.h"
#include "libfactor/solve/blocks/elimination.h"
#include "libfactor/solve/blocks/open_element.h"
#include "libfactor/solve/step/family.h"

namespace skewfactor::core {
namespace {

/// Matrices with one entry each that span the algebra, the null ones last.
std::vector<exact_element> entry_basis(const algebra_table& algebra) {
  std::vector<exact_element> basis;
  std::vector<exact_element> diagonal;
  for (const matrix_block& block : blocks_of(algebra)) {
    for (long row = 0; row < block.size(); ++row) {
      diagonal.push_back(block.first_column[row] * block.first_row[row]);
      for (const exact_element& column : block.first_row) {
        const rational size = common_content((block.first_column[row] * column).coordinates());
        for (const exact_element& unit : block.corner_units) {
          const exact_element entry = block.first_column[row] * unit * column;
          basis.push_back(algebra.matrix_size() > 0 ? entry : scalar(1 / size) * entry);
        }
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

/// An invertible element whose last columns in each block span the kernel of z there. In that basis
/// the equations are shortest.
exact_element kernel_last(const algebra_table& algebra, const exact_element& z,
                          const search_context& ctx) {
  exact_element sum;
  for (const matrix_block& block : blocks_of(algebra)) {
    std::vector<exact_element> plain;
    std::vector<scalar_vector> images;
    for (const exact_element& column : block.first_column) {
      for (const exact_element& unit : block.corner_units) {
        plain.push_back(column * unit);
        const exact_element image = z * plain.back();
        images.push_back(
            (algebra.null_units().empty() ? image : primal_part(image)).coordinates(algebra));
      }
    }
    // A free unknown of the kernel is a column whose image depends on those before it.
    std::map<std::size_t, exact_element> in_kernel;
    const affine_space kernel =
        solve_linear(images, scalar_vector(algebra.dimension()), ctx).value();
    for (const scalar_vector& x : kernel.directions) {
      const std::size_t last = real_polynomial(x).degree();
      if (last % block.corner_units.size() == 0)
        in_kernel[last / block.corner_units.size()] =
            std::inner_product(x.begin(), x.end(), plain.begin(), exact_element());
    }
    auto row = block.first_row.begin();
    for (std::size_t n = 0; n < block.first_column.size(); ++n) {
      if (!in_kernel.contains(n)) sum = sum + block.first_column[n] * *row++;
    }
    for (const auto& entry : in_kernel) sum = sum + entry.second * *row++;
  }
  return sum;
}

/// Unknown elements h, of which only the products with some constants count, and the results that
/// equations in them give.
class coordinate_system {
 public:
  /// In complex matrices the unknowns are complex, unless the equations need `real_unknowns`.
  coordinate_system(const algebra_table& algebra, const polynomial& p,
                    const std::vector<exact_element>& constants, bool real_unknowns,
                    const search_context& ctx)
      : algebra_(algebra),
        is_real_(real_unknowns || !algebra.null_units().empty() ||
                 blocks_of(algebra)[0].corner_units.size() != 2),
        whole_(
            local_field(field_of(p), is_real_, std::make_shared<number_field>(field_of(p), ctx))) {
    if (!is_real_) {
      imaginary_ = blocks_of(algebra)[0].imaginary();
      whole_.field.extend(formal_extension(field_of(p), binomial_for(-1, 2)), {0, 1});
    }
    const exact_element turn = kernel_last(algebra, p.leading(), ctx);
    const exact_element back = inverse(turn, ctx);
    std::vector<exact_element> basis = entry_basis(algebra);
    for (exact_element& x : basis) x = turn * x * back;
    for (const exact_element& constant : constants) add_element(basis, constant, ctx);
  }

  /// `frame` has all but the values.
  void solve(const std::vector<open_element>& misses, const solution& frame,
             std::vector<solution>& results) const {
    // On the half where the central unit is the number i.
    const open_element half = 1 - whole_.field.nonreal_generator() * imaginary_;
    sparse_vector equations;
    for (const open_element& x : misses) {
      const sparse_vector own = (x * half).coordinates;
      equations.insert(equations.end(), own.begin(), own.end());
    }
    for (const cell& where : solve_in(whole_, equations, limits::listed_cells))
      results.push_back(result_in(where, frame));
  }

  std::vector<open_element> elements;

 private:
  struct direction {
    std::size_t element;
    exact_element value;
    complex_formula reading;
  };

  void add_element(const std::vector<exact_element>& basis, const exact_element& constant,
                   const search_context& ctx) {
    const std::size_t size = basis.size();
    std::vector<scalar_vector> rows(size, scalar_vector(2 * size));
    for (std::size_t n = 0; n < size; ++n) {
      const exact_element image = basis[n] * constant;
      for (std::size_t unit = 0; unit < size; ++unit) rows[unit][n] = image[unit];
      rows[n][size + n] = 1;
    }
    const std::vector<std::size_t> pivots = row_reduce(rows, ctx);
    const formula product = member_value(algebra_, elements.size()) * constant;
    const auto reading = [&](std::size_t row) {
      formula sum;
      for (std::size_t unit = 0; unit < size; ++unit)
        sum = sum + rows[row][size + unit] * coordinate(product, unit);
      return sum;
    };
    open_element h;
    for (std::size_t r = 0; r < size && pivots[r] < size; r += is_real_ ? 1 : 2) {
      directions_.push_back(
          {elements.size(), basis[pivots[r]], {reading(r), is_real_ ? formula() : reading(r + 1)}});
      h = h + open_element(nullptr, {whole_.add_unknown()}) * basis[pivots[r]];
    }
    elements.push_back(h);
  }

  solution result_in(const cell& where, solution result) const {
    cell_parameters values(result, {&where});
    std::vector<std::map<monomial, exact_element>> terms(elements.size());
    for (std::size_t n = 0; n < directions_.size(); ++n) {
      const sparse_polynomial entry = where.simplified(sparse_polynomial::unknown(n));
      for (const auto& [product, c] : entry.terms()) {
        exact_element& sum = terms[directions_[n].element][product];
        sum = sum + c * directions_[n].value;
      }
    }
    for (const auto& own : terms) {
      formula sum;
      for (const auto& [product, x] : own) {
        const complex_formula weight = values(0, {1, product});
        const complex_formula z = where.field(x);
        const formula constant = z.re + z.im * imaginary_;
        sum = sum + weight.re * constant + weight.im * (constant * imaginary_);
      }
      result.values.push_back(named(sum, 'h'));
    }
    values.add_conditions();
    values.add_readings(
        [&](std::size_t /*cell*/, std::size_t n) { return directions_[n].reading; });
    return result;
  }

  const algebra_table& algebra_;
  bool is_real_;
  /// Zero for real unknowns.
  exact_element imaginary_;
  cell whole_;
  /// One for each unknown.
  std::vector<direction> directions_;
};

/// The results so far stay if the search is cut short.
answer searched_by(const polynomial& p, const std::function<void(std::vector<solution>&)>& search) {
  std::vector<solution> results;
  reason omission;
  try {
    const work_limit limit(limits::flag_work);
    search(results);
  } catch (const out_of_work& fault) {
    omission = {why::singular_norm, quoted(fault)};
  } catch (const undecided& question) {
    omission = {why::singular_norm, quoted(question)};
  } catch (const limit_error& fault) {
    omission = {why::singular_norm, quoted(fault)};
  }
  return listed(results, field_of(p), why::no_solution_in_coordinates, omission);
}

open_polynomial opened(const polynomial& p) {
  return p.map([](const exact_element& c) { return open_element(c); });
}

/// The coefficients of the norm of f, without their real parts.
std::vector<open_element> norm_misses(const open_polynomial& f, const involution& star) {
  const auto mirrored = [&](open_element x) {
    for (std::size_t unit = 0; unit < x.coordinates.size(); ++unit) {
      if (star.negates(unit)) x.coordinates[unit] = -x.coordinates[unit];
    }
    return x;
  };
  std::vector<open_element> misses = (f * f.map(mirrored)).coefficients();
  for (open_element& x : misses) {
    if (!x.coordinates.empty()) x.coordinates[0] = 0;
  }
  return misses;
}

}  // namespace

answer zeros_in_coordinates(const algebra_table& algebra, const polynomial& p,
                            const search_context& ctx) {
  answer found = searched_by(p, [&](std::vector<solution>& results) {
    const coordinate_system system(algebra, p, {1}, false, ctx);
    system.solve({evaluate_right(opened(p), system.elements[0])}, {&algebra}, results);
  });
  for (solution& zero : found.results)
    zero.kind = zero.is_family() ? zero_kind::family : zero_kind::point;
  return found;
}

answer factor_in_coordinates(const algebra_table& algebra, const polynomial& p,
                             const std::optional<norm_rule>& rule, const search_context& ctx) {
  const auto count = static_cast<std::size_t>(p.degree());
  return searched_by(p, [&](std::vector<solution>& results) {
    for (std::size_t on_left = 0; on_left <= count; ++on_left) {
      solution frame{&algebra};
      std::vector<exact_element> constants(count, 1);
      if (on_left == 0) {
        frame.leading = p.leading();
      } else {
        frame.inner = {on_left - 1, constants[on_left - 1] = p.leading()};
      }
      const coordinate_system system(algebra, p, constants, rule.has_value(), ctx);
      open_polynomial product = open_polynomial::constant(frame.leading);
      std::vector<open_element> misses;
      for (std::size_t n = 0; n < count; ++n) {
        const open_polynomial factor =
            open_polynomial::with_zero(system.elements[n]) * open_element(constants[n]);
        product = product * factor;
        if (!rule) continue;
        const std::vector<open_element> own = norm_misses(factor, rule->star);
        misses.insert(misses.end(), own.begin(), own.end());
      }
      product = product - opened(p);
      misses.insert(misses.end(), product.coefficients().begin(), product.coefficients().end());
      system.solve(misses, frame, results);
    }
  });
}

}  // namespace skewfactor::core
