// An algebra modulo its null units, as one or two blocks of square matrices over R, C or H.
#pragma once

#include "libfactor/algebra/exact_element.h"

namespace skewfactor::core {

struct matrix_block {
  /// The matrices with a single 1, in the first column and in the first row.
  std::vector<exact_element> first_column;
  std::vector<exact_element> first_row;
  /// Short elements that move the first column to each other one, as `first_row` does.
  std::vector<exact_element> moves;
  /// The 1, 2 or 4 units of R, C or H, in the top left corner.
  std::vector<exact_element> corner_units;
  exact_element identity;
  /// Coordinates that determine a matrix of which only the first column is not zero.
  std::vector<std::size_t> column_coordinates;
  /// The places in that list that are enough for `x*(1 - I*J)`, with the second corner unit J.
  std::vector<std::size_t> complex_places = {};

  long size() const { return std::ssize(first_column); }
  bool is_real() const { return corner_units.size() == 1; }
  /// The size as a real or complex matrix, which is the degree of a characteristic polynomial.
  long degree() const { return is_real() ? size() : 2 * size(); }
  /// The matrix that has this element of the corner in each place of its diagonal.
  exact_element on_diagonal(const exact_element& entry) const {
    exact_element sum;
    for (long n = 0; n < size(); ++n) sum = sum + first_column[n] * entry * first_row[n];
    return sum;
  }
  /// The central unit of a block over C; else zero.
  exact_element imaginary() const {
    return corner_units.size() == 2 ? on_diagonal(corner_units[1]) : exact_element();
  }
};

/// Do the blocks have rational coordinates? That leaves out only `Q(a,b)`.
inline bool has_blocks(const algebra_table& algebra) {
  return algebra.has_unit_weights() || algebra.matrix_size() > 0;
}

/// For an algebra that `has_blocks`. They live as long as the program.
const std::vector<matrix_block>& blocks_of(const algebra_table& algebra);

}  // namespace skewfactor::core
