#include "libfactor/scalar/field_map.h"
#include "libfactor/scalar/factoring.h"
#include "libfactor/scalar/multivariate.h"

namespace skewfactor::core {

scalar field_map::generator_at(const tower& level) {
  if (level->known_as.variable) return (*this)(*level->known_as.variable);
  if (!has_symbols(level) && contains(field(), level)) return scalar::generator_of(level);
  if (const auto known = generators_.find(level); known != generators_.end()) return known->second;
  const real_polynomial relation = level->relation.map([&](const scalar& c) { return (*this)(c); });
  return generators_[level] = has_symbols(level->relation)
                                  ? field_.sqrt(-relation[0])
                                  : field_.adjoin(relation, level->known_as);
}

std::optional<scalar> field_map::sqrt_in_field(const scalar& x) const {
  if (field_.context().watcher() == nullptr || is_zero(x)) return std::nullopt;
  try {
    const std::optional<scalar> root = sqrt_within(x, field());
    return root ? std::optional(sign(*root, field_.context()) * *root) : std::nullopt;
  } catch (const timed_out&) {
    throw;
  } catch (const error&) {
    return std::nullopt;
  }
}

scalar field_map::operator()(const scalar& x) {
  if (!x.field()) return fraction_at(x, values_);
  const scalar generator = generator_at(x.field());
  return evaluate_right(x.coefficients().map([&](const scalar& c) { return (*this)(c); }),
                        generator);
}

}  // namespace skewfactor::core
