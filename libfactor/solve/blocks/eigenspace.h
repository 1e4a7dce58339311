// The generalized eigenspace of the companion matrix at one eigenvalue z, in a Jordan basis.
//
// A column of elements is known by its products with the corners of the blocks. So the space has
// generators that each lie in a first column, and their coefficients lie in the corners: in R, C or
// H, plus null units. If z is not real, the algebra is taken with complex coordinates. Then a block
// over C has two corners, and each corner is C, plus null units.
#pragma once

#include "libfactor/scalar/sparse_polynomial.h"
#include "libfactor/solve/blocks/companion.h"

namespace skewfactor::core {

struct corner {
  std::size_t block = 0;
  exact_element idempotent;
  /// Is it the second of two?
  bool is_conjugate = false;
};

/// The corners of a block. `imaginary` is the number i where z is not real and the block is not.
std::vector<corner> corners_of(const algebra_table& algebra, std::size_t block,
                               const std::optional<scalar>& imaginary);

class eigenspace {
 public:
  /// An element of a basis of `corners[row]*algebra*corners[column]`. The first of each corner is
  /// its idempotent.
  struct unit {
    exact_element value;
    std::size_t row = 0;
    std::size_t column = 0;
    bool is_null = false;
  };
  struct generator {
    element_column value;
    std::size_t corner = 0;
    /// 1 for an eigenvector. Modulo the null units, `C - z` maps the others one step down.
    long height = 1;
  };
  /// One coefficient for each unit.
  using entry = sparse_vector;
  /// One entry for each generator.
  using vector = std::vector<entry>;

  /// z is a root of the irreducible f. `spaces` has an entry for the block of each corner.
  eigenspace(const companion& matrix, const real_polynomial& f, const scalar& z,
             const std::vector<corner>& corners, const std::map<std::size_t, primary_space>& spaces,
             const search_context& ctx);

  const algebra_table& algebra() const { return *algebra_; }
  const scalar& eigenvalue() const { return z_; }
  /// Those that have generators.
  const std::vector<corner>& corners() const { return corners_; }
  const std::vector<unit>& units() const { return units_; }
  /// By rising height.
  const std::vector<generator>& generators() const { return generators_; }
  std::size_t rank() const { return generators_.size(); }
  /// The image of each generator under `C - z`.
  const std::vector<vector>& shift() const { return shift_; }
  bool is_semisimple() const;
  /// Is there only one invariant subspace of each size?
  bool is_cyclic() const;

  vector zero() const { return {rank(), entry(units_.size())}; }
  /// The unit that leaves generator q as it is.
  std::size_t idempotent_of(std::size_t q) const;
  /// Generator q times unit a; without an a, the generator itself.
  vector basis_vector(std::size_t q, std::optional<std::size_t> a = std::nullopt) const;
  /// Adds `sign*x*y`.
  void add_product(entry& sum, const entry& x, const entry& y, long sign = 1) const;
  /// `(C - z)*x`.
  vector shifted(const vector& x) const;
  /// For an x without unknowns.
  element_column value_of(const vector& x) const;

 private:
  void find_units();
  vector coordinates_of(const element_column& x, const search_context& ctx) const;

  const algebra_table* algebra_;
  scalar z_;
  std::vector<corner> corners_;
  std::vector<unit> units_;
  /// The terms of the product of two units.
  std::vector<std::vector<std::vector<std::pair<std::size_t, scalar>>>> products_;
  std::vector<generator> generators_;
  std::vector<vector> shift_;
};

}  // namespace skewfactor::core
