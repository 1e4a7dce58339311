// Factorizations into linear factors of real norm, in any algebra.
#pragma once

#include <list>

#include "libfactor/algebra/involution.h"
#include "libfactor/answer/solution_set.h"
#include "libfactor/formula/approximator.h"
#include "libfactor/solve/step/family.h"
#include "libfactor/solve/step/normal_form.h"
#include "libfactor/solve/step/routes.h"

namespace skewfactor::core {

/// The generic algorithm of Li, Scharler and Schroecker, "Factorization results for left
/// polynomials in some associative real algebras", memoized over the divisors of the norm, with
/// class_step.h where a slope is not invertible. It is complete unless a step before the last has
/// infinitely many zeros, or a singular step cannot be settled; see solve/completion.h.
class clifford_search : public solution_set {
 public:
  /// The monic polynomial times its image under `star` is real.
  clifford_search(normal_form form, const involution& star,
                  const std::vector<closed_polynomial>& order, const search_context& ctx);

  summary summarize(bool thorough) override;
  solution_cursor results() override;
  std::vector<step_note> dead_ends() override { return failures_; }
  tower field() const override { return spectrum_.splitting_field(); }

  bool has_multiple_root() const { return !is_squarefree_; }

 private:
  struct node;
  struct edge {
    prime_pair primes;
    bool is_generic = false;
    /// One zero and the quotient, or a family of zeros of a quadratic.
    formula zero = {};
    node* next = nullptr;
    recipe family = nullptr;
  };
  struct node {
    closed_polynomial rest;
    position at;
    std::optional<std::vector<edge>> edges = {};
    std::optional<rational> count = {};
  };

  const std::vector<edge>& edges_of(node& from);
  void add_edges(node& from, const prime_pair& pair, const position& next);
  node* node_for(closed_polynomial rest, const position& at);
  rational count_from(node& from);
  solution result_on(const std::vector<const edge*>& path, const node& last,
                     std::vector<step_note>* steps) const;

  normal_form form_;
  involution star_;
  real_polynomial norm_;
  bool is_squarefree_;
  spectrum spectrum_;
  std::vector<prime_pair> order_;
  node root_;
  std::map<position, std::list<node>> nodes_;
  approximator numbers_;
  bool has_families_ = false;
  reason omission_;
  std::vector<step_note> failures_;
};

}  // namespace skewfactor::core
