#include "libfactor/answer/short_directions.h"

#include <set>
#include "libfactor/formula/substitution.h"

namespace skewfactor::core {
namespace {

/// A base, and the rational direction of each parameter.
struct affine_element {
  exact_element base;
  std::map<long, exact_element> directions;

  long coordinates_used() const {
    const auto used = [](const exact_element& x) {
      return std::count_if(x.coordinates().begin(), x.coordinates().end(),
                           [](const scalar& c) { return !is_zero(c); });
    };
    long count = used(base);
    for (const auto& entry : directions) count += used(entry.second);
    return count;
  }
};

std::optional<affine_element> as_affine(const formula& x) {
  affine_element found;
  for (const auto& [weight, constant] : terms_with_constants(x)) {
    if (!constant.is_rational()) return std::nullopt;
    if (weight.exact() != nullptr && weight.exact()->is_rational()) {
      found.base = found.base + *weight.exact() * constant;
    } else if (weight->kind == operation::parameter) {
      found.directions[weight->index] = found.directions[weight->index] + constant;
    } else {
      return std::nullopt;
    }
  }
  return found.directions.empty() ? std::nullopt : std::optional(found);
}

/// Do the parameters of x enter the family through g alone?
bool are_private(const affine_element& x, const formula& g, const solution& family) {
  word all = family.values;
  for (const condition& c : family.conditions) all.insert(all.end(), {c.left, c.right});
  std::set<const formula_node*> seen{g.get()};
  bool is_shared = false;
  for (const formula& top : all) {
    visit_bottom_up(
        top, [&](const formula& y) { return !y->has_parameters || seen.contains(y.get()); },
        [&](const formula& y) {
          seen.insert(y.get());
          is_shared |= y->kind == operation::parameter && x.directions.contains(y->index);
        });
  }
  return !is_shared && std::all_of(x.directions.begin(), x.directions.end(), [&](const auto& own) {
    const parameter& u = family.parameters[own.first];
    return u.reading && !u.known_value;
  });
}

void shorten(const formula& g, solution& family) {
  const std::optional<affine_element> old = as_affine(g->operands[0]);
  if (!old || !are_private(*old, g, family)) return;
  std::vector<scalar_vector> rows;
  for (const auto& entry : old->directions)
    rows.push_back(entry.second.coordinates(*family.algebra));
  const std::vector<std::size_t> pivots = row_reduce(rows, {});
  if (pivots.size() < old->directions.size()) return;

  affine_element fresh{old->base, {}};
  std::vector<parameter> parameters = family.parameters;
  formula sum;
  std::size_t r = 0;
  for (const auto& entry : old->directions) {
    const exact_element direction(family.algebra, rows[r]);
    fresh.directions[entry.first] = direction;
    fresh.base = fresh.base - old->base[pivots[r]] * direction;
    sum = sum + formula::parameter(entry.first) * direction;
    formula reading = old->base[pivots[r]];
    for (const auto& [n, own] : old->directions)
      reading = reading + own[pivots[r]] * *family.parameters[n].reading;
    parameters[entry.first].reading = reading;
    ++r;
  }
  if (fresh.coordinates_used() >= old->coordinates_used()) return;

  substitution image;
  image.fix(g, named(fresh.base + sum, g->letter));
  family.parameters = std::move(parameters);
  for (formula& x : family.values) x = image(x);
  for (condition& c : family.conditions) c = {image(c.left), c.allowed, image(c.right)};
}

}  // namespace

solution with_short_directions(solution family) {
  word candidates;
  for_each_part(family.values, [&](const formula& x) {
    if (x->kind == operation::named && x->has_parameters && as_affine(x->operands[0]))
      candidates.push_back(x);
  });
  for (const formula& g : candidates) shorten(g, family);
  return family;
}

}  // namespace skewfactor::core
