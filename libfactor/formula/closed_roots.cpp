#include "libfactor/formula/closed_roots.h"

#include "libfactor/base/limits.h"
#include "libfactor/formula/approximator.h"
#include "libfactor/scalar/radicals.h"

namespace skewfactor::core {
namespace {

using closed_roots = std::vector<closed_root>;

formula halved(const formula& x) { return scalar(rational(1, 2)) * x; }
formula part_named(const formula& x) { return named(x, 'c'); }

closed_root operator+(const closed_root& z, const closed_root& w) {
  return {part_named(z.re + w.re), part_named(z.im + w.im)};
}

closed_root operator*(const closed_root& z, const closed_root& w) {
  return {z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re, z.norm * w.norm};
}

closed_root shifted_by(const closed_root& z, const scalar& x) {
  if (is_zero(x)) return z;
  return {z.re + x, z.im, z.norm + 2 * x * z.re + x * x};
}

/// Throws undecided for a zero that is not in sight.
int proved_sign(const formula& x) {
  if (is_zero(x)) return 0;
  approximator numbers;
  if (!numbers.proves_nonzero(x, {})) throw undecided("a part of a root may be zero");
  return numbers.enclose(x)[0].sign();
}

/// A held number takes the sign into its definition.
formula magnitude(const formula& x) {
  if (proved_sign(x) >= 0) return x;
  return x.exact() == nullptr && exact_behind(x) != nullptr ? held(-*exact_behind(x), 'c') : -x;
}

bool is_in_small_field(const formula& x) {
  return x.exact() != nullptr && degree(x.exact()->field()) <= limits::radical_field;
}

/// Exact where that keeps the field small, so that further steps fold, also with the number `ally`.
formula denested_root(const formula& x, const formula& ally = {}) {
  if (!is_in_small_field(x) || !is_in_small_field(ally) ||
      !compatible(x.exact()->field(), ally.exact()->field()))
    return part_named(sqrt(x));
  return number_field(larger(x.exact()->field(), ally.exact()->field())).sqrt((*x.exact())[0]);
}

closed_roots square_roots(const closed_root& w) {
  const int side = proved_sign(w.im);
  closed_root z{0};
  if (side == 0) {
    const int own = proved_sign(w.re);
    if (own == 0) return {z};
    z.norm = magnitude(w.re);
    (own > 0 ? z.re : z.im) = denested_root(z.norm);
  } else {
    z.norm = denested_root(w.norm, w.re);
    const formula square = halved(z.norm + w.re);
    z.re = denested_root(square);
    if (!is_in_small_field(z.re)) z.re = part_named(sqrt(square));
    z.im = side * denested_root(halved(z.norm - w.re), z.re);
  }
  return {z, {-z.re, -z.im, z.norm}};
}

/// By de Moivre's formula, for a w other than zero.
closed_roots roots_of_order(const closed_root& w, long n) {
  if (n == 2) return square_roots(w);
  const int side = proved_sign(w.im);
  const formula size = side == 0 ? magnitude(w.re) : denested_root(w.norm);
  const formula cosine =
      side == 0 ? proved_sign(w.re) : part_named(w.re * inverse(size, theorem::known_nonzero));
  const formula radius = part_named(side == 0 ? real_root(size, n) : real_root(w.norm, 2 * n));
  closed_roots all;
  for (long k = 0; k < n; ++k) {
    const long turn = side < 0 ? -1 : 1;
    const arc own{rational(2 * k * turn, n), rational(turn, n), cosine};
    all.push_back({radius * cos(own), radius * sin(own), radius * radius, {{radius, own}}});
  }
  return all;
}

/// The roots of `h - w`, for a monic cubic h that is no shifted power, by Cardano's formula.
closed_roots cubic_preimages(const real_polynomial& h, const closed_root& w) {
  const scalar mean = -h[2] / 3;
  const real_polynomial centred = compose(h, real_polynomial::with_zero(-mean));
  const scalar third = centred[1] / 3;
  const closed_root middle = shifted_by(w, -centred[0]) * closed_root{scalar(rational(1, 2))};
  const closed_root cube = middle + square_roots(shifted_by(middle * middle, pow(third, 3)))[0];
  closed_roots all;
  for (const closed_root& u : roots_of_order(cube, 3)) {
    const auto& [radius, turn] = *u.polar;
    const formula other = third * inverse(radius, theorem::known_nonzero);
    all.push_back(
        {mean + part_named(radius - other) * cos(turn), part_named(radius + other) * sin(turn)});
  }
  return all;
}

template <class Preimages>
closed_roots over_roots_of(const real_polynomial& outer, const Preimages& preimages) {
  closed_roots all;
  for (const closed_root& w : closed_roots_of(outer)) {
    for (closed_root& z : preimages(w)) all.push_back(std::move(z));
  }
  return all;
}

/// Each factor extends a copy of the field, so that no root is burdened with another's radicals.
closed_roots in_radicals(const real_polynomial& p, number_field field) {
  const auto kept = [](const scalar& x) {
    return degree(x.field()) > limits::radical_field ? held(x, 'c') : formula(x);
  };
  if (p.degree() == 1) return {{kept(-p[0])}};
  const std::vector<real_polynomial> parts = split_by_radicals(p, field);
  if (parts.size() == 1) {
    const formula centre = kept(-p[1] / 2);
    const formula rise = denested_root(kept(p[0]) - centre * centre);
    return {{centre, rise, kept(p[0])}, {centre, -rise, kept(p[0])}};
  }
  closed_roots all;
  for (const real_polynomial& part : parts) {
    for (closed_root& z : in_radicals(part, field)) all.push_back(std::move(z));
  }
  return all;
}

/// Where all roots have one size, a power of t may be a number modulo p, or a root of a quadratic.
closed_roots as_factor_of_binomial(const real_polynomial& p) {
  const long n = p.degree();
  long low = 1;
  while (is_zero(p[low])) ++low;
  if (is_zero(p[0]) || pow(p[0] * p[n - low] / p[low], n) != pow(p[0], 2 * low)) return {};
  const real_polynomial t = real_polynomial::with_zero(0);
  std::vector<real_polynomial> powers{real_polynomial::constant(1)};
  real_polynomial last = powers[0];
  for (long k = 1; k <= limits::binomial_growth * n; ++k) {
    last = last * t % p;
    if (last.degree() == 0) return roots_of_order({last[0]}, k);
    if (n <= limits::decomposed_degree) powers.push_back(last);
  }
  for (long k = 3; 2 * k < std::ssize(powers); ++k) {
    if (powers[k].degree() != powers[2 * k].degree()) continue;
    const scalar trace = powers[2 * k].leading() / powers[k].leading();
    const real_polynomial rest = powers[2 * k] - trace * powers[k];
    if (rest.degree() != 0) continue;
    return over_roots_of(real_polynomial({-rest[0], -trace, 1}),
                         [k](const closed_root& w) { return roots_of_order(w, k); });
  }
  return {};
}

closed_roots as_polynomial_in_power(const real_polynomial& p) {
  const scalar mean = -p[p.degree() - 1] / p.degree();
  const real_polynomial centred = compose(p, real_polynomial::with_zero(-mean));
  const long step = step_of_powers(centred);
  if (step < 2) return {};
  return over_roots_of(deflated(centred, step), [&](const closed_root& w) {
    closed_roots all = roots_of_order(w, step);
    for (closed_root& z : all) z = shifted_by(z, mean);
    return all;
  });
}

/// `p = t^n*g(t + c/t)`.
closed_roots as_reciprocal(const real_polynomial& p) {
  const long n = p.degree() / 2;
  if (p.degree() % 2 == 1 || !p[0].is_rational() || is_zero(p[0])) return {};
  const power_split size = extract_power(abs(p[0].as_rational()), n);
  for (const scalar& c : {scalar(size.outside), scalar(-size.outside)}) {
    real_polynomial rest = p;
    scalar_vector outer(n + 1);
    for (long k = n; k >= 0; --k) {
      outer[k] = rest[n + k];
      rest = rest - outer[k] * pow(real_polynomial({c, 0, 1}), k) *
                        pow(real_polynomial::with_zero(0), n - k);
    }
    if (rest.degree() >= 0) continue;
    return over_roots_of(real_polynomial(outer), [&](const closed_root& y) {
      const closed_root middle = y * closed_root{scalar(rational(1, 2))};
      closed_roots all = square_roots(shifted_by(middle * middle, -c));
      for (closed_root& z : all) z = middle + z;
      return all;
    });
  }
  return {};
}

/// The first three coefficients of p give the cubic, and the digits of p in that base give the
/// outer polynomial.
closed_roots as_polynomial_in_cubic(const real_polynomial& p) {
  const long n = p.degree() / 3;
  if (p.degree() % 3 != 0) return {};
  const scalar a = p[3 * n - 1] / n;
  const real_polynomial cubic({0, (p[3 * n - 2] - binomial(n, 2) * a * a) / n, a, 1});
  scalar_vector outer;
  for (real_polynomial rest = p; rest.degree() >= 0;) {
    const auto [quotient, digit] = divide_right(rest, cubic);
    if (digit.degree() > 0) return {};
    outer.push_back(digit[0]);
    rest = quotient;
  }
  return over_roots_of(real_polynomial(outer),
                       [&](const closed_root& w) { return cubic_preimages(cubic, w); });
}

/// An exact norm stays open only if it folds with the real part, or is short.
formula reusable_norm(const closed_root& z) {
  const exact_element* exact = z.norm.exact();
  if (exact == nullptr || z.re.exact() != nullptr || exact->is_rational())
    return part_named(z.norm);
  return held(*exact, 'c');
}

/// The root z of a sum `real_part(z)^2 + imag_part(z)^2`; else null.
const root_reference* root_in_norm(const formula& x) {
  if (x->kind != operation::sum || !is_zero(x->value) || x->weights != std::vector<rational>{1, 1})
    return nullptr;
  std::vector<const formula_node*> parts;
  for (const formula& term : x->operands) {
    if (term->kind != operation::product || term->operands[0].get() != term->operands[1].get() ||
        term->operands[0]->kind != operation::root_part || term->operands[0]->index != 1)
      return nullptr;
    parts.push_back(term->operands[0].get());
  }
  const bool is_one_root =
      parts[0]->root.roots == parts[1]->root.roots && parts[0]->root.index == parts[1]->root.index;
  return is_one_root && parts[0]->imaginary != parts[1]->imaginary ? &parts[0]->root : nullptr;
}

}  // namespace

closed_roots closed_roots_of(const real_polynomial& p) {
  if (has_symbols(p) || degree(field_of(p)) > limits::radical_field) return {};
  try {
    if (p.degree() <= 4) return in_radicals(p, number_field(field_of(p)));
    closed_roots found = as_factor_of_binomial(p);
    for (const auto method : {as_polynomial_in_power, as_reciprocal, as_polynomial_in_cubic}) {
      if (found.empty() && p.degree() <= limits::decomposed_degree) found = method(p);
    }
    return found;
  } catch (const limit_error&) {
    return {};
  } catch (const undecided&) {
    return {};
  }
}

const closed_root* root_closer::closed(const root_reference& root) {
  const auto [entry, is_new] = chosen_.try_emplace({root.roots.get(), root.index});
  if (!is_new) return entry->second;
  if (!candidates_.contains(root.roots)) {
    candidates_[root.roots] = closed_roots_of(root.roots->polynomial());
    for (closed_root& z : candidates_[root.roots]) z.norm = reusable_norm(z);
  }
  std::vector<const closed_root*> left;
  for (const closed_root& z : candidates_[root.roots]) left.push_back(&z);
  // One of them is the root, so it is the one that no interval tells from it.
  for (long bits = limits::initial_precision; left.size() > 1 && bits <= limits::constant_precision;
       bits *= 2) {
    approximator numbers(bits);
    const complex_ball own = root.enclose(bits);
    std::erase_if(left, [&](const closed_root* z) {
      return !own.re.overlaps(numbers.enclose(z->re)[0]) ||
             !own.im.overlaps(numbers.enclose(z->im)[0]);
    });
  }
  return entry->second = left.size() == 1 ? left[0] : nullptr;
}

formula root_closer::image::whole() const {
  if (exponent == 0) return value;
  return (exponent > 0 ? root->im : inverse(root->im, theorem::known_nonzero)) * value;
}

formula root_closer::slope_of_power(const closed_root& z, long n) {
  std::vector<formula>& all = slopes_.try_emplace(&z, std::vector<formula>{0, 1}).first->second;
  while (std::ssize(all) <= n)
    all.push_back(part_named(2 * z.re * all.back() - z.norm * all[all.size() - 2]));
  return all[n];
}

root_closer::image root_closer::part_of_power(const closed_root& z, long n, bool imaginary) {
  if (z.polar) {
    const auto& [radius, turn] = *z.polar;
    const arc own{n * turn.turns, n * turn.multiple, turn.cosine};
    return {power(radius, n, formula(1)) * (imaginary ? sin(own) : cos(own))};
  }
  if (is_zero(z.im)) return {imaginary ? 0 : part_named(power(z.re, n, formula(1)))};
  if (imaginary) return {slope_of_power(z, n), &z, 1};
  return {part_named(z.re * slope_of_power(z, n) - z.norm * slope_of_power(z, n - 1))};
}

root_closer::image root_closer::rebuild(const formula& x) {
  if (x->kind == operation::root_part) {
    const closed_root* z = closed(x->root);
    return z == nullptr ? image{x} : part_of_power(*z, x->index, x->imaginary);
  }
  if (const root_reference* root = root_in_norm(x); root != nullptr && closed(*root) != nullptr)
    return {closed(*root)->norm};
  std::vector<image> parts;
  parts.reserve(x->operands.size());
  for (const formula& operand : x->operands) parts.push_back(images_.at(operand.get()).second);
  const auto is_unchanged = [](const image& part, const formula& operand) {
    return part.exponent == 0 && part.value.get() == operand.get();
  };
  if (std::equal(parts.begin(), parts.end(), x->operands.begin(), is_unchanged)) return {x};
  std::optional<image> result = left_aside(x, parts);
  std::vector<formula> operands;
  operands.reserve(parts.size());
  for (const image& part : parts) operands.push_back(result ? part.value : part.whole());
  if (!result) result.emplace();
  // Further steps would mix the coordinates of an exact factor with other radicals.
  const bool is_exact_factor =
      x->kind == operation::named && x->letter == 'h' && operands[0].exact() != nullptr;
  result->value = is_exact_factor ? held(*operands[0].exact(), 'h') : rebuilt(x, operands);
  return *result;
}

std::optional<root_closer::image> root_closer::left_aside(const formula& x,
                                                          const std::vector<image>& parts) {
  image all;
  for (const image& part : parts) {
    if (part.exponent == 0) continue;
    if (all.root != nullptr && all.root != part.root) return std::nullopt;
    all = {{}, part.root, all.exponent + part.exponent};
  }
  if (x->kind == operation::inverse) return image{{}, all.root, -all.exponent};
  if (x->kind == operation::product && std::abs(all.exponent) < 2) return all;
  const auto is_alike = [&](const image& part) { return part.exponent == parts[0].exponent; };
  const bool is_linear = x->kind == operation::sum
                             ? is_zero(x->value)
                             : x->kind == operation::named && x->letter != 'h' && !x->trace;
  if (!is_linear || !std::all_of(parts.begin(), parts.end(), is_alike)) return std::nullopt;
  return image{{}, all.root, parts[0].exponent};
}

formula root_closer::operator()(const formula& x) {
  if (!x->has_roots) return x;
  visit_bottom_up(
      x, [&](const formula& part) { return images_.contains(part.get()); },
      [&](const formula& part) { images_.emplace(part.get(), std::pair(part, rebuild(part))); });
  return images_.at(x.get()).second.whole();
}

}  // namespace skewfactor::core
