#include "libfactor/roots/isolation.h"
#include <skewfactor/errors.h>
#include <algorithm>
#include "libfactor/base/limits.h"

namespace skewfactor::core {
namespace {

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
std::vector<acb_value> iterate(const isolated_roots::polynomial& p,
                               const std::vector<complex_ball>& start, long accuracy) {
  std::vector<acb_value> roots(p.degree);
  for (std::size_t n = 0; n < start.size(); ++n) roots[n] = start[n].to_acb();
  bool started = !start.empty();
  for (long precision = accuracy + limits::initial_precision;; precision *= 2, started = true) {
    acb_poly_value enclosed;
    for (long n = p.degree; n >= 0; --n) {
      const complex_ball c{p.coefficient(n, precision), {}};
      acb_poly_set_coeff_acb(enclosed.get(), n, c.to_acb().get());
    }
    std::vector<acb_value> guess = roots;
    for (acb_value& z : guess) started = started && acb_is_finite(z.get()) != 0;
    const long isolated =
        acb_poly_find_roots(block(roots), enclosed.get(), started ? block(guess) : nullptr,
                            4 * p.degree + std::min(precision, limits::root_iterations), precision);
    const auto accurate = [&](const acb_value& z) {
      return acb_rel_one_accuracy_bits(z.get()) >= accuracy;
    };
    if (isolated == p.degree && std::all_of(roots.begin(), roots.end(), accurate)) return roots;
    if (p.is_transcendental && precision > 4 * std::max(accuracy, limits::constant_precision)) {
      throw undecided("two transcendental roots cannot be told apart");
    }
  }
}

}  // namespace

isolated_roots::isolated_roots(polynomial p) : polynomial_(std::move(p)) {
  balls_ = isolate(precision_);
}

void isolated_roots::renumber(const std::vector<std::size_t>& order) {
  const std::vector<complex_ball> before = balls_;
  for (std::size_t n = 0; n < order.size(); ++n) balls_[n] = before[order[n]];
}

std::vector<complex_ball> isolated_roots::isolate(long precision) const {
  std::vector<acb_value> found(polynomial_.degree);
  if (balls_.empty() && polynomial_.whole) {
    arb_fmpz_poly_complex_roots(block(found), polynomial_.whole->get(), 0, precision);
  } else {
    found = iterate(polynomial_, balls_, precision);
  }
  std::vector<complex_ball> result;
  result.reserve(found.size());
  for (const acb_value& z : found) {
    // Rounding must not widen the balls, or they might meet.
    result.push_back(complex_ball::from(z.get(), std::max(precision, acb_bits(z.get()))));
  }
  return result;
}

void isolated_roots::refine(long precision) {
  while (precision_ < precision) {
    const long wanted = std::min(precision, limits::refinement_growth * precision_);
    for (long attempt = wanted; precision_ < wanted; attempt *= 2) {
      std::vector<complex_ball> renumbered(size());
      std::size_t matched = 0;
      for (const complex_ball& z : isolate(attempt)) {
        if (const auto index = only_overlap(balls_, z)) {
          renumbered[*index] = z;
          ++matched;
        }
      }
      if (matched < size()) continue;
      balls_ = std::move(renumbered);
      precision_ = attempt;
    }
  }
}

std::optional<std::size_t> isolated_roots::find(const std::function<complex_ball(long)>& locate) {
  for (long precision = limits::initial_precision;; precision *= 2) {
    const complex_ball z = locate(precision);
    refine(precision);
    if (const auto index = only_overlap(balls_, z)) return index;
    const auto meets = [&](const complex_ball& w) { return w.overlaps(z); };
    if (std::none_of(balls_.begin(), balls_.end(), meets)) return std::nullopt;
  }
}

}  // namespace skewfactor::core
