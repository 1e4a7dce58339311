#include "libfactor/solve/blocks/short_divisors.h"

#include <numeric>
#include "libfactor/scalar/linear_system.h"

namespace skewfactor::core {
namespace {

/// Vectors that generate the subspace of the first steps. Nothing if it moves with a parameter.
std::optional<std::vector<eigenspace::vector>> fixed_generators(const eigenspace& space,
                                                                const flag& chains,
                                                                std::size_t steps) {
  std::vector<eigenspace::vector> all;
  for (std::size_t s = 0; s < steps; ++s)
    all.insert(all.end(), chains.steps[s].generators.begin(), chains.steps[s].generators.end());
  for (std::size_t q = 0; all.size() == space.rank() && q < all.size(); ++q)
    all[q] = space.basis_vector(q);
  for (const eigenspace::vector& x : all) {
    for (const eigenspace::entry& c : x) {
      if (!std::all_of(c.begin(), c.end(), std::mem_fn(&sparse_polynomial::is_constant)))
        return std::nullopt;
    }
  }
  return all;
}

/// The monic polynomial of that degree which takes each sequence to zero. The sequences that it
/// takes to zero are known by their first entries, so most of the given ones are only checked.
std::optional<polynomial> annihilator(const algebra_table& algebra,
                                      const std::vector<element_column>& sequences, long degree) {
  const auto dimension = static_cast<long>(algebra.dimension());
  const long width = degree * dimension;
  std::vector<scalar_vector> rows;
  std::optional<polynomial> found;
  for (const element_column& x : echelon_basis(sequences, algebra, theorem::poles_are_reported)) {
    if (found) {
      const std::vector<exact_element>& own = found->coefficients();
      if (!is_zero(std::inner_product(own.begin(), own.end(), x.begin(), exact_element())))
        return std::nullopt;
      continue;
    }
    const std::size_t first = rows.size();
    rows.resize(first + dimension);
    for (long n = 0; n <= width; ++n) {
      const exact_element own = exact_element::unit(algebra, n % dimension) * x[n / dimension];
      for (long unit = 0; unit < dimension; ++unit) rows[first + unit].push_back(own[unit]);
    }
    const std::vector<std::size_t> pivots = row_reduce(rows, theorem::poles_are_reported);
    if (!pivots.empty() && std::cmp_equal(pivots.back(), width)) return std::nullopt;
    if (std::ssize(pivots) < width) continue;
    std::vector<scalar_vector> coordinates(degree);
    for (long n = 0; n < width; ++n) coordinates[n / dimension].push_back(-rows[n].back());
    std::vector<exact_element> coefficients(degree + 1, 1);
    for (long n = 0; n < degree; ++n) coefficients[n] = {&algebra, coordinates[n]};
    found.emplace(std::move(coefficients));
  }
  return found;
}

}  // namespace

// A monic polynomial that annihilates the subspace is its divisor. Over the field of the input, it
// annihilates each coefficient of a power of the eigenvalue.
std::optional<polynomial> rational_divisor(const eigenvalues& spectrum, const divisor_chain& chain,
                                           std::size_t degree) {
  std::vector<bool> takes_part(spectrum.primes.primes().size());
  for (std::size_t c = 0; c < chain.flags.size(); ++c) {
    if (chain.steps_in(c, degree) > 0) takes_part[spectrum.components[c].prime] = true;
  }
  std::map<std::size_t, bool> by_factor;
  for (std::size_t p = 0; p < takes_part.size(); ++p) {
    const std::size_t factor = spectrum.primes.primes()[p].exact_factor;
    if (by_factor.try_emplace(factor, takes_part[p]).first->second != takes_part[p])
      return std::nullopt;
  }
  std::vector<element_column> sequences;
  for (std::size_t c = 0; c < chain.flags.size(); ++c) {
    const eigenspace& space = spectrum.components[c].chains.space();
    const local_field& field = chain.flags[c]->where.field;
    const auto generators = fixed_generators(space, *chain.flags[c], chain.steps_in(c, degree));
    if (!generators) return std::nullopt;
    for (const eigenspace::vector& generator : *generators) {
      const element_column x = space.value_of(generator);
      const std::size_t first = sequences.size();
      for (std::size_t i = 0; i <= degree; ++i) {
        const std::vector<exact_element> parts = parts_over(field.base(), x[i], field.top());
        sequences.resize(first + parts.size());
        for (std::size_t n = 0; n < parts.size(); ++n) sequences[first + n].push_back(parts[n]);
      }
    }
  }
  return annihilator(spectrum.matrix.algebra(), sequences, static_cast<long>(degree));
}

}  // namespace skewfactor::core
