#include "libfactor/algebra/blocks.h"

#include <map>
#include <set>

#include "libfactor/scalar/linear_system.h"

namespace skewfactor::core {
namespace {

/// As many independent units with the square 1 as commute, a central one first. The product of the
/// `(1 + unit)/2` is a corner: the other units that commute with it have the square -1.
struct commuting_units {
  explicit commuting_units(const algebra_table& algebra) : algebra(algebra) {
    for (const bool wants_central : {true, false}) {
      for (const std::size_t u : algebra.vector_units()) {
        if (algebra.square(u) != 1 || products.contains(u) ||
            pattern(u, wants_central ? algebra.vector_units() : chosen) != no_clash)
          continue;
        has_central = has_central || wants_central;
        chosen.push_back(u);
        products.merge(multiples(u));
      }
    }
  }
  /// Those of the `others` with which u anticommutes.
  std::vector<std::size_t> pattern(std::size_t u, std::vector<std::size_t> others) const {
    std::erase_if(others, [&](std::size_t v) {
      return algebra.times(u, v).sign == algebra.times(v, u).sign;
    });
    return others;
  }
  std::set<std::size_t> multiples(std::size_t u) const {
    std::set<std::size_t> all;
    for (const std::size_t v : products) all.insert(algebra.times(u, v).unit);
    return all;
  }

  const algebra_table& algebra;
  const std::vector<std::size_t> no_clash;
  std::vector<std::size_t> chosen;
  std::set<std::size_t> products{0};
  bool has_central = false;
};

matrix_block clifford_block(const commuting_units& found, long central_sign) {
  const algebra_table& algebra = found.algebra;
  exact_element corner = 1;
  for (const std::size_t u : found.chosen) {
    const scalar weight = u == found.chosen.front() ? central_sign : 1;
    corner = scalar(rational(1, 2)) * corner * (1 + weight * exact_element::unit(algebra, u));
  }
  matrix_block block{{corner}, {corner}, {1}, {corner}, {}, {}};
  std::set<std::size_t> in_corner = found.products;
  std::set<std::vector<std::size_t>> rows{found.no_clash};
  for (const std::size_t u : algebra.vector_units()) {
    const exact_element unit = exact_element::unit(algebra, u);
    const std::vector<std::size_t> pattern = found.pattern(u, found.chosen);
    if (rows.insert(pattern).second) {
      block.first_column.push_back(unit * corner);
      block.moves.push_back(inverse(unit));
      block.first_row.push_back(corner * block.moves.back());
    } else if (pattern == found.no_clash && !in_corner.contains(u)) {
      block.corner_units.push_back(unit * corner);
      in_corner.merge(found.multiples(u));
    }
  }
  return block;
}

matrix_block whole_block(const algebra_table& algebra) {
  const auto single = [&](std::size_t row, std::size_t column, std::size_t part) {
    scalar_vector x(algebra.dimension());
    for (const auto& [unit, weight] : algebra.matrix_unit(row, column, part)) x[unit] = weight;
    return exact_element(&algebra, std::move(x));
  };
  matrix_block block;
  for (std::size_t part = 0; part < algebra.entry_dimension(); ++part)
    block.corner_units.push_back(single(0, 0, part));
  for (std::size_t n = 0; n < algebra.matrix_size(); ++n) {
    block.first_column.push_back(single(n, 0, 0));
    block.first_row.push_back(single(0, n, 0));
    block.moves.push_back(n == 0 ? 1 : block.first_row.back());
  }
  return block;
}

/// A coordinate of x and the same one of `x*J` are the parts of a complex coordinate.
std::vector<std::size_t> complex_places_of(const matrix_block& block) {
  const std::size_t parts = block.is_real() ? 1 : 2;
  std::vector<scalar_vector> rows;
  for (const exact_element& column : block.first_column) {
    for (const exact_element& unit : block.corner_units) {
      const std::array x{column * unit, column * unit * block.corner_units[parts - 1]};
      scalar_vector& row = rows.emplace_back();
      for (const std::size_t n : block.column_coordinates) {
        for (std::size_t part = 0; part < parts; ++part) row.push_back(x.at(part)[n]);
      }
    }
  }
  std::vector<std::size_t> places;
  for (const std::size_t pivot : row_reduce(rows, {})) {
    if (pivot % parts == 0) places.push_back(pivot / parts);
  }
  return places;
}

std::vector<matrix_block> find_blocks(const algebra_table& algebra) {
  std::vector<matrix_block> blocks;
  if (algebra.matrix_size() > 0) {
    blocks.push_back(whole_block(algebra));
  } else {
    const commuting_units found(algebra);
    blocks.push_back(clifford_block(found, 1));
    if (found.has_central) blocks.push_back(clifford_block(found, -1));
  }
  for (matrix_block& block : blocks) {
    std::vector<scalar_vector> columns;
    block.identity = block.on_diagonal(1);
    for (long n = 0; n < block.size(); ++n) {
      for (const exact_element& unit : block.corner_units)
        columns.push_back((block.first_column[n] * unit).coordinates(algebra));
    }
    block.column_coordinates = row_reduce(columns, {});
    block.complex_places = complex_places_of(block);
  }
  return blocks;
}

}  // namespace

const std::vector<matrix_block>& blocks_of(const algebra_table& algebra) {
  static auto& known = *new std::map<const algebra_table*, std::vector<matrix_block>>;
  if (!known.contains(&algebra)) known.emplace(&algebra, find_blocks(algebra));
  return known.at(&algebra);
}

}  // namespace skewfactor::core
