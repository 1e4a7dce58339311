#include "libfactor/solve/blocks/shares.h"

#include "libfactor/scalar/galois_group.h"

namespace skewfactor::core {
namespace {

/// From eigenvalues that fill one column, and others that fill two.
rational count_shares(long single, long pairs, long size, long factors,
                      std::map<std::pair<long, long>, rational>& known) {
  if (factors == 0) return 1;
  if (const auto found = known.find({single, pairs}); found != known.end()) return found->second;
  rational sum;
  for (long n = 0; n <= std::min(pairs, size / 2); ++n) {
    const long rest = size - 2 * n;
    if (rest > single) continue;
    sum = sum + binomial(pairs, n) * binomial(single, rest) *
                    count_shares(single - rest, pairs - n, size, factors - 1, known);
  }
  return known[{single, pairs}] = sum;
}

}  // namespace

share_cursor::share_cursor(const eigenvalues& spectrum, const divisor_chain& after,
                           const std::vector<std::size_t>& allowed) {
  for (const std::size_t c : allowed) {
    const component& part = spectrum.components[c];
    const std::vector<corner>& corners = part.chains.space().corners();
    for (std::size_t n = 0; n < corners.size(); ++n) {
      const long left = part.chains.count_in(n) - after.flags[c]->taken[n];
      if (left > 0) slots_.push_back({c, n, corners.size(), corners[n].block, part.width(n), left});
    }
  }
  const std::vector<matrix_block>& blocks = blocks_of(spectrum.matrix.algebra());
  const long size = blocks[0].size();
  open_.assign(blocks.size(), size);
  std::vector<bool> only_zero(size + 1);
  only_zero[0] = true;
  can_fill_.assign(slots_.size() + 1, {blocks.size(), only_zero});
  for (std::size_t n = slots_.size(); n-- > 0;) {
    const slot& own = slots_[n];
    can_fill_[n] = can_fill_[n + 1];
    for (long columns = 0; columns <= size; ++columns) {
      for (long m = 1; m <= own.left && m * own.width <= columns; ++m) {
        if (can_fill_[n + 1][own.block][columns - m * own.width])
          can_fill_[n][own.block][columns] = true;
      }
    }
  }
}

bool share_cursor::take(std::size_t n, long end) {
  slot& own = slots_[n];
  for (long m = std::min(end - 1, open_[own.block] / own.width); m >= 0; --m) {
    if (!can_fill_[n + 1][own.block][open_[own.block] - m * own.width]) continue;
    own.taken = m;
    open_[own.block] -= m * own.width;
    return true;
  }
  return false;
}

std::optional<factor_share> share_cursor::next() {
  std::size_t n = 0;
  if (std::exchange(has_started_, true)) {
    for (n = slots_.size(); n > 0; --n) {
      slot& own = slots_[n - 1];
      open_[own.block] += own.taken * own.width;
      if (take(n - 1, std::exchange(own.taken, 0))) break;
    }
    if (n == 0) return std::nullopt;
  } else {
    for (std::size_t b = 0; b < open_.size(); ++b) {
      if (!can_fill_[0][b][open_[b]]) return std::nullopt;
    }
  }
  for (; n < slots_.size(); ++n) take(n, slots_[n].left + 1);
  factor_share share;
  for (const slot& own : slots_) {
    if (own.taken > 0)
      share.try_emplace(own.component, own.corner_count).first->second[own.corner] = own.taken;
  }
  return share;
}

std::optional<rational> count_by_symmetry(const eigenvalues& spectrum, long factors) {
  const std::vector<matrix_block>& blocks = blocks_of(spectrum.matrix.algebra());
  if (spectrum.primes.field()) return std::nullopt;
  rational count = 1;
  for (std::size_t b = 0; b < blocks.size(); ++b) {
    const real_polynomial& f = spectrum.matrix.determinants()[b];
    std::array<long, 2> by_width{};
    for (const component& part : spectrum.components) {
      const eigenspace& space = part.chains.space();
      if (space.rank() > 1) return std::nullopt;
      if (space.corners()[0].block != b) continue;
      if (spectrum.factor_of(part.prime) != f) return std::nullopt;
      ++by_width.at(part.width(0) - 1);
    }
    if (!is_rational(f) ||
        !permutes_roots_freely(f, f.degree() / (blocks[b].corner_units.size() == 2 ? 2 : 1)))
      return std::nullopt;
    std::map<std::pair<long, long>, rational> known;
    count = count * count_shares(by_width[0], by_width[1], blocks[b].size(), factors, known);
  }
  return count;
}

}  // namespace skewfactor::core
