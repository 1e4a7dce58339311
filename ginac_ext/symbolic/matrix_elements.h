// Square matrices of real numbers, complex numbers or quaternions as elements of an algebra.
#pragma once

#include <skewfactor/element.h>

namespace skewfactor {

/// The least algebra that holds these matrices, and the numbers or quaternions beside them. Real
/// 2x2 matrices are S. Throws input_error unless there is a matrix, and all are square and of one
/// size.
algebra algebra_of_matrices(const GiNaC::exvector& values);

/// For an algebra of matrices. Any other value stands for its multiple of the unit matrix.
element as_matrix_element(const GiNaC::ex& value, const algebra& target);
GiNaC::matrix entries_of(const element& x);

}  // namespace skewfactor
