#include "libfactor/answer/solution.h"

#include "libfactor/formula/formula_evaluator.h"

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

std::vector<formula> solution::add_parameters(std::size_t count, std::size_t place,
                                              parameter_group::reader read) {
  std::vector<formula> added;
  for (std::size_t n = 0; n < count; ++n)
    added.push_back(formula::parameter(parameter_count() + n));
  groups.push_back({count, [read = std::move(read), place, &table = *algebra](
                               const word& member, substitution& earlier) {
                      return read(coordinates_of(member[place], table), earlier);
                    }});
  return added;
}

void solution::reread(std::size_t first_group, const std::function<word(const word&)>& undo) {
  for (std::size_t n = first_group; n < groups.size(); ++n) {
    groups[n].read = [undo, read = groups[n].read](const word& member, substitution& earlier) {
      return read(undo(member), earlier);
    };
  }
}

word solution::add_flat(word base, const std::vector<scalar_vector>& directions,
                        std::size_t place) {
  const std::size_t dimension = algebra->dimension();
  word point = base;
  for (scalar_vector direction : directions) {
    while (is_zero(direction.back())) direction.pop_back();
    direction = without_content(std::move(direction));
    const std::size_t last = direction.size() - 1;
    const auto read = [&table = *algebra, origin = base[last / dimension], unit = last % dimension,
                       scale = inverse(direction.back())](const word& x, substitution& earlier) {
      return std::vector{scale * (x[unit] - coordinates_of(earlier(origin), table)[unit])};
    };
    const formula u = add_parameters(1, place + last / dimension, read).front();
    direction.resize(point.size() * dimension);
    for (std::size_t n = 0; n < point.size(); ++n) {
      const auto first = direction.begin() + static_cast<long>(n * dimension);
      point[n] =
          point[n] + u * exact_element(algebra, {first, first + static_cast<long>(dimension)});
    }
  }
  return point;
}

formula solution::add_quadric(const quadratic& m, std::size_t place) {
  const std::vector<std::size_t>& units = algebra->vector_units();
  const auto read = [&units](const word& x, substitution& /*earlier*/) {
    return std::vector{x[units[0]], x[units[1]], x[units[2]]};
  };
  const std::vector<formula> u = add_parameters(units.size(), place, read);
  formula vector;
  formula size;
  for (std::size_t n = 0; n < units.size(); ++n) {
    vector = vector + u[n] * exact_element::unit(*algebra, units[n]);
    size = size - scalar(algebra->square(units[n])) * (u[n] * u[n]);
  }
  groups.back().vector_norm = m.vector_norm();
  conditions.push_back({size, true, m.vector_norm(), parameter_count()});
  return m.centre() + named(vector, 'v', formula(0));
}

formula solution::add_line(const line_of_zeros& line, std::size_t place) {
  require_nonzero(line.nonzero);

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
  return line.point + add_parameters(1, place, read).front() * line.direction;
}

void solution::require_nonzero(const formula& x) {
  if (x->has_parameters) conditions.push_back({x, false, 0, parameter_count()});
}

void solution::require_guard(const formula& x) {
  require_nonzero(x);
  // An exact zero that is found has denominators, which say the same more briefly.
  if (!x->has_parameters && (x.exact() == nullptr || is_zero(x))) premises.push_back({x});
}

const char* relation_text(signs allowed) {
  static constexpr std::array texts{"", "<", "==", "<=", ">", "!=", ">="};
  return texts.at(allowed);
}

}  // namespace skewfactor::core
