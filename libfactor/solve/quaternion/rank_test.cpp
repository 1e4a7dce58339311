#include "libfactor/solve/quaternion/rank_test.h"
#include "libfactor/base/limits.h"

#include <set>

namespace skewfactor::core {

rank_test::rank_test(const algebra_table& algebra, polynomial q, const spectrum& primes)
    : algebra_(algebra), q_(std::move(q)), spectrum_(primes) {}

bool rank_test::has_full_rank(const polynomial& modulus, long m) const {
  std::vector<scalar_vector> columns;
  for (std::size_t unit = 0; unit < algebra_.dimension(); ++unit) {
    polynomial r = q_ * exact_element::unit(algebra_, unit);
    for (long n = 0; n < m; ++n, r = r * polynomial::with_zero(0)) {
      r = divide_right(r, modulus).remainder;
      columns.push_back(flatten(r, algebra_, modulus.degree()));
    }
  }
  return solve_linear(columns, scalar_vector(columns[0].size()), theorem::rank_only_falls)
      ->directions.empty();
}

ball rank_test::gram_determinant(const norm_divisor& f, long m, long precision) const {
  const closed_polynomial product = multiplied_out(f, spectrum_);
  approximator numbers(precision);
  std::vector<ball> modulus;
  for (long n = 0; n < product.degree(); ++n) modulus.push_back(numbers.enclose(product[n])[0]);
  // Replaces r by `r*t + c` modulo f.
  const auto shift = [&](std::vector<ball>& r, const ball& c) {
    const ball top = r.back();
    for (std::size_t n = r.size(); n-- > 0;) r[n] = (n > 0 ? r[n - 1] : c) - top * modulus[n];
  };

  // One column for each `q * unit * t^n`, with all coordinates of its remainder.
  const std::size_t dimension = algebra_.dimension();
  std::vector<std::vector<ball>> columns(dimension * m);
  for (std::size_t unit = 0; unit < dimension; ++unit) {
    const polynomial multiple = q_ * exact_element::unit(algebra_, unit);
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      std::vector<ball> r(modulus.size());
      for (long n = multiple.degree(); n >= 0; --n) shift(r, enclose(multiple[n][axis], precision));
      for (long n = 0; n < m; ++n, shift(r, ball())) {
        std::vector<ball>& column = columns[unit * m + n];
        column.insert(column.end(), r.begin(), r.end());
      }
    }
  }
  std::vector<std::vector<ball>> gram(columns.size(), std::vector<ball>(columns.size()));
  for (std::size_t a = 0; a < columns.size(); ++a) {
    for (std::size_t b = 0; b <= a; ++b) {
      for (std::size_t n = 0; n < columns[a].size(); ++n) {
        gram[a][b] = gram[a][b] + columns[a][n] * columns[b][n];
      }
      gram[b][a] = gram[a][b];
    }
  }
  return semidefinite_determinant(std::move(gram));
}

/// The number of ways to give the roots of each exact factor the exponents that they have in f.
rational rank_test::conjugate_count(const norm_divisor& f) const {
  std::map<std::pair<std::size_t, int>, long> roots_with_exponent;
  for (std::size_t p = 0; p < f.size(); ++p) {
    const real_prime& prime = spectrum_.primes()[p];
    roots_with_exponent[{prime.exact_factor, f[p]}] += prime.degree;
  }
  rational count = degree(spectrum_.field());
  std::map<std::size_t, long> placed;
  for (const auto& [group, size] : roots_with_exponent) {
    count = count * binomial(placed[group.first] += size, size);
  }
  return count;
}

rational rank_test::separation_bits(const norm_divisor& f, long m) {
  if (!coefficient_size_) {
    coefficient_size_.emplace();
    for (const exact_element& c : q_.coefficients()) {
      for (const scalar& x : c.coordinates()) {
        coefficient_size_ = common_size(*coefficient_size_, size_of(x));
      }
    }
  }
  algebraic_size roots;
  for (std::size_t p = 0; p < f.size(); ++p) {
    if (f[p] == 0) continue;
    const std::size_t factor = spectrum_.primes()[p].exact_factor;
    if (!root_sizes_.contains(factor)) {
      root_sizes_[factor] = size_of_roots(spectrum_.exact_factors()[factor]);
    }
    roots = common_size(roots, root_sizes_[factor]);
  }
  // A coefficient of t^n modulo f is a Schur polynomial of hook shape in the d roots of f. Its
  // degree is at most n, and it has fewer than 2^(n + 2*d) terms.
  const long d = degree_of(f, spectrum_);
  const long n = q_.degree() + m;
  const algebraic_size weights = size_of_weights(algebra_);
  const long denominator = coefficient_size_->denominator.bits() + weights.denominator.bits() +
                           pow(roots.denominator, n).bits();
  const long entry = rational(n).bits() + coefficient_size_->bits + weights.bits +
                     n * (roots.bits + 1) + 2 * d + denominator;
  // Hadamard's inequality bounds every conjugate of the determinant, cleared of denominators.
  const auto dimension = static_cast<long>(algebra_.dimension());
  const long house = dimension * m * (2 * entry + rational(dimension * d).bits());
  return (conjugate_count(f) - 1) * house + 2 * dimension * m * denominator;
}

/// A multiplier for g, times the part of f that g lacks, is one for f. Where g consists of whole
/// exact factors, its determinant has no further conjugates, and the proof is short.
bool rank_test::multiplier_from_exact_divisor(const norm_divisor& f, long m) {
  const std::vector<real_prime>& primes = spectrum_.primes();
  std::map<std::size_t, std::set<int>> exponents;
  for (std::size_t p = 0; p < f.size(); ++p) exponents[primes[p].exact_factor].insert(f[p]);
  long choices = 1;
  for (auto& [factor, range] : exponents) {
    for (int e = *range.begin(); e < *range.rbegin(); ++e) range.insert(e);
    choices *= static_cast<long>(range.size());
    if (choices > limits::exact_divisors) return false;
  }
  for (long choice = 0; choice < choices; ++choice) {
    std::map<std::size_t, int> chosen;
    long digits = choice;
    for (const auto& [factor, range] : exponents) {
      const auto size = static_cast<long>(range.size());
      chosen[factor] = *range.begin() + static_cast<int>(digits % size);
      digits /= size;
    }
    norm_divisor g = f;
    long lacking = 0;
    for (std::size_t p = 0; p < f.size(); ++p) {
      g[p] = chosen[primes[p].exact_factor];
      lacking += std::max(0, f[p] - g[p]) * primes[p].degree;
    }
    if (!has_no_multiplier(g, m - lacking).value_or(true)) return true;
  }
  return false;
}

std::optional<bool> rank_test::has_no_multiplier(const norm_divisor& f, long m) {
  if (m <= 0) return true;
  const auto [entry, is_new] = known_.try_emplace({f, m});
  std::optional<bool>& answer = entry->second;
  if (!is_new) return answer;
  const long cheap = 2 * limits::initial_precision + limits::rank_precision * m;
  const std::optional<polynomial> modulus = to_exact(multiplied_out(f, spectrum_));
  const bool is_symbolic = has_symbols(q_) || (modulus && has_symbols(*modulus));
  if (!is_symbolic && gram_determinant(f, m, cheap).sign() != 0) return answer = true;
  if (modulus) return answer = has_full_rank(*modulus, m);
  if (multiplier_from_exact_divisor(f, m)) return answer = false;
  const rational bound = separation_bits(f, m);
  // A kernel has dimension two at least, so a zero determinant shrinks twice as fast as the error.
  const bool provable = bound <= 2 * limits::proof_bits;
  const long highest = provable ? 4 * limits::proof_bits : limits::unprovable_rank_growth * cheap;
  for (long precision = 2 * cheap; precision <= highest; precision *= 2) {
    const ball value = gram_determinant(f, m, precision);
    if (value.sign() != 0) return answer = true;
    if (provable && value.is_below(-bound.to_long())) return answer = false;
  }
  return answer;
}

}  // namespace skewfactor::core
