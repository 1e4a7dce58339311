// Turns a route into the closed forms of its factors.
#pragma once

#include "libfactor/answer/solution.h"
#include "libfactor/solve/quaternion/divisor_lattice.h"
#include "libfactor/solve/step/family.h"
#include "libfactor/solve/step/routes.h"

namespace skewfactor::core {

/// What is left of the polynomial is its unused real factor, times a polynomial, times the
/// conjugates that free choices have left behind.
class route_follower {
 public:
  /// `frame` is the result without values. If `steps` is not null, each move adds a note to it.
  route_follower(solution frame, std::size_t degree, const spectrum& primes,
                 divisor_lattice& lattice, std::vector<step_note>* steps);

  /// The move must lead to a position that the lattice admits.
  void make(const move& step);
  /// Why a move that the lattice does not admit fails.
  step_note explain_failure(const move& step);
  solution take_result() { return std::move(result_); }

 private:
  struct left_behind {
    formula zero;
    prime_pair primes;
  };

  formula follow_by_exchanges(const prime_pair& pair);
  formula follow(const prime_pair& pair);
  formula choose_on_line(const move& step);
  const closed_polynomial& multiplied_out();
  bool is_on_lattice() const { return !rest_ && word_.empty() && !lattice_.is_guarded(); }
  step_note note_for(const move& step);

  solution result_;
  /// The number of factors that are still to be found.
  std::size_t remaining_;
  const spectrum& spectrum_;
  divisor_lattice& lattice_;
  std::vector<step_note>* steps_;
  position position_;
  /// The polynomial, if it has parameters; otherwise the lattice holds it.
  std::optional<closed_polynomial> rest_;
  std::vector<left_behind> word_;
};

/// The note for a class in which a polynomial without parameters has no right zero.
step_note failure_note(const closed_polynomial& p, const quadratic& m);

}  // namespace skewfactor::core
