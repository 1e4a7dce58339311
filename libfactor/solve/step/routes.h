// The choices that make up a factorization, as a walk that needs no algebra.
//
// Write the polynomial as c*q with the real factor c. A right factor uses two roots of the norm.
// At each root it either follows q, which leaves no choice, or is free and uses up that root of c.
// A free choice leaves a conjugate behind, which a later factor has to follow before q goes on.
// Every factorization belongs to one such route, and a route with free choices is a family.
#pragma once

#include "libfactor/solve/step/spectrum.h"

namespace skewfactor::core {

enum class move_kind {
  fixed,    ///< Both roots follow.
  real,     ///< The factor is `t - root`.
  line,     ///< One real root is free, and the other follows.
  quadric,  ///< Both roots are free: any element of the class will do.
};

struct move {
  move_kind kind = move_kind::fixed;
  prime_pair primes;
  /// For a line: is the first root the free one?
  bool first_is_free = false;

  bool has_parameters() const { return kind == move_kind::line || kind == move_kind::quadric; }
  bool operator==(const move&) const = default;
};

/// From the rightmost factor to the leftmost.
using route = std::vector<move>;

/// For each prime: how far q was followed, how much of c was used, and what was left behind.
struct position {
  explicit position(std::size_t primes) : followed(primes), used(primes), pending(primes) {}

  norm_divisor followed;
  norm_divisor used;
  norm_divisor pending;

  bool operator<(const position& other) const {
    return std::tie(followed, used, pending) < std::tie(other.followed, other.used, other.pending);
  }
};

/// The moves from a position, with where they lead. In a definite algebra a real root can only
/// be a factor of its own.
std::vector<std::pair<move, position>> moves_from(const position& from, const spectrum& primes,
                                                  bool definite);
position after(position from, const move& step, const spectrum& primes);

/// The number of routes in a definite algebra.
rational count_definite_routes(const spectrum& primes);

}  // namespace skewfactor::core
