// All factorizations of a polynomial over a quaternion algebra.
#pragma once

#include "libfactor/answer/solution_set.h"
#include "libfactor/solve/quaternion/divisor_lattice.h"
#include "libfactor/solve/step/normal_form.h"
#include "libfactor/solve/step/routes.h"

namespace skewfactor::core {

/// A search over the positions of routes.h, memoized. It extends Scharler and Schroecker, "An
/// algorithm for the factorization of split quaternion polynomials", to real factors.
class factor_search : public solution_set {
 public:
  /// p has a positive degree and a norm other than zero. If `order` is not empty, it
  /// holds the norm of each factor from left to right; throws input_error if that cannot be.
  factor_search(const algebra_table& algebra, const polynomial& p, const search_context& ctx,
                const std::vector<closed_polynomial>& order = {});

  summary summarize(bool thorough) override;
  solution_cursor results() override;
  std::vector<step_note> dead_ends() override;
  tower field() const override { return spectrum_.splitting_field(); }

  bool is_empty() { return !leads_to_end(start(), 0); }

 private:
  position start() const { return position(spectrum_.primes().size()); }
  std::vector<std::pair<move, position>> moves(const position& from, std::size_t level) const;
  bool is_admitted(const position& at);
  bool leads_to_end(const position& from, std::size_t level);
  bool leads_to_family(const position& from, std::size_t level);
  rational count_from(const position& from, std::size_t level);
  bool may_have_families() const;
  bool is_cheap_to_count() const;
  solution follow(const route& way, std::vector<step_note>* steps);

  const algebra_table& algebra_;
  std::size_t degree_;

  normal_form form_;
  real_polynomial real_part_;
  polynomial rest_;
  spectrum spectrum_;
  /// The class of each factor from the right, or empty for any.
  std::vector<prime_pair> classes_;
  divisor_lattice lattice_;
  std::map<position, bool> ends_;
  std::map<position, bool> families_;
  std::map<position, rational> counts_;
};

}  // namespace skewfactor::core
