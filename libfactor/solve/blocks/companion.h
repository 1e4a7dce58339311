// The block companion matrix C of a monic polynomial P of degree k (Gohberg, Lancaster and Rodman,
// "Matrix Polynomials"). It acts on columns of k elements, and the algebra acts on them from the
// right. Such a column starts a sequence x with `sum of P[l]*x[i + l] = 0`, which C shifts.
#pragma once

#include "libfactor/algebra/blocks.h"
#include "libfactor/polynomial/polynomial.h"

namespace skewfactor::core {

using element_column = std::vector<exact_element>;

element_column operator*(element_column x, const exact_element& y);
scalar_vector flatten(const element_column& x, const algebra_table& algebra);

/// The columns x in the first column of one block that a power of `factor(C)` annihilates.
struct primary_space {
  /// Over the field of P.
  std::vector<element_column> basis;
  /// The least such power.
  long exponent = 0;
};

class companion {
 public:
  companion(const algebra_table& algebra, polynomial monic);

  const algebra_table& algebra() const { return *algebra_; }
  const polynomial& monic() const { return monic_; }
  /// The determinant of P in each block, as a real or complex matrix. Over C it is taken times its
  /// conjugate.
  const std::vector<real_polynomial>& determinants() const { return determinants_; }
  /// Their product.
  real_polynomial determinant() const;
  /// How often the irreducible f divides the determinant in a block.
  long multiplicity(const real_polynomial& f, std::size_t block) const;

  /// `f(C)*x`.
  element_column apply(const real_polynomial& f, element_column x) const;
  /// The column `(0, ..., 0, 1)`, whose sequence is the expansion of `P^(-1)` at infinity.
  element_column first_column() const;
  /// A polynomial that is coprime to f, and annihilates all that belongs to the other factors.
  real_polynomial complement_of(const real_polynomial& f) const;
  primary_space space_of(const real_polynomial& f, std::size_t block,
                         const search_context& ctx) const;

 private:
  void continue_to(element_column& x, long length) const;

  const algebra_table* algebra_;
  polynomial monic_;
  std::vector<real_polynomial> determinants_;
};

/// The rational multiple of x that is written with coprime integers.
element_column without_content(const element_column& x, const algebra_table& algebra);
/// Brings columns to reduced echelon form, from their last entries, and takes out common factors.
std::vector<element_column> echelon_basis(const std::vector<element_column>& columns,
                                          const algebra_table& algebra, const search_context& ctx);

}  // namespace skewfactor::core
