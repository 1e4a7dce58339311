/// @file
/// Isomorphisms between algebras, and with matrices.
#pragma once

#include <skewfactor/element.h>

#pragma GCC visibility push(default)
namespace skewfactor {

/// The image of x under a fixed isomorphism, which keeps conjugates and norms. Converting back
/// gives x again. Both algebras are forms of H, or of S, or of DH, or of DS; else it throws
/// input_error.
element convert(const element& x, const algebra& target);

/// The 2x2 matrix of a quaternion: real for a split algebra, complex for a definite one. Its
/// determinant is the norm. An element of a `matrix_algebra` gives its own matrix.
GiNaC::matrix to_matrix(const element& x);
/// A matrix of quaternions with each entry replaced by its 2x2 block.
GiNaC::matrix to_block_matrix(const GiNaC::matrix& entries);
/// The algebra of the square matrices of this size with such entries: `M(n,R)`, `M(n,C)` or
/// `M(n,H)`, but S for real 2x2 matrices. Throws limit_error for over 256 real coordinates.
algebra matrix_algebra(const GiNaC::matrix& m);

/// The split quaternion of a real 2x2 matrix, or the element of any other in its `matrix_algebra`.
/// The entries may be polynomials.
element from_matrix(const GiNaC::matrix& m, const algebra& target = algebra("S"));

/// The monic split quaternion polynomial P of degree n with `to_matrix(P(values[m]))` times column
/// m of `vectors` equal to zero, for 2*n real values. Throws input_error unless there is exactly
/// one. If the values are distinct and no two vectors are parallel, it has `n*(2*n - 1)` right
/// zeros.
element polynomial_from_eigenpairs(const GiNaC::lst& values, const GiNaC::matrix& vectors,
                                   const GiNaC::symbol& t, const algebra& target = algebra("S"));

/// A polynomial of that degree n with `n*(2*n - 1)` isolated right zeros, which is the most there
/// can be, and with `(2*n)!/2^n` factorizations. Its norm has the roots 1 to 2*n.
element polynomial_with_most_zeros(int degree, const GiNaC::symbol& t,
                                   const algebra& target = algebra("S"));

}  // namespace skewfactor
#pragma GCC visibility pop
