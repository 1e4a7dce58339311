// The orders of the factors of a product, by flips. Factors of one class never pass each other.
#pragma once

#include <map>

#include "libfactor/solve/step/spectrum.h"
#include "libfactor/solve/whole/solvers.h"

namespace skewfactor::core {

/// A factor `t - h` that has the class of the given factor with the number `origin`.
struct placed_factor {
  formula h;
  std::size_t origin = 0;
};

using factor_row = std::vector<placed_factor>;

word values_of(const factor_row& row);

class flipper {
 public:
  /// Over DH and DS, a class is that of the primal part, and the factors must be exact behind their
  /// names. Over DS there are two at most.
  flipper(const word& given, const claims& where);

  const factor_row& given() const { return given_; }
  const quadratic& class_of(std::size_t origin) const { return classes_[origin].m; }
  /// Over DH and DS: the norm of the primal vector part of the class, by a name if it is long.
  const formula& primal_size(std::size_t origin) const { return classes_[origin].invariants[1]; }
  claims where_apart(const claims& where, std::size_t a, std::size_t b);
  claims where_together(const claims& where, std::size_t a, std::size_t b) const;

  /// Takes the factor at `from` to the right, as far as the place `to`. Gives the part of `where`
  /// in which that can be done.
  claims move(factor_row& row, std::size_t from, std::size_t to, claims where);

  /// Calls the action with each order, and where it is one of its own. If it `wants_last`, only one
  /// order for each last factor. False if there are too many.
  bool for_each_order(const factor_row& row, const claims& where, bool wants_last,
                      const std::function<void(const factor_row&, const claims&)>& action);

  /// In a split algebra: the values that the flips so far need to be other than zero, and where
  /// they were asked for.
  const std::vector<std::pair<formula, claims>>& guards() const { return guards_; }

 private:
  struct known_class {
    quadratic m;
    /// They tell the classes apart, and are short.
    word invariants;
    /// Is the sum of an element and its conjugate zero?
    bool is_pure;
  };
  struct known_flip {
    factor_row before;
    factor_row after;
    formula guard = 1;
  };
  struct order_walk;

  const known_flip& flipped(const placed_factor& a, const placed_factor& b, const claims& where);

  claims base_;
  factor_row given_;
  std::vector<known_class> classes_;
  std::map<std::pair<std::size_t, std::size_t>, condition> distinctions_;
  std::map<std::pair<const formula_node*, const formula_node*>, known_flip> flips_;
  std::vector<std::pair<formula, claims>> guards_;
};

/// Calls the action for each two factors that can be brought together, with the row in which they
/// are neighbours, the place of the left one, and where that row exists. The right one has an
/// origin from `first` on.
void for_each_meeting(
    flipper& flips, const factor_row& row, const claims& where, std::size_t first,
    const std::function<void(const factor_row&, std::size_t, const claims&)>& action);

}  // namespace skewfactor::core
