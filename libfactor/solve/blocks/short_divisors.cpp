#include "libfactor/solve/blocks/short_divisors.h"

#include "libfactor/answer/solution.h"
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

/// The monic polynomial of that degree which takes each sequence to zero.
std::optional<polynomial> annihilator(const algebra_table& algebra,
                                      const std::vector<element_column>& sequences,
                                      std::size_t degree) {
  const std::size_t dimension = algebra.dimension();
  std::vector<scalar_vector> columns(degree * dimension + 1);
  for (const element_column& x : echelon_basis(sequences, algebra, theorem::poles_are_reported)) {
    std::vector<scalar_vector> rows(dimension);
    for (std::size_t n = 0; n < columns.size(); ++n) {
      const exact_element own = exact_element::unit(algebra, n % dimension) * x[n / dimension];
      for (std::size_t unit = 0; unit < dimension; ++unit) rows[unit].push_back(own[unit]);
    }
    row_reduce(rows, theorem::poles_are_reported);
    for (const scalar_vector& row : rows) {
      for (std::size_t n = 0; n < columns.size(); ++n) columns[n].push_back(row[n]);
    }
  }
  const auto found = solve_linear({columns.begin(), columns.end() - 1}, columns.back(),
                                  theorem::poles_are_reported);
  if (!found) return std::nullopt;
  std::vector<exact_element> coefficients;
  for (auto first = found->point.begin(); first != found->point.end(); first += long(dimension))
    coefficients.push_back(-exact_element(&algebra, {first, first + long(dimension)}));
  coefficients.emplace_back(1);
  return polynomial(std::move(coefficients));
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
  return annihilator(spectrum.matrix.algebra(), sequences, degree);
}

// The projector is `k*z^(k - 1)` times the residue of `(t^k - a)^(-1)` at z.
std::optional<formula> root_of_element(const eigenvalues& spectrum, const divisor_chain& chain) {
  const companion& matrix = spectrum.matrix;
  const long k = matrix.monic().degree();
  if (step_of_powers(matrix.monic()) != k || !matrix.algebra().null_units().empty())
    return std::nullopt;
  for (const std::size_t c : chain.factors[0]) {
    const eigenspace& space = spectrum.components[c].chains.space();
    const flag_step& step = chain.flags[c]->steps[0];
    const bool is_whole = step.generators.size() == space.rank() && space.is_semisimple();
    const bool is_kernel =
        is_zero(space.eigenvalue()) && space.is_cyclic() && step.action.size() == 1;
    if (space.corners().size() > 1 || (!is_whole && !is_kernel)) return std::nullopt;
  }
  formula sum;
  for (const std::size_t c : chain.factors[0]) {
    const component& part = spectrum.components[c];
    const eigenspace& space = part.chains.space();
    const scalar& z = space.eigenvalue();
    if (is_zero(z)) continue;
    const real_polynomial& f = spectrum.factor_of(part.prime);
    const real_polynomial others = matrix.complement_of(f) * (f / real_polynomial::with_zero(z));
    const matrix_block& block = blocks_of(matrix.algebra())[space.corners()[0].block];
    exact_element identity = block.corner_units.size() == 2 ? exact_element() : block.identity;
    for (long n = 0; block.corner_units.size() == 2 && n < block.size(); ++n)
      identity =
          identity + block.first_column[n] * space.corners()[0].idempotent * block.first_row[n];
    const scalar weight = divide((part.is_real ? k : 2 * k) * pow(z, k), evaluate_right(others, z),
                                 theorem::distinct_roots);
    const exact_element term = weight * matrix.apply(others, matrix.first_column())[0] * identity;
    sum = sum + named(chain.flags[c]->where.field(term).re, 'r');
  }
  // With symbols, the eigenvectors may be dependent where no test has said so.
  if (!has_symbols(matrix.monic())) return sum;
  const auto exact = exact_values({sum}, matrix.monic());
  const bool is_root = exact && is_zero(evaluate_right(matrix.monic(), exact->front()));
  return is_root ? std::optional(sum) : std::nullopt;
}

}  // namespace skewfactor::core
