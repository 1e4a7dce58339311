#include "libfactor/solve/solution.h"

#include "libfactor/algebra/formula_evaluator.h"

namespace skewfactor::core {

std::size_t solution::parameter_count() const {
  std::size_t count = 0;
  for (const parameter_group& group : groups) count += group.size;
  return count;
}

closed_polynomial solution::factor(std::size_t n) const {
  if (!pivot) return closed_polynomial::with_zero(values[n]);
  return closed_polynomial({1 + *pivot * values[n], -values[n]});
}

formula solution::add_quadric(const quadratic& m, std::size_t place) {
  const std::size_t first = parameter_count();
  formula vector;
  formula size;
  for (std::size_t n = 1; n < algebra->dimension(); ++n) {
    const formula u = formula::parameter(first + n - 1);
    vector = vector + u * exact_element::unit(*algebra, n);
    size = size - scalar(algebra->square(n)) * (u * u);
  }
  const auto read = [](const std::vector<formula>& coordinates, substitution& /*earlier*/) {
    return std::vector<formula>(coordinates.begin() + 1, coordinates.end());
  };
  groups.push_back({algebra->dimension() - 1, place, read, m.vector_norm()});
  conditions.push_back({size, true, m.vector_norm(), parameter_count()});
  return m.centre() + named(vector, 'v', formula(0));
}

formula solution::add_line(const line_of_zeros& line, std::size_t place) {
  require_nonzero(line.nonzero);
  const formula u = formula::parameter(parameter_count());
  const auto read = [line, &table = *algebra](const std::vector<formula>& coordinates,
                                              substitution& earlier) {
    const std::vector<formula> point = coordinates_of(earlier(line.point), table);
    const std::vector<formula> direction = coordinates_of(earlier(line.direction), table);
    formula along;
    formula length;
    for (std::size_t n = 0; n < point.size(); ++n) {
      along = along + (coordinates[n] - point[n]) * direction[n];
      length = length + direction[n] * direction[n];
    }
    return std::vector{along * inverse(length)};
  };
  groups.push_back({1, place, read, std::nullopt});
  return line.point + u * line.direction;
}

void solution::require_nonzero(const formula& x) {
  if (x->has_parameters) conditions.push_back({x, false, 0, parameter_count()});
}

}  // namespace skewfactor::core
