// Elements whose coordinates are polynomials in unknowns.
#pragma once

#include "libfactor/algebra/exact_element.h"
#include "libfactor/scalar/sparse_polynomial.h"

namespace skewfactor::core {

struct open_element {
  open_element(long n = 0) : open_element(exact_element(n)) {}
  open_element(const exact_element& x)
      : algebra(x.algebra()), coordinates(x.coordinates().begin(), x.coordinates().end()) {}
  open_element(const algebra_table* algebra, sparse_vector coordinates)
      : algebra(algebra), coordinates(std::move(coordinates)) {}

  const algebra_table* algebra;
  sparse_vector coordinates;
};

using open_polynomial = dense_polynomial<open_element>;

bool is_zero(const open_element& x);
open_element operator+(open_element x, const open_element& y);
open_element operator-(open_element x);
open_element operator*(const open_element& x, const open_element& y);

}  // namespace skewfactor::core
