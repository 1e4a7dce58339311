#include "libfactor/solve/step/routes.h"
#include "libfactor/base/deadline.h"

namespace skewfactor::core {

position after(position from, const move& step, const spectrum& primes) {
  const auto follow = [&](std::size_t p) {
    if (from.pending[p] > 0) {
      --from.pending[p];
    } else {
      ++from.followed[p];
    }
  };
  const auto choose = [&](std::size_t p) {
    ++from.used[p];
    ++from.pending[p];
  };
  const auto [a, b] = step.primes;
  const bool two_primes = primes.primes()[a].degree == 1;
  if (step.kind == move_kind::real) {
    ++from.used[a];
  } else if (step.kind == move_kind::line) {
    follow(step.first_is_free ? b : a);
    choose(step.first_is_free ? a : b);
  } else if (step.kind == move_kind::fixed) {
    follow(a);
    if (two_primes) follow(b);
  } else {
    choose(a);
    if (two_primes) choose(b);
  }
  return from;
}

std::vector<std::pair<move, position>> moves_from(const position& from, const spectrum& primes,
                                                  bool definite) {
  check_deadline();
  const std::vector<real_prime>& all = primes.primes();
  const auto to_follow = [&](std::size_t p) {
    return from.pending[p] + all[p].in_norm - from.followed[p];
  };
  const auto to_choose = [&](std::size_t p) { return all[p].in_real_factor - from.used[p]; };
  std::vector<std::pair<move, position>> moves;
  const auto offer = [&](bool possible, const move& step) {
    if (possible) moves.emplace_back(step, after(from, step, primes));
  };
  for (std::size_t a = 0; a < all.size(); ++a) {
    if (all[a].degree == 2) {
      offer(to_follow(a) > 0, {move_kind::fixed, {a, a}});
      offer(to_choose(a) > 0, {move_kind::quadric, {a, a}});
      continue;
    }
    // While there is something to follow, the real factor is a point of the line.
    offer(to_choose(a) > 0 && to_follow(a) == 0, {move_kind::real, {a, a}});
    if (definite) continue;
    offer(to_follow(a) > 1, {move_kind::fixed, {a, a}});
    offer(to_choose(a) > 0 && to_follow(a) > 0, {move_kind::line, {a, a}, true});
    offer(to_choose(a) > 1, {move_kind::quadric, {a, a}});
    for (std::size_t b = a + 1; b < all.size(); ++b) {
      offer(to_follow(a) > 0 && to_follow(b) > 0, {move_kind::fixed, {a, b}});
      offer(to_choose(a) > 0 && to_follow(b) > 0, {move_kind::line, {a, b}, true});
      offer(to_follow(a) > 0 && to_choose(b) > 0, {move_kind::line, {a, b}, false});
      offer(to_choose(a) > 0 && to_choose(b) > 0, {move_kind::quadric, {a, b}});
    }
  }
  return moves;
}

rational count_definite_routes(const spectrum& primes) {
  // The classes interleave freely, and within one the choices form a ballot sequence.
  rational count = 1;
  long placed = 0;
  for (const real_prime& p : primes.primes()) {
    const long k = p.in_real_factor;
    const long n = p.degree * k + p.in_norm;
    count = count * binomial(placed += n, n);
    if (p.degree == 2) count = count * (binomial(n, k) - binomial(n, k - 1));
  }
  return count;
}

}  // namespace skewfactor::core
