#include "libfactor/scalar/root_set.h"

#include <skewfactor/errors.h>

#include <numeric>
#include "libfactor/scalar/constant.h"
#include "libfactor/scalar/observer.h"

namespace skewfactor::core {
namespace {

/// FLINT objects in one block of memory, as the root finders want them.
template <class Value>
auto* block(std::vector<Value>& values) {
  static_assert(sizeof(Value) == sizeof(*values.front().get()));
  return values.front().get();
}

/// The only ball that meets z, if there is just one.
std::optional<std::size_t> only_overlap(const std::vector<complex_ball>& balls,
                                        const complex_ball& z) {
  std::optional<std::size_t> found;
  for (std::size_t n = 0; n < balls.size(); ++n) {
    if (!balls[n].overlaps(z)) continue;
    if (found) return std::nullopt;
    found = n;
  }
  return found;
}

/// Durand-Kerner iteration from `start`, at rising precision until every root is alone in a
/// ball of the accuracy asked for.
std::vector<acb_value> iterate(const real_polynomial& p, const std::vector<complex_ball>& start,
                               long accuracy) {
  std::vector<acb_value> roots(p.degree());
  for (std::size_t n = 0; n < start.size(); ++n) roots[n] = start[n].to_acb();
  bool started = !start.empty();
  for (long precision = accuracy + initial_precision;; precision *= 2, started = true) {
    acb_poly_value enclosed;
    for (long n = p.degree(); n >= 0; --n) {
      const complex_ball c{enclose(p[n], precision), {}};
      acb_poly_set_coeff_acb(enclosed.get(), n, c.to_acb().get());
    }
    std::vector<acb_value> guess = roots;
    for (acb_value& z : guess) started = started && acb_is_finite(z.get()) != 0;
    const long isolated =
        acb_poly_find_roots(block(roots), enclosed.get(), started ? block(guess) : nullptr,
                            4 * p.degree() + std::min(precision, 4096L), precision);
    const auto accurate = [&](const acb_value& z) {
      return acb_rel_one_accuracy_bits(z.get()) >= accuracy;
    };
    if (isolated == p.degree() && std::all_of(roots.begin(), roots.end(), accurate)) return roots;
    if (has_symbols(p) && precision > 4 * std::max(accuracy, most_constant_bits)) {
      throw undecided("two transcendental roots cannot be told apart");
    }
  }
}

}  // namespace

root_set::root_set(const real_polynomial& p) : polynomial_(monic(p)) {
  const long n = polynomial_.degree();
  const scalar mean = -polynomial_[n - 1] / n;
  const real_polynomial centred = compose(polynomial_, real_polynomial::with_zero(-mean));
  centre_ = mean;
  for (long m = n - 1; m >= 0; m -= 2) {
    if (!is_zero(centred[m])) centre_.reset();
  }

  precision_ = initial_precision;
  roots_ = isolate(precision_);
  std::vector<std::size_t> order(size());
  std::iota(order.begin(), order.end(), 0);
  const auto real_end = std::stable_partition(
      order.begin(), order.end(), [&](std::size_t a) { return mirror_image(a, true) == a; });
  real_count_ = real_end - order.begin();
  const auto less = [&](std::size_t a, std::size_t b) { return a != b && precedes(a, b); };
  std::sort(order.begin(), real_end, less);
  std::sort(real_end, order.end(), less);
  std::vector<complex_ball> sorted;
  sorted.reserve(size());
  for (const std::size_t index : order) sorted.push_back(roots_[index]);
  roots_ = std::move(sorted);
}

std::vector<complex_ball> root_set::isolate(long precision) const {
  std::vector<acb_value> found(polynomial_.degree());
  if (roots_.empty() && is_rational(polynomial_)) {
    arb_fmpz_poly_complex_roots(block(found), to_integer_polynomial(polynomial_).get(), 0,
                                precision);
  } else {
    found = iterate(polynomial_, roots_, precision);
  }
  std::vector<complex_ball> result;
  result.reserve(found.size());
  for (const acb_value& z : found) {
    // Rounding must not widen the balls, or they might meet.
    result.push_back(complex_ball::from(z.get(), std::max(precision, acb_bits(z.get()))));
  }
  return result;
}

void root_set::refine(long precision) const {
  while (precision_ < precision) {
    const long wanted = std::min(precision, 8 * precision_);
    for (long attempt = wanted; precision_ < wanted; attempt *= 2) {
      std::vector<complex_ball> renumbered(size());
      std::size_t matched = 0;
      for (const complex_ball& z : isolate(attempt)) {
        if (const auto index = only_overlap(roots_, z)) {
          renumbered[*index] = z;
          ++matched;
        }
      }
      if (matched < size()) continue;
      roots_ = std::move(renumbered);
      precision_ = attempt;
    }
  }
}

complex_ball root_set::enclose(std::size_t index, long precision) const {
  refine(precision);
  const complex_ball& z = roots_[index];
  return {ball(z.re.get(), precision), index < real_count_ ? ball() : ball(z.im.get(), precision)};
}

std::optional<std::size_t> root_set::find(const std::function<complex_ball(long)>& locate) const {
  for (long precision = initial_precision;; precision *= 2) {
    const complex_ball z = locate(precision);
    refine(precision);
    if (const auto index = only_overlap(roots_, z)) return index;
    const auto meets = [&](const complex_ball& w) { return w.overlaps(z); };
    if (std::none_of(roots_.begin(), roots_.end(), meets)) return std::nullopt;
  }
}

std::size_t root_set::mirror_image(std::size_t index, bool in_real_axis) const {
  return *find([&](long precision) -> complex_ball {
    refine(precision);
    const complex_ball& z = roots_[index];
    if (in_real_axis) return {z.re, -z.im};
    return {core::enclose(2 * *centre_, precision) - z.re, z.im};
  });
}

std::optional<scalar> root_set::exact_real_part(std::size_t index) const {
  return centre_ && mirror_image(index, false) == index ? centre_ : std::nullopt;
}

bool root_set::precedes(std::size_t a, std::size_t b) const {
  // Intervals tell different real parts apart, but equal ones need a proof.
  constexpr long patience = 1024;
  std::optional<bool> same_real_part;
  for (long precision = precision_;; precision *= 2) {
    refine(precision);
    if (const int order = (roots_[b].re - roots_[a].re).sign()) return order > 0;
    if (!same_real_part) {
      if (mirror_image(a, true) == b || (exact_real_part(a) && exact_real_part(b))) {
        same_real_part = true;
      } else if (precision >= patience) {
        same_real_part = qqbar_cmp_re(to_qqbar(a).get(), to_qqbar(b).get()) == 0;
      }
    }
    const int rise = (roots_[b].im - roots_[a].im).sign();
    if (same_real_part.value_or(false) && rise != 0) return rise > 0;
  }
}

qqbar_value root_set::to_qqbar(std::size_t index) const {
  if (has_symbols(polynomial_)) throw undecided("two transcendental roots cannot be told apart");
  const real_polynomial norm = rational_norm(polynomial_, field_of(polynomial_));
  const real_polynomial squarefree = norm / gcd(norm, derivative(norm));
  std::vector<qqbar_value> candidates(squarefree.degree());
  qqbar_roots_fmpz_poly(block(candidates), to_integer_polynomial(squarefree).get(),
                        QQBAR_ROOTS_UNSORTED);
  for (long precision = initial_precision; candidates.size() > 1; precision *= 2) {
    refine(precision);
    std::erase_if(candidates, [&](const qqbar_value& x) {
      acb_value z;
      qqbar_get_acb(z.get(), x.get(), precision);
      return !complex_ball::from(z.get(), precision).overlaps(roots_[index]);
    });
  }
  return candidates.front();
}

root_reference numbered_root(const real_polynomial& p, std::size_t index) {
  const unobserved quiet;
  if (static_cast<long>(index) >= p.degree()) {
    throw input_error("rootof: a polynomial of degree " + std::to_string(p.degree()) +
                      " has no root number " + std::to_string(index) + "; they count from 0");
  }
  const std::vector<polynomial_power> parts = squarefree_decomposition(p);
  real_polynomial radical = real_polynomial::constant(1);
  for (const polynomial_power& part : parts) radical = radical * part.base;
  const auto roots = std::make_shared<root_set>(radical);
  if (radical.degree() == p.degree()) return {roots, index};

  std::vector<std::size_t> multiplicities(roots->size());
  for (const polynomial_power& part : parts) {
    const root_set own(part.base);
    for (std::size_t n = 0; n < own.size(); ++n) {
      multiplicities[*roots->find([&](long bits) { return own.enclose(n, bits); })] = part.exponent;
    }
  }
  std::size_t distinct = 0;
  while (index >= multiplicities[distinct]) index -= multiplicities[distinct++];
  return {roots, distinct};
}

}  // namespace skewfactor::core
