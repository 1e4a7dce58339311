#include "libfactor/solve/dual/shuffle.h"
#include "libfactor/formula/flip.h"

namespace skewfactor::core {

const formula& shuffle_grid::next(std::vector<std::size_t> taken, std::size_t from) {
  const auto [entry, is_new] = known_.try_emplace({taken, from});
  if (!is_new) return entry->second;
  std::size_t other = taken.size();
  while (other > 0 && (other - 1 == from || taken[other - 1] == 0)) --other;
  if (other-- == 0) return entry->second = words_[from].rbegin()[static_cast<long>(taken[from])];
  --taken[other];
  const formula a = named(next(taken, from), 'h');
  return entry->second =
             a->algebra == nullptr ? a : left_of(next(taken, other), a, theorem::distinct_classes);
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
    for (auto b = passed.rbegin(); b != passed.rend(); ++b)
      std::tie(*b, a) = flip(a, *b, theorem::distinct_classes);
    own.push_back(a);
  }
  return {own.rbegin(), own.rend()};
}

}  // namespace skewfactor::core
