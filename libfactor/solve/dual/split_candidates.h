// Which members of a family of zeros over S can be primal parts of zeros over DS.
#pragma once

#include "libfactor/solve/dual/split_quadrics.h"

namespace skewfactor::core {

class split_candidates {
 public:
  /// `member` is a point of a family of right zeros of the primal part of p, which is a line or a
  /// whole class. With `real_norms`, p is a quadratic with a real norm, and only motion factors
  /// count.
  split_candidates(const algebra_table& algebra, polynomial p, const exact_element& member,
                   bool real_norms, const search_context& ctx);

  /// Each still has to be lifted.
  std::vector<exact_element> points;
  /// Zeros whose primal part is free, as the last of the solution's values.
  std::vector<recipe> families;
  /// Is that all? If not, `points` holds at least one member of the family.
  bool is_complete = true;

 private:
  void add_point(const exact_element& x);
  void add_point(const remainder& r, const quadratic& m);
  /// The elements of the class that have these eigenvectors for the root.
  void add_lines(const null_vectors& vectors, const scalar& root);
  void add_complex_class();
  void add_real_class();
  void add_double_root();

  const algebra_table& algebra_;
  polynomial p_;
  bool real_norms_;
  /// The quadratic of the class.
  real_polynomial m_;
  number_field field_;
};

}  // namespace skewfactor::core
