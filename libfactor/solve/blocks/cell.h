// Sets of solutions of polynomial equations over R or C, given by their free unknowns.
#pragma once

#include "libfactor/scalar/sparse_polynomial.h"
#include "libfactor/solve/blocks/local_field.h"

namespace skewfactor::core {

/// A set of solutions. Its free unknowns take all values at which no `nonzero` polynomial vanishes,
/// and the others are rational functions of them. So it is not empty, and it is irreducible. Where
/// `relations` bind the free unknowns, a `witness` shows that it is infinite.
struct cell {
  struct definition {
    std::size_t unknown = 0;
    sparse_polynomial above;
    sparse_polynomial below = 1;
  };

  explicit cell(local_field field) : field(std::move(field)) {}
  sparse_polynomial add_unknown() { return sparse_polynomial::unknown(unknown_count++); }
  /// Null for a free unknown.
  const definition* definition_of(std::size_t unknown) const;
  bool is_point() const { return definitions.size() == unknown_count; }
  /// The same function on the cell, in the free unknowns and those that are true fractions.
  sparse_polynomial simplified(sparse_polynomial p) const;
  /// A polynomial in the free unknowns with the same zeros on the cell.
  sparse_polynomial cleared(sparse_polynomial p) const;

  local_field field;
  std::size_t unknown_count = 0;
  /// Each may use the unknowns of later ones.
  std::vector<definition> definitions;
  /// For an unknown that a change of variables has brought: its value in the unknowns before it.
  std::vector<definition> origins;
  /// Monic, and in the free unknowns.
  sparse_vector nonzero;
  /// Equations that could not be solved, and the values of the free unknowns at a point on a curve
  /// of solutions.
  sparse_vector relations;
  std::map<std::size_t, scalar> witness;
  /// It extends `field`.
  std::optional<local_field> witness_field;
};

/// The values of all unknowns in any ring, from those of the free ones, as they are asked for.
template <class Value>
class cell_point {
 public:
  struct arithmetic {
    std::function<Value(const scalar&)> number;
    std::function<Value(const Value&, const Value&)> quotient;
    std::function<Value(std::size_t)> free_value;
  };
  /// The cell has to outlive this.
  cell_point(const cell& where, arithmetic with) : where_(where), with_(std::move(with)) {}

  Value operator()(const sparse_polynomial& p) {
    return evaluate(p, with_.number, [&](std::size_t n) { return value_of(n); });
  }

 private:
  Value value_of(std::size_t n) {
    if (const auto known = values_.find(n); known != values_.end()) return known->second;
    const cell::definition* own = where_.definition_of(n);
    if (own == nullptr) return values_[n] = with_.free_value(n);
    const Value above = (*this)(own->above);
    const Value value = with_.quotient(above, (*this)(own->below));
    return values_[n] = value;
  }

  const cell& where_;
  arithmetic with_;
  std::map<std::size_t, Value> values_;
};

/// A point in formulas. Each free unknown is one or two real numbers from `next_number`, which is
/// told the unknown and whether it gives the imaginary part.
cell_point<complex_formula> point_in_formulas(
    const cell& where, const std::function<formula(std::size_t, bool)>& next_number);

}  // namespace skewfactor::core
