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

/// Exact where that keeps the field small, so that further steps fold.
formula denested_root(const formula& x) {
  if (x.exact() == nullptr || degree(x.exact()->field()) > limits::radical_field)
    return part_named(sqrt(x));
  return number_field(x.exact()->field()).sqrt((*x.exact())[0]);
}

closed_roots square_roots(const closed_root& w) {
  const int side = proved_sign(w.im);
  closed_root z{0};
  if (side == 0) {
    const int own = proved_sign(w.re);
    if (own == 0) return {z};
    (own > 0 ? z.re : z.im) = denested_root(own * w.re);
    z.norm = own * w.re;
  } else {
    z.norm = denested_root(w.norm);
    z.re = part_named(sqrt(halved(z.norm + w.re)));
    z.im = side * part_named(sqrt(halved(z.norm - w.re)));
  }
  return {z, {-z.re, -z.im, z.norm}};
}

/// By de Moivre's formula, for a w other than zero.
closed_roots roots_of_order(const closed_root& w, long n) {
  if (n == 2) return square_roots(w);
  const int side = proved_sign(w.im);
  const formula size = side == 0 ? proved_sign(w.re) * w.re : denested_root(w.norm);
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

closed_roots in_radicals(const real_polynomial& p) {
  number_field field(field_of(p));
  closed_roots all;
  for (const real_polynomial& f : real_factors_in_radicals(p, field)) {
    const auto kept = [&](const scalar& x) {
      return degree(x.field()) > limits::radical_field ? held(x, 'c') : formula(x);
    };
    if (f.degree() == 1) {
      all.push_back({kept(-f[0])});
      continue;
    }
    const formula centre = kept(-f[1] / 2);
    const formula rise = denested_root(kept(f[0]) - centre * centre);
    for (const long side : {1, -1}) all.push_back({centre, side * rise, kept(f[0])});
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

closed_root power_of(const closed_root& z, long n) {
  if (n == 1) return z;
  if (!z.polar) {
    const closed_root lower = power_of(z, n / 2);
    const closed_root whole = n % 2 == 0 ? lower * lower : lower * lower * z;
    return {part_named(whole.re), part_named(whole.im)};
  }
  const auto& [radius, turn] = *z.polar;
  const formula size = power(radius, n, formula(1));
  const arc own{n * turn.turns, n * turn.multiple, turn.cosine};
  return {size * cos(own), size * sin(own)};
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
    if (p.degree() <= 4) return in_radicals(p);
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
  if (!candidates_.contains(root.roots))
    candidates_[root.roots] = closed_roots_of(root.roots->polynomial());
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

formula root_closer::rebuild(const formula& x) {
  if (x->kind == operation::root_part) {
    const closed_root* z = closed(x->root);
    if (z == nullptr) return x;
    const closed_root power = power_of(*z, x->index);
    const formula& part = x->imaginary ? power.im : power.re;
    return z->polar ? part : part_named(part);
  }
  if (const root_reference* root = root_in_norm(x); root != nullptr && closed(*root) != nullptr)
    return part_named(closed(*root)->norm);
  std::vector<formula> operands;
  bool changes = false;
  for (const formula& operand : x->operands) {
    operands.push_back(images_.at(operand.get()).second);
    changes = changes || operands.back().get() != operand.get();
  }
  return changes ? rebuilt(x, operands) : x;
}

formula root_closer::operator()(const formula& x) {
  if (!x->has_roots) return x;
  visit_bottom_up(
      x, [&](const formula& part) { return images_.contains(part.get()); },
      [&](const formula& part) { images_.emplace(part.get(), std::pair(part, rebuild(part))); });
  return images_.at(x.get()).second;
}

}  // namespace skewfactor::core
