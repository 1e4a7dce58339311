// The table of the square matrices over R, C or H. Its units other than 1 have no real trace, and
// the conjugate transpose keeps or negates each of them, as in a Clifford algebra.
#include <skewfactor/errors.h>

#include <map>

#include "libfactor/algebra/algebra_table.h"
#include "libfactor/base/limits.h"

namespace skewfactor::core {
namespace {

constexpr std::string_view entry_letters = "RC H";

}  // namespace

std::string algebra_table::matrix_name(std::size_t size, std::size_t entry_dimension) {
  return "M(" + std::to_string(size) + "," + entry_letters.at(entry_dimension - 1) + ")";
}

std::optional<algebra_table> algebra_table::matrices_named(std::string_view name) {
  const std::size_t letter = name.size() > 5 ? entry_letters.find(name.rbegin()[1]) : name.npos;
  if (!name.starts_with("M(") || !name.ends_with(")") || letter == name.npos ||
      name.rbegin()[2] != ',')
    return std::nullopt;
  const rational size = rational::parse(std::string(name.substr(2, name.size() - 5)));
  if (!size.is_integer() || size < 1)
    throw input_error("the size of a matrix is a positive integer");
  if (size * size * static_cast<long>(letter + 1) > limits::max_matrix_dimension) {
    throw limit_error("a matrix may have at most " + std::to_string(limits::max_matrix_dimension) +
                      " real coordinates, so 16 rows over R, 11 over C and 8 over H");
  }
  return algebra_table(size.to_long(), letter + 1);
}

std::vector<algebra_table::term> algebra_table::matrix_unit(std::size_t row, std::size_t column,
                                                            std::size_t part) const {
  std::vector<term> terms;
  const auto size = static_cast<long>(matrix_size_);
  for (std::size_t n = 0; n < dimension(); ++n) {
    const std::vector<matrix_entry>& own = units_[n].entries;
    if (row == column && part == 0 && n < matrix_size_) {
      terms.push_back({n, n == 0 ? rational(1, size) : rational(n == row ? size - 1 : -1, size)});
      continue;
    }
    for (const matrix_entry& x : own) {
      if (x.row == row && x.column == column && x.part == part)
        terms.push_back({n, rational(x.sign, std::ssize(own))});
    }
  }
  return terms;
}

algebra_table::algebra_table(std::size_t size, std::size_t entry_dimension)
    : name_(matrix_name(size, entry_dimension)), has_unit_weights_(false), matrix_size_(size) {
  const auto add = [&](bool is_negated, std::vector<matrix_entry> entries) {
    if (!units_.empty()) vector_units_.push_back(units_.size());
    units_.push_back({units_.empty() ? "" : "#" + std::to_string(units_.size()), 0, is_negated,
                      std::move(entries)});
  };
  add(false, {});
  for (std::size_t r = 0; r < size; ++r) {
    units_[0].entries.push_back({r, r, 0, 1});
    if (r > 0) add(false, {{r, r, 0, 1}, {0, 0, 0, -1}});
  }
  for (std::size_t part = 0; part < entry_dimension; ++part) {
    for (std::size_t r = 0; r < size; ++r) {
      if (part > 0) add(true, {{r, r, part, 1}});
      for (std::size_t c = r + 1; c < size; ++c) {
        add(part > 0, {{r, c, part, 1}, {c, r, part, 1}});
        add(part == 0, {{r, c, part, 1}, {c, r, part, -1}});
      }
    }
  }
  const algebra_table& entries = named("H");
  std::map<std::array<std::size_t, 3>, std::vector<term>> known;
  for (std::size_t n = 0; n < dimension() * dimension(); ++n) {
    std::map<std::size_t, rational> sum;
    for (const matrix_entry& x : units_[n / dimension()].entries) {
      for (const matrix_entry& y : units_[n % dimension()].entries) {
        if (x.column != y.row) continue;
        const product& part = entries.times(x.part, y.part);
        std::vector<term>& terms = known[{x.row, y.column, part.unit}];
        if (terms.empty()) terms = matrix_unit(x.row, y.column, part.unit);
        for (const term& own : terms)
          sum[own.unit] = sum[own.unit] + long{x.sign} * y.sign * part.sign * own.weight;
      }
    }
    product& result = table_.emplace_back();
    for (const auto& [unit, weight] : sum) {
      if (weight == 0) continue;
      result.sign == 0 ? void(result = {unit, weight, weight.sign()})
                       : result.further.push_back({unit, weight});
    }
  }
}

}  // namespace skewfactor::core
