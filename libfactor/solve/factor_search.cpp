#include "libfactor/solve/factor_search.h"

#include <skewfactor/errors.h>

#include <set>

#include "libfactor/algebra/formula_writer.h"
#include "libfactor/solve/route_follower.h"

namespace skewfactor::core {
namespace {

/// The primes by their first use, so that the lattice takes the same way as the route.
std::vector<std::size_t> priority_for(const std::vector<prime_pair>& classes) {
  std::vector<std::size_t> priority;
  for (const prime_pair& pair : classes) {
    for (const std::size_t p : {pair.first, pair.second}) {
      if (std::find(priority.begin(), priority.end(), p) == priority.end()) priority.push_back(p);
    }
  }
  return priority;
}

bool proportional(const closed_polynomial& p, const closed_polynomial& q) {
  if (p.degree() != q.degree()) return false;
  for (long n = 0; n < p.degree(); ++n) {
    if (!equal(p[n] * q.leading(), q[n] * p.leading())) return false;
  }
  return true;
}

}  // namespace

factor_search::normal_form factor_search::normalize(const algebra_table& algebra,
                                                    const polynomial& p) {
  solution frame;
  frame.algebra = &algebra;
  polynomial searched = p;
  // A leading zero divisor is a root of the norm at infinity. Moving a point that is no root
  // there makes the leading coefficient invertible.
  for (long n = 0; !try_inverse(searched.leading()) || searched.degree() < p.degree(); ++n) {
    frame.pivot = small_integer(n);
    searched = reparametrize(p, {*frame.pivot, 1, 1, 0});
  }
  frame.leading = searched.leading();
  searched = monic(searched);
  const real_polynomial real_part = real_factor(searched);
  return {frame, real_part, divide_right(searched, from_real(real_part)).quotient};
}

factor_search::factor_search(const algebra_table& algebra, const polynomial& p,
                             const std::vector<closed_polynomial>& order)
    : algebra_(algebra),
      degree_(p.degree()),
      order_(order),
      form_(normalize(algebra, p)),
      spectrum_(form_.real_part, coordinate(norm(form_.rest), 0),
                search_field(form_.rest, field_of(p))),
      classes_(classes_of(order)),
      lattice_(algebra, form_.rest, spectrum_, priority_for(classes_)) {}

closed_polynomial factor_search::norm_factor(const prime_pair& pair) const {
  const quadratic& m = spectrum_.quadratic_of(pair);
  if (!form_.frame.pivot) return m.polynomial();
  return compose(closed_polynomial({1, -m.trace(), m.norm()}),
                 closed_polynomial::with_zero(*form_.frame.pivot));
}

std::vector<closed_polynomial> factor_search::norm_factors() const {
  std::vector<closed_polynomial> factors;
  std::optional<std::size_t> single;
  for (std::size_t p = 0; p < spectrum_.primes().size(); ++p) {
    const real_prime& prime = spectrum_.primes()[p];
    for (long n = 0; n < 2 * prime.in_real_factor + prime.in_norm; ++n) {
      if (prime.degree == 1 && !single) {
        single = p;
      } else {
        factors.push_back(norm_factor({std::exchange(single, std::nullopt).value_or(p), p}));
      }
    }
  }
  return {factors.rbegin(), factors.rend()};
}

std::vector<prime_pair> factor_search::classes_of(
    const std::vector<closed_polynomial>& order) const {
  if (order.empty()) return {};
  if (order.size() != degree_) {
    throw input_error("the order names " + std::to_string(order.size()) +
                      " quadratics, but the polynomial has " + std::to_string(degree_) +
                      " factors");
  }
  const std::vector<real_prime>& primes = spectrum_.primes();
  std::vector<long> left;
  left.reserve(primes.size());
  for (const real_prime& p : primes) left.push_back(2 * p.in_real_factor + p.in_norm);
  const auto take = [&](const closed_polynomial& wanted) -> prime_pair {
    for (std::size_t a = 0; a < primes.size(); ++a) {
      for (std::size_t b = a; b < (primes[a].degree == 2 ? a + 1 : primes.size()); ++b) {
        if (!proportional(wanted, norm_factor({a, b}))) continue;
        --left[a];
        if (primes[a].degree == 1) --left[b];
        if (left[a] >= 0 && left[b] >= 0) return {a, b};
      }
    }
    throw input_error("the quadratics of the order do not multiply to the norm: " +
                      formula_writer({10}).text(wanted) + " does not fit");
  };
  std::vector<prime_pair> classes;
  std::transform(order.rbegin(), order.rend(), std::back_inserter(classes), take);
  return classes;
}

std::vector<std::pair<move, position>> factor_search::moves(const position& from,
                                                            std::size_t level) const {
  auto all = moves_from(from, spectrum_, algebra_.is_definite());
  if (!classes_.empty()) {
    std::erase_if(all, [&](const auto& option) { return option.first.primes != classes_[level]; });
  }
  return all;
}

bool factor_search::is_admitted(const position& at) {
  return lattice_.admits(at.followed, degree_of(at.pending, spectrum_));
}

bool factor_search::leads_to_end(const position& from, std::size_t level) {
  if (level == degree_ || (algebra_.is_definite() && classes_.empty())) return true;
  if (const auto known = ends_.find(from); known != ends_.end()) return known->second;
  bool found = false;
  if (is_admitted(from)) {
    for (const auto& [step, next] : moves(from, level)) {
      found = found || leads_to_end(next, level + 1);
    }
  }
  return ends_[from] = found;
}

bool factor_search::leads_to_family(const position& from, std::size_t level) {
  if (level == degree_ || !leads_to_end(from, level)) return false;
  if (const auto known = families_.find(from); known != families_.end()) return known->second;
  const auto options = moves(from, level);
  bool found = false;
  for (const auto& [step, next] : options) {
    found = found || (step.has_parameters() && leads_to_end(next, level + 1));
  }
  for (const auto& [step, next] : options) found = found || leads_to_family(next, level + 1);
  return families_[from] = found;
}

rational factor_search::count_from(const position& from, std::size_t level) {
  if (level == degree_) return 1;
  if (const auto known = counts_.find(from); known != counts_.end()) return known->second;
  rational count;
  if (is_admitted(from)) {
    for (const auto& [step, next] : moves(from, level)) count = count + count_from(next, level + 1);
  }
  return counts_[from] = count;
}

bool factor_search::may_have_families() const {
  const auto first = moves_from(start(), spectrum_, algebra_.is_definite());
  return std::any_of(first.begin(), first.end(),
                     [](const auto& option) { return option.first.has_parameters(); });
}

bool factor_search::is_cheap_to_count() const {
  constexpr long most_positions = 1L << 13;
  rational positions = 1;
  for (const real_prime& p : spectrum_.primes()) {
    positions = positions * (p.in_norm + 1) * binomial(p.in_real_factor + 2, 2);
  }
  return positions <= most_positions || !classes_.empty();
}

summary factor_search::summarize(bool thorough) {
  summary result;
  const bool exists = !is_empty();
  const bool is_infinite = may_have_families() && leads_to_family(start(), 0);
  const auto& primes = spectrum_.primes();
  const bool has_no_real_roots = primes.back().degree == 2;
  if (classes_.empty() &&
      (algebra_.is_definite() || (lattice_.is_complete() && has_no_real_roots))) {
    result.results = count_definite_routes(spectrum_);
  } else if (!exists || thorough || (is_cheap_to_count() && !is_infinite)) {
    result.results = count_from(start(), 0);
  }
  result.status = !exists ? status::none : is_infinite ? status::infinite : status::finite;
  if (lattice_.has_open_questions()) return {status::partial, result.results, undecided_step};
  if (!result.results && !is_infinite) {
    return {status::partial, std::nullopt,
            "there are finitely many, but not all divisors of the norm were searched, which takes "
            "time exponential in the degree; ask for the count or for all results"};
  }
  if (!exists) {
    const std::vector<step_note> failures = dead_ends();
    result.reason = failures.empty()
                        ? "no element of this algebra has one of the given quadratics as its norm"
                        : "every order of the norm's quadratic factors meets a remainder without a "
                          "right zero: " +
                              describe(failures);
    if (form_.frame.pivot) {
      result.reason += "; the quadratics and remainders are those of t^" + std::to_string(degree_) +
                       "*P(" + form_.frame.pivot->as_rational().text() + " + 1/t), made monic";
    }
  }
  return result;
}

solution factor_search::follow(const route& way, std::vector<step_note>* steps) {
  route_follower follower(form_.frame, degree_, spectrum_, lattice_, steps);
  for (const move& step : way) follower.make(step);
  solution result = follower.take_result();
  result.derive = [&algebra = algebra_, order = order_, way](const polynomial& p) {
    return factor_search(algebra, p, order).follow_if_possible(way);
  };
  return result;
}

std::optional<solution> factor_search::follow_if_possible(const route& way) {
  if (way.size() != degree_) return std::nullopt;
  position at = start();
  for (std::size_t level = 0; level < degree_; ++level) {
    const auto options = moves(at, level);
    const auto chosen = std::find_if(options.begin(), options.end(), [&](const auto& option) {
      return option.first == way[level];
    });
    if (chosen == options.end() || !is_admitted(chosen->second)) return std::nullopt;
    at = chosen->second;
  }
  return follow(way, nullptr);
}

solution_cursor factor_search::results() {
  // For each level so far, the moves that are still to be tried, the next one last.
  std::vector<std::vector<std::pair<move, position>>> untried(1);
  untried[0] = moves(start(), 0);
  std::reverse(untried[0].begin(), untried[0].end());
  return [this, alive = shared_from_this(), untried,
          way = route()](std::vector<step_note>* steps) mutable -> std::optional<solution> {
    while (!untried.empty()) {
      if (untried.back().empty()) {
        untried.pop_back();
        continue;
      }
      const std::pair<move, position> option = std::move(untried.back().back());
      untried.back().pop_back();
      if (!leads_to_end(option.second, untried.size())) continue;
      way.resize(untried.size());
      way.back() = option.first;
      if (way.size() == degree_) return follow(way, steps);
      untried.push_back(moves(option.second, way.size()));
      std::reverse(untried.back().begin(), untried.back().end());
    }
    return std::nullopt;
  };
}

std::vector<step_note> factor_search::dead_ends() {
  std::vector<step_note> failures;
  if (!is_empty()) return failures;
  std::set<position> seen;
  // The steps are explained in the variable of the search.
  solution frame = form_.frame;
  frame.pivot.reset();
  const std::function<void(const position&, std::size_t, route_follower&)> explore =
      [&](const position& from, std::size_t level, route_follower& here) {
        for (const auto& [step, next] : moves(from, level)) {
          if (!is_admitted(next)) {
            failures.push_back(here.explain_failure(step));
          } else if (seen.insert(next).second) {
            route_follower further = here;
            further.make(step);
            explore(next, level + 1, further);
          }
        }
      };
  route_follower follower(frame, degree_, spectrum_, lattice_, nullptr);
  explore(start(), 0, follower);
  return failures;
}

}  // namespace skewfactor::core
