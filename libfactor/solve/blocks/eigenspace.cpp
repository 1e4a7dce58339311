#include "libfactor/solve/blocks/eigenspace.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/scalar/linear_system.h"

namespace skewfactor::core {
namespace {

/// The eigenvector first.
using jordan_chain = std::vector<element_column>;

scalar_vector primal_coordinates(element_column x, const algebra_table& algebra) {
  for (exact_element& entry : x) entry = algebra.null_units().empty() ? entry : primal_part(entry);
  return flatten(x, algebra);
}

bool is_null_column(const element_column& x, const algebra_table& algebra) {
  const scalar_vector all = primal_coordinates(x, algebra);
  return std::all_of(all.begin(), all.end(), [](const scalar& c) { return is_zero(c); });
}

/// The real units of a corner without its null units, or 1 if the corner is complex.
std::vector<exact_element> plain_units(const algebra_table& algebra, const corner& at) {
  const std::vector<exact_element>& all = blocks_of(algebra)[at.block].corner_units;
  return at.idempotent == all[0] ? all : std::vector{at.idempotent};
}

/// A Jordan basis modulo the null units, from the longest chain down. A vector whose eigenvector
/// depends on those of the chains so far loses that combination of them, and so some of its height.
std::vector<jordan_chain> jordan_chains(const companion& matrix, const scalar& z, const corner& at,
                                        std::vector<element_column> spanning, long exponent,
                                        const search_context& ctx) {
  const algebra_table& algebra = matrix.algebra();
  const std::vector<exact_element> units = plain_units(algebra, at);
  std::vector<jordan_chain> chains;
  std::vector<scalar_vector> eigenvectors;
  for (long height = exponent; height > 0; --height) {
    for (element_column& x : spanning) {
      jordan_chain chain{x};
      while (std::ssize(chain) < height && !is_null_column(chain.front(), algebra))
        chain.insert(chain.begin(), matrix.apply(real_polynomial::with_zero(z), chain.front()));
      if (is_null_column(chain.front(), algebra)) continue;
      const scalar_vector end = primal_coordinates(chain.front(), algebra);
      if (chains.empty()) ctx.rely_on_one_of(end);
      const auto known = chains.empty() ? std::nullopt : solve_linear(eigenvectors, end, ctx);
      for (std::size_t n = 0; known && n < eigenvectors.size(); ++n) {
        const element_column part =
            chains[n / units.size()][height - 1] * (known->point[n] * units[n % units.size()]);
        for (std::size_t i = 0; i < x.size(); ++i) x[i] = x[i] - part[i];
      }
      if (known) continue;
      for (const exact_element& unit : units)
        eigenvectors.push_back(primal_coordinates(chain.front() * unit, algebra));
      chains.push_back(std::move(chain));
      x = x * 0;
    }
  }
  return chains;
}

/// Vectors that span the eigenspace in a corner. If z is simple, one is enough.
std::vector<element_column> spanning_vectors(const companion& matrix, const real_polynomial& f,
                                             const scalar& z, const corner& at,
                                             const primary_space& space,
                                             const search_context& ctx) {
  const algebra_table& algebra = matrix.algebra();
  const real_polynomial others = pow(f / real_polynomial::with_zero(z), space.exponent);
  const bool is_simple = matrix.multiplicity(f, at.block) == 1;
  std::vector<element_column> all;
  for (const element_column& x : space.basis) {
    element_column own = matrix.apply(others, at.idempotent.field() ? x * at.idempotent : x);
    if (is_simple && is_null_column(own, algebra)) continue;
    all.push_back(without_content(own, algebra));
    if (is_simple) break;
  }
  // In a large field a division makes the numbers longer.
  const bool is_small = degree(z.field()) <= limits::tidied_field * degree(field_of(f));
  return is_small && !z.has_symbols() && !(is_simple && has_symbols(matrix.monic()))
             ? echelon_basis(all, algebra, ctx)
             : all;
}

}  // namespace

std::vector<corner> corners_of(const algebra_table& algebra, std::size_t block,
                               const std::optional<scalar>& imaginary) {
  const std::vector<exact_element>& units = blocks_of(algebra)[block].corner_units;
  if (!imaginary) return {{block, units[0]}};
  const auto half = [&](long sign) -> corner {
    return {block, scalar(rational(1, 2)) * (units[0] - sign * *imaginary * units[1]), sign < 0};
  };
  return units.size() == 2 ? std::vector{half(1), half(-1)} : std::vector{half(1)};
}

eigenspace::eigenspace(const companion& matrix, const real_polynomial& f, const scalar& z,
                       const std::vector<corner>& corners,
                       const std::map<std::size_t, primary_space>& spaces,
                       const search_context& ctx)
    : algebra_(&matrix.algebra()), z_(z) {
  // The chain and the height of each generator.
  std::vector<std::pair<long, std::size_t>> places;
  std::vector<std::pair<jordan_chain, std::size_t>> chains;
  for (const corner& at : corners) {
    const primary_space& space = spaces.at(at.block);
    const std::size_t before = chains.size();
    for (jordan_chain& chain : jordan_chains(
             matrix, z, at, spanning_vectors(matrix, f, z, at, space, ctx), space.exponent, ctx)) {
      for (long height = 1; height <= std::ssize(chain); ++height)
        places.emplace_back(height, chains.size());
      chains.emplace_back(std::move(chain), corners_.size());
    }
    if (chains.size() > before) corners_.push_back(at);
  }
  std::sort(places.begin(), places.end());
  for (const auto& [height, n] : places)
    generators_.push_back({chains[n].first[height - 1], chains[n].second, height});
  find_units();
  for (std::size_t q = 0; q < rank(); ++q) {
    const auto& [height, n] = places[q];
    const auto below = std::find(places.begin(), places.end(), std::pair(height - 1, n));
    shift_.push_back(
        height > 1 ? basis_vector(below - places.begin())
        : algebra_->null_units().empty()
            ? zero()
            : coordinates_of(matrix.apply(real_polynomial::with_zero(z), generators_[q].value),
                             ctx));
  }
}

void eigenspace::find_units() {
  const algebra_table& algebra = *algebra_;
  for (std::size_t c = 0; c < corners_.size(); ++c) {
    for (const exact_element& x : plain_units(algebra, corners_[c])) units_.push_back({x, c, c});
  }
  for (std::size_t row = 0; row < corners_.size(); ++row) {
    for (std::size_t column = 0; column < corners_.size(); ++column) {
      std::vector<element_column> all;
      for (const std::size_t n : algebra.null_units()) {
        all.push_back({corners_[row].idempotent * exact_element::unit(algebra, n) *
                       corners_[column].idempotent});
      }
      for (const element_column& x : echelon_basis(all, algebra, {}))
        units_.push_back({corners_[row].idempotent[0] * x[0], row, column, true});
    }
  }
  std::vector<scalar_vector> columns;
  columns.reserve(units_.size());
  for (const unit& x : units_) columns.push_back(x.value.coordinates(algebra));
  products_.assign(units_.size(), decltype(products_)::value_type(units_.size()));
  for (std::size_t a = 0; a < units_.size(); ++a) {
    for (std::size_t b = 0; b < units_.size(); ++b) {
      const exact_element product = units_[a].value * units_[b].value;
      if (is_zero(product)) continue;
      const scalar_vector own =
          solve_linear(columns, product.coordinates(algebra), {}).value().point;
      for (std::size_t c = 0; c < own.size(); ++c) {
        if (!is_zero(own[c])) products_[a][b].emplace_back(c, own[c]);
      }
    }
  }
}

eigenspace::vector eigenspace::coordinates_of(const element_column& x,
                                              const search_context& ctx) const {
  std::vector<scalar_vector> columns;
  std::vector<sparse_polynomial*> places;
  vector found = zero();
  for (std::size_t q = 0; q < rank(); ++q) {
    for (std::size_t a = 0; a < units_.size(); ++a) {
      if (units_[a].row != generators_[q].corner || !units_[a].is_null) continue;
      columns.push_back(flatten(generators_[q].value * units_[a].value, *algebra_));
      places.push_back(&found[q][a]);
    }
  }
  const scalar_vector own = solve_linear(columns, flatten(x, *algebra_), ctx).value().point;
  for (std::size_t n = 0; n < own.size(); ++n) *places[n] = own[n];
  return found;
}

bool eigenspace::is_semisimple() const {
  return std::all_of(shift_.begin(), shift_.end(), [&](const vector& x) { return x == zero(); });
}

bool eigenspace::is_cyclic() const {
  return rank() == 1 ||
         (algebra_->null_units().empty() && generators_.back().height == std::ssize(generators_));
}

std::size_t eigenspace::idempotent_of(std::size_t q) const {
  const auto is_own = [&](const unit& x) { return x.row == generators_[q].corner; };
  return std::find_if(units_.begin(), units_.end(), is_own) - units_.begin();
}

eigenspace::vector eigenspace::basis_vector(std::size_t q, std::optional<std::size_t> a) const {
  vector x = zero();
  x[q][a.value_or(idempotent_of(q))] = 1;
  return x;
}

void eigenspace::add_product(entry& sum, const entry& x, const entry& y, long sign) const {
  for (std::size_t a = 0; a < x.size(); ++a) {
    for (std::size_t b = 0; !is_zero(x[a]) && b < y.size(); ++b) {
      if (is_zero(y[b])) continue;
      for (const auto& [c, weight] : products_[a][b])
        sum[c].add_product(sign * weight == 1 ? x[a] : x[a] * (sign * weight), y[b]);
    }
  }
}

eigenspace::vector eigenspace::shifted(const vector& x) const {
  vector image = zero();
  for (std::size_t p = 0; p < rank(); ++p) {
    for (std::size_t q = 0; q < rank(); ++q) add_product(image[q], shift_[p][q], x[p]);
  }
  return image;
}

element_column eigenspace::value_of(const vector& x) const {
  element_column sum(generators_[0].value.size());
  for (std::size_t q = 0; q < rank(); ++q) {
    exact_element weight;
    for (std::size_t a = 0; a < units_.size(); ++a) {
      if (!is_zero(x[q][a])) weight = weight + x[q][a].coefficient({}) * units_[a].value;
    }
    const bool is_plain = weight == corners_[generators_[q].corner].idempotent;
    for (std::size_t i = 0; !is_zero(weight) && i < sum.size(); ++i)
      sum[i] = sum[i] + (is_plain ? generators_[q].value[i] : generators_[q].value[i] * weight);
  }
  return sum;
}

}  // namespace skewfactor::core
