// Whether a split quaternion polynomial has a right divisor of a given norm, without finding it.
#pragma once

#include "libfactor/formula/approximator.h"
#include "libfactor/formula/zero_test.h"
#include "libfactor/solve/step/class_zeros.h"

namespace skewfactor::core {

/// Let q have no real factor, and let f of degree 2*m divide its norm. Then q has a monic right
/// divisor of norm f if and only if no x other than zero, of a degree below m, makes `q*x` a
/// multiple of f. That is the rank of a matrix whose entries are symmetric in the roots of f, so
/// its determinant has few conjugates, and an interval can prove it zero.
class rank_test {
 public:
  rank_test(const algebra_table& algebra, polynomial q, const spectrum& primes);

  /// Is there no such x of a degree below m? Nothing if that takes more than `limits::proof_bits`.
  std::optional<bool> has_no_multiplier(const norm_divisor& f, long m);

 private:
  bool has_full_rank(const polynomial& modulus, long m) const;
  ball gram_determinant(const norm_divisor& f, long m, long precision) const;
  rational conjugate_count(const norm_divisor& f) const;
  rational separation_bits(const norm_divisor& f, long m);
  bool multiplier_from_exact_divisor(const norm_divisor& f, long m);

  const algebra_table& algebra_;
  polynomial q_;
  const spectrum& spectrum_;
  std::optional<algebraic_size> coefficient_size_;
  std::map<std::size_t, algebraic_size> root_sizes_;
  std::map<std::pair<norm_divisor, long>, std::optional<bool>> known_;
};

}  // namespace skewfactor::core
