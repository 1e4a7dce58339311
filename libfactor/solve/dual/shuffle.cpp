#include "libfactor/solve/dual/shuffle.h"

namespace skewfactor::core {

const formula& shuffle_grid::next(std::vector<std::size_t> taken, std::size_t from) {
  const auto [entry, is_new] = known_.try_emplace({taken, from});
  if (!is_new) return entry->second;
  std::size_t other = taken.size();
  while (other > 0 && (other - 1 == from || taken[other - 1] == 0)) --other;
  if (other-- == 0) return entry->second = words_[from].rbegin()[static_cast<long>(taken[from])];
  // If a and b are right zeros, the quotient by `t - b` has the right zero `w*a*w^(-1)`, w = a - b.
  --taken[other];
  const formula a = named(next(taken, from), 'h');
  const formula w = named(a - next(taken, other), 'r');
  return entry->second =
             a->algebra == nullptr ? a : named(w * a * inverse(w, theorem::distinct_classes), 'h');
}

word shuffle_grid::values(const std::vector<std::size_t>& path) {
  std::vector<std::size_t> taken(words_.size());
  word found;
  for (const std::size_t from : path) {
    found.push_back(next(taken, from));
    ++taken[from];
  }
  return {found.rbegin(), found.rend()};
}

word unshuffle(const word& values, const std::vector<std::size_t>& path, std::size_t number) {
  word own;
  word passed;
  for (std::size_t n = 0; n < path.size(); ++n) {
    formula a = values[path.size() - 1 - n];
    if (path[n] != number) {
      passed.push_back(a);
      continue;
    }
    // `(t - a)*(t - b)` has the right zero `w^(-1)*a*w` with `w = conjugate(a) - b`.
    for (auto b = passed.rbegin(); b != passed.rend(); ++b) {
      const formula w = named(conjugate(a) - *b, 'r');
      const formula moved = named(inverse(w, theorem::distinct_classes) * a * w, 'h');
      *b = named(a + *b - moved, 'h');
      a = moved;
    }
    own.push_back(a);
  }
  return {own.rbegin(), own.rend()};
}

}  // namespace skewfactor::core
