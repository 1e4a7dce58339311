// Zeros over DS whose primal part is free on a whole cone or hyperboloid.
//
// Think of the elements of S as matrices. A zero has an eigenvector e for each real root of its
// class, and the dual part x of the eigenvalue solves an equation `(value + x*slope)*e = 0`.
#pragma once

#include "libfactor/scalar/number_field.h"
#include "libfactor/solve/step/family.h"

namespace skewfactor::core {

/// Singular elements, each of which stands for its null vector.
using null_vectors = std::vector<exact_element>;

struct eigen_equation {
  exact_element value;
  exact_element slope;

  /// The e for which there is an x. Nothing if almost every e has one.
  std::optional<null_vectors> solutions(number_field& field) const;
  /// Where almost every e has an x: the e at which that x is not the only one, unless it never is.
  null_vectors exceptions() const;
};

/// The equation at a root r of the primal part of p.
eigen_equation equation_at(const polynomial& p, const scalar& r);

/// The zeros in the class of `(t - a)*(t - b)`, where the equations at both roots have almost every
/// solution, but for the zeros with the eigenvectors that are exceptions.
recipe hyperboloid_family(const polynomial& p, const scalar& a, const scalar& b);

/// The zeros in the class of `(t - r)^2`, other than those with the primal part r.
struct cone_zeros {
  /// r is a multiple root of the primal part of p, which has no symbols.
  cone_zeros(const polynomial& p, const scalar& r, number_field& field);

  /// Those with almost any eigenvector.
  std::optional<recipe> family;
  /// The eigenvectors that the others can have.
  null_vectors lines;
};

}  // namespace skewfactor::core
