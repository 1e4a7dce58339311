// All factorizations of a polynomial over DH.
#pragma once

#include "libfactor/answer/solution_set.h"
#include "libfactor/solve/dual/primary.h"
#include "libfactor/solve/step/normal_form.h"

namespace skewfactor::core {

class dual_search : public solution_set {
 public:
  /// With `real_norms`, the polynomial has a real norm and so must the factors. `order` holds the
  /// primal norms from left to right, or nothing. With `real_cofactor`, each class that needs it is
  /// multiplied by a power of its quadratic.
  dual_search(normal_form form, bool real_norms, const std::vector<closed_polynomial>& order,
              bool real_cofactor, const search_context& ctx);

  summary summarize(bool thorough) override;
  solution_cursor results() override;
  std::vector<step_note> dead_ends() override;
  tower field() const override { return spectrum_.splitting_field(); }

  /// The factorizations with a quaternion cofactor in place of the real one, of at most its degree.
  /// This search has a real cofactor.
  std::shared_ptr<solution_set> with_quaternion_cofactor();

 private:
  struct primary {
    localization at;
    long extra = 0;
    primary_answer answer = {};

    long length() const { return at.length() + 2 * extra; }
  };

  void solve(primary& part, bool real_cofactor, number_field& field) const;
  bool is_empty() const;
  /// The shuffle in which the classes follow one another.
  std::vector<std::size_t> first_path() const;
  std::vector<factor_class> classes_on(const std::vector<std::size_t>& path) const;
  std::vector<step_note> steps_on(const std::vector<std::size_t>& path, const word& values) const;

  normal_form form_;
  bool real_norms_;
  spectrum spectrum_;
  std::vector<prime_pair> order_;
  std::vector<primary> parts_;
  /// In the variable of the search.
  closed_polynomial cofactor_ = closed_polynomial::constant(1);
};

/// The primes of the norm of the primal part, which is not zero.
spectrum primal_spectrum(const algebra_table& algebra, const polynomial& p,
                         const search_context& ctx);

}  // namespace skewfactor::core
