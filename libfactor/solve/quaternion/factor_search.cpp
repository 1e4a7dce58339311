#include "libfactor/solve/quaternion/factor_search.h"

#include <set>

#include "libfactor/base/limits.h"
#include "libfactor/solve/quaternion/route_follower.h"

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

}  // namespace

factor_search::factor_search(const algebra_table& algebra, const polynomial& p,
                             const search_context& ctx, const std::vector<closed_polynomial>& order)
    : algebra_(algebra),
      degree_(p.degree()),
      form_(normalize(algebra, p, ctx).value()),
      real_part_(real_factor(form_.monic)),
      rest_(divide_right(form_.monic, from_real(real_part_)).quotient),
      spectrum_(real_part_, coordinate(norm(rest_), 0), search_field(rest_, field_of(p)), ctx,
                &algebra),
      classes_(form_.classes_of(order, spectrum_)),
      lattice_(algebra, rest_, spectrum_, priority_for(classes_)) {}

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
  rational positions = 1;
  for (const real_prime& p : spectrum_.primes()) {
    positions = positions * (p.in_norm + 1) * binomial(p.in_real_factor + 2, 2);
  }
  return positions <= limits::counted_positions || !classes_.empty();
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
  if (lattice_.has_open_questions()) return {status::partial, result.results, why::undecided_step};
  if (!result.results && !is_infinite) {
    return {status::partial, std::nullopt, why::uncounted_divisors};
  }
  if (!exists) {
    const std::vector<step_note> failures = dead_ends();
    result.cause = form_.for_input(
        failures.empty() ? reason(why::no_element_of_norm)
                         : reason(why::because_of_steps, reason(why::no_order_works), failures));
  }
  return result;
}

solution factor_search::follow(const route& way, std::vector<step_note>* steps) {
  route_follower follower(form_.frame, degree_, spectrum_, lattice_, steps);
  for (const move& step : way) follower.make(step);
  return follower.take_result();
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
