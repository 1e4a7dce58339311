#include "libfactor/solve/dual/pencil.h"

#include "libfactor/solve/dual/dual_parameters.h"

namespace skewfactor::core {
namespace {

/// If q is a real multiple of a modulo the factor: a coordinate in which a does not vanish.
std::optional<std::size_t> shared_coordinate(const localization& at, const polynomial& a,
                                             const polynomial& q) {
  std::size_t unit = 0;
  while (at.divides(from_real(coordinate(a, unit)))) ++unit;
  const polynomial cross = q * from_real(coordinate(a, unit)) - a * from_real(coordinate(q, unit));
  return at.divides(cross) ? std::optional(unit) : std::nullopt;
}

}  // namespace

std::vector<singular_member> singular_members(const localization& at, number_field& field) {
  const polynomial modulus = from_real(at.factor);
  const polynomial a = at.without(at.primal, 1) % modulus;
  const polynomial q = at.dual % modulus;
  const auto constant = [&](const polynomial& p) {
    return [fixed = at.remainder_of(p)](const centred_remainder& /*shift*/) { return fixed; };
  };
  if (a.degree() < 0 && q.degree() < 0) return {{std::nullopt, nullptr}};
  if (a.degree() < 0) {
    if (!at.divides(norm(q))) return {};
    return {{std::nullopt, constant(q)}};
  }
  const centred_remainder unit = at.unit();
  std::vector<singular_member> members;
  if (const auto c = shared_coordinate(at, a, q)) {
    const auto part = [&](const polynomial& p) {
      return at.remainder_of(from_real(coordinate(p, *c)));
    };
    members.push_back({part(q) / part(a) * unit, nullptr});
    if (at.divides(norm(a))) members.push_back({std::nullopt, constant(a)});
    return members;
  }
  // The norm of `q - x*a` is a quadratic in the complex number x.
  const auto value = [slope = at.remainder_of(a) / unit, base = at.remainder_of(q)](
                         const centred_remainder& shift) { return base - shift * slope; };
  const auto add = [&](const centred_remainder& x) { members.push_back({x * unit, value}); };
  const polynomial mixed = a * conjugate(q) + q * conjugate(a);
  if (!at.divides(norm(a))) {
    const polynomial discriminant = mixed * mixed - exact_element(4) * norm(a) * norm(q);
    const centred_remainder twice = at.remainder_of(exact_element(2) * norm(a));
    if (at.divides(discriminant)) {
      add(at.remainder_of(mixed) / twice);
    } else {
      const centred_remainder root = sqrt_in(at.remainder_of(discriminant), field);
      add((at.remainder_of(mixed) + root) / twice);
      add((at.remainder_of(mixed) - root) / twice);
    }
  } else if (!at.divides(mixed)) {
    add(at.remainder_of(norm(q)) / at.remainder_of(mixed));
  } else if (at.divides(norm(q))) {
    members.push_back({std::nullopt, value, true});
  }
  return members;
}

void set_zero(solution& s, const formula& x, const centred_remainder& shift, const quadratic& m,
              std::size_t place, const search_context& ctx) {
  const formula h = named(into_shifted_class(x, m, shift, *s.algebra), 'h');
  s.values.resize(std::max(s.values.size(), place + 1));
  s.values[place] = h + add_slide(s, h, m, place, ctx);
}

centred_remainder set_zero(solution& s, const singular_member& member, const quadratic& m,
                           std::size_t place, const search_context& ctx) {
  centred_remainder shift = member.shift ? *member.shift : add_shift(s, m, place);
  set_zero(s, member.value ? zero_of(member.value(shift), m) : add_quadric(s, m, place), shift, m,
           place, ctx);
  return shift;
}

}  // namespace skewfactor::core
