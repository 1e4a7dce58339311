#include "libfactor/solve/whole/flips.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/formula/flip.h"

namespace skewfactor::core {

word values_of(const factor_row& row) {
  word all;
  for (const placed_factor& f : row) all.push_back(f.h);
  return all;
}

flipper::flipper(const word& given, const claims& where) : base_(where) {
  for (const formula& h : given) {
    given_.push_back({h, given_.size()});
    const bool is_pure = where.shared().expand(h + held_conjugate(h)) == exact_element();
    if (where.shared().algebra.is_quaternion()) {
      const formula size = where.shortest(held_norm(h));
      classes_.push_back({quadratic::around(centre_of(h, where), vector_norm_of(h, where)),
                          {is_pure ? 0 : held_trace(h), size},
                          is_pure});
      continue;
    }
    const exact_element primal = primal_part(where.shared().expand(h).value());
    const scalar size = norm(primal - primal[0])[0];
    const bool is_short = where.shared().length(size) <= limits::unnamed_quantity;
    classes_.push_back({quadratic::around(primal[0], size),
                        {primal[0], is_short ? size : held(size, 's')},
                        is_pure});
  }
}

claims flipper::where_apart(const claims& where, std::size_t a, std::size_t b) {
  if (a > b) std::swap(a, b);
  const word& x = classes_[a].invariants;
  const word& y = classes_[b].invariants;
  const auto [entry, is_new] = distinctions_.try_emplace({a, b});
  if (is_new) {
    const formula squares =
        held_square(base_.shortest(x[0] - y[0])) + held_square(base_.shortest(x[1] - y[1]));
    entry->second = where.shared().expand(x[0] - y[0]) == exact_element()
                        ? condition{x[1], nonzero_signs, y[1]}
                    : given_.size() > 2 ? condition{named(squares, 's')}
                                        : condition{squares};
  }
  if (is_new && !where_together(base_, a, b)) entry->second = {1};
  if (is_zero(entry->second.left - 1) && is_zero(entry->second.right)) return where;
  const quadratic& m = class_of(a);
  const quadratic& n = class_of(b);
  return where.where_unlike({m.centre(), m.vector_norm()}, {n.centre(), n.vector_norm()},
                            entry->second);
}

claims flipper::where_together(const claims& where, std::size_t a, std::size_t b) const {
  return where.where_alike(classes_[a].invariants, classes_[b].invariants);
}

const flipper::known_flip& flipper::flipped(const placed_factor& a, const placed_factor& b,
                                            const claims& where) {
  const auto [entry, is_new] = flips_.try_emplace({a.h.get(), b.h.get()});
  known_flip& known = entry->second;
  if (!is_new) return known;
  known.before = {a, b};
  known.after = {b, a};
  workspace& shared = base_.shared();
  const bool is_split = !shared.algebra.is_definite() && !shared.algebra.is_definite_dual();
  if (!is_split && shared.expand(a.h * b.h - b.h * a.h) == exact_element()) return known;
  const formula sum = classes_[a.origin].is_pure ? a.h + b.h : held_conjugate(a.h) - b.h;
  const formula q = kept_whole(base_.shortest(sum), 'r');
  if (is_split) {
    known.guard =
        shared.algebra.is_quaternion() ? held_norm(q) : norm(primal_part(shared.expand(q).value()));
    guards_.emplace_back(known.guard, where);
    if (!where.where(known.guard, nonzero_signs)) return known;
  }
  const formula right = flip_by(q, a.h, b.h, theorem::distinct_classes).second;
  known.after[1].h = base_.shortest(right, limits::unnamed_factor);
  known.after[0].h =
      base_.shortest(kept_whole(a.h + b.h - known.after[1].h, 'h'), limits::unnamed_factor);
  return known;
}

claims flipper::move(factor_row& row, std::size_t from, std::size_t to, claims where) {
  for (std::size_t n = from; n < to; ++n)
    where = where_apart(where, row[from].origin, row[n + 1].origin);
  for (std::size_t n = from; where && n < to; ++n) {
    const known_flip& known = flipped(row[n], row[n + 1], where);
    if (!is_zero(known.guard - 1)) where = where.where(known.guard, nonzero_signs);
    row[n] = {known.after[0].h, row[n + 1].origin};
    row[n + 1] = {known.after[1].h, known.before[0].origin};
  }
  return where;
}

/// What is left after some factors were taken to the right end depends on their set alone. The way
/// that passes the fewest factors gives it, so all orders share `n*2^(n-1)` factors.
struct flipper::order_walk {
  /// Without the factors whose places in `start` are marked.
  std::pair<factor_row, claims> rest(const std::vector<bool>& is_taken, claims where) const {
    factor_row row = start;
    for (std::size_t n = start.size(); n-- > 0;) {
      if (!is_taken[n]) continue;
      where = owner.move(row, n, row.size() - 1, where);
      row.pop_back();
    }
    return {row, where};
  }

  bool go(std::vector<bool>& is_taken, const factor_row& right, const claims& where) {
    if (right.size() == start.size() || (wants_last && !right.empty())) {
      if (count++ == limits::results_per_case) return false;
      action(right, where);
      return true;
    }
    const auto [left, there] = rest(is_taken, where);
    std::size_t place = left.size();
    for (std::size_t n = start.size(); there && n-- > 0;) {
      if (is_taken[n]) continue;
      factor_row row = left;
      const claims next = owner.move(row, --place, row.size() - 1, there);
      if (!next) continue;
      factor_row longer = right;
      longer.insert(longer.begin(), row.back());
      is_taken[n] = true;
      const bool goes_on = go(is_taken, longer, next);
      is_taken[n] = false;
      if (!goes_on) return false;
    }
    return true;
  }

  flipper& owner;
  const factor_row& start;
  bool wants_last;
  const std::function<void(const factor_row&, const claims&)>& action;
  std::size_t count = 0;
};

bool flipper::for_each_order(const factor_row& row, const claims& where, bool wants_last,
                             const std::function<void(const factor_row&, const claims&)>& action) {
  std::vector<bool> is_taken(row.size());
  return !where || order_walk{*this, row, wants_last, action}.go(is_taken, {}, where);
}

void for_each_meeting(
    flipper& flips, const factor_row& row, const claims& where, std::size_t first,
    const std::function<void(const factor_row&, std::size_t, const claims&)>& action) {
  for (std::size_t right = 1; right < row.size(); ++right) {
    for (std::size_t left = right; row[right].origin >= first && left-- > 0;) {
      if (!flips.where_together(where, row[left].origin, row[right].origin)) continue;
      factor_row moved = row;
      if (const claims there = flips.move(moved, left, right - 1, where))
        action(moved, right - 1, there);
    }
  }
}

}  // namespace skewfactor::core
