// Factorizations over DH as shuffles of those of the primary divisors.
#pragma once

#include <map>
#include "libfactor/solve/step/family.h"

namespace skewfactor::core {

/// Each word is a right divisor of one polynomial, in a class of its own. Everything is computed on
/// demand and kept, so all shuffles of n single factors share `n*2^(n-1)` steps.
class shuffle_grid {
 public:
  explicit shuffle_grid(std::vector<word> words) : words_(std::move(words)) {}

  /// The right divisor whose factors come, from the right, from the words with these numbers.
  word values(const std::vector<std::size_t>& path);

 private:
  /// The next factor of a word, once `taken` factors of each are divided off.
  const formula& next(std::vector<std::size_t> taken, std::size_t from);

  std::vector<word> words_;
  std::map<std::pair<std::vector<std::size_t>, std::size_t>, formula> known_;
};

/// The word with that number, from the values of a shuffle.
word unshuffle(const word& values, const std::vector<std::size_t>& path, std::size_t number);

}  // namespace skewfactor::core
