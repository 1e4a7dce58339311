#include "libfactor/solve/clifford/clifford_search.h"

#include "libfactor/base/limits.h"
#include "libfactor/solve/clifford/class_step.h"

namespace skewfactor::core {

clifford_search::clifford_search(normal_form form, const involution& star,
                                 const std::vector<closed_polynomial>& order,
                                 const search_context& ctx)
    : form_(std::move(form)),
      star_(star),
      norm_(coordinate(norm(form_.monic, star), 0)),
      is_squarefree_(is_squarefree(norm_)),
      spectrum_(real_polynomial::constant(1), norm_, field_of(form_.monic), ctx),
      order_(form_.classes_of(order, spectrum_)),
      root_{to_closed(form_.monic), position(spectrum_.primes().size())} {}

clifford_search::node* clifford_search::node_for(closed_polynomial rest, const position& at) {
  // A quotient that is invertible modulo the norm of its divisor is determined by that norm.
  const std::optional<polynomial> exact = to_exact(rest);
  for (node& known : nodes_[at]) {
    if (is_squarefree_) return &known;
    const std::optional<polynomial> other = to_exact(known.rest);
    if (exact && other && compatible(field_of(*exact), field_of(*other)) && *exact == *other)
      return &known;
  }
  return &nodes_[at].emplace_back(node{std::move(rest), at});
}

void clifford_search::add_edges(node& from, const prime_pair& pair, const position& next) {
  const quadratic& m = spectrum_.quadratic_of(pair);
  const auto add = [&](const formula& h, bool is_generic) {
    from.edges->push_back({pair, is_generic, h, node_for(remove_right_factor(from.rest, h), next)});
  };
  if (from.rest.degree() == 1) return add(named(-from.rest[0], 'h'), true);
  const remainder r = reduce(from.rest, m);
  // The norm of the remainder is a multiple of m, so its zero has the norm m.
  if (numbers_.proves_invertible(r.slope, spectrum_.context()))
    return add(named(right_zero(r, theorem::known_nonzero), 'h'), true);
  const std::optional<polynomial> rest = to_exact(from.rest);
  const std::optional<polynomial> modulus = to_exact(m.polynomial());
  if (!rest || !modulus || !compatible(field_of(*rest), field())) {
    omission_ = why::remainder_field_too_large;
    return;
  }
  const class_step step(*form_.frame.algebra, star_, *rest, coordinate(*modulus, 0),
                        number_field(larger(field_of(*rest), field()), spectrum_.context()));
  if (step.family && from.rest.degree() == 2) {
    has_families_ = true;
    from.edges->push_back({pair, false, {}, nullptr, step.family});
    return;
  }
  if (step.family) omission_ = why::early_family;
  if (!step.is_complete) omission_ = why::unsolved_quadrics;
  if (step.points.empty() && step.is_complete) {
    failures_.push_back({m.polynomial(), why::singular_without_zero, r.polynomial()});
  }
  for (const exact_element& h : step.points) add(h, false);
}

const std::vector<clifford_search::edge>& clifford_search::edges_of(node& from) {
  if (from.edges) return *from.edges;
  from.edges.emplace();
  const long level = form_.monic.degree() - from.rest.degree();
  for (const auto& [step, next] : moves_from(from.at, spectrum_, false)) {
    if (order_.empty() || order_[level] == step.primes) add_edges(from, step.primes, next);
  }
  return *from.edges;
}

rational clifford_search::count_from(node& from) {
  if (from.rest.degree() == 0) return 1;
  if (!from.count) {
    rational count;
    for (const edge& step : edges_of(from))
      count = count + (step.family ? 1 : count_from(*step.next));
    from.count = count;
  }
  return *from.count;
}

summary clifford_search::summarize(bool thorough) {
  rational divisors = 1;
  for (const real_prime& p : spectrum_.primes()) divisors = divisors * (p.in_norm + 1);
  if (!thorough && order_.empty() && divisors > limits::counted_divisors && results()(nullptr)) {
    return {status::partial, std::nullopt, why::uncounted_divisors};
  }
  const rational count = count_from(root_);
  if (omission_) return {status::partial, count, omission_};
  if (count != 0) return {has_families_ ? status::infinite : status::finite, count};
  return {status::none, count,
          form_.for_input({why::because_of_steps, reason(why::no_order_works), failures_})};
}

solution clifford_search::result_on(const std::vector<const edge*>& path, const node& last,
                                    std::vector<step_note>* steps) const {
  solution result = form_.frame;
  std::vector<quadratic> classes;
  const auto add_class = [&](const prime_pair& pair) {
    classes.push_back(spectrum_.quadratic_of(pair));
    if (result.algebra->is_conformal() && star_.is_conjugation())
      result.classes.push_back({classes.back().centre(), sign_of_vector_norm(pair, spectrum_)});
  };
  std::vector<why> remarks;
  for (auto step = path.rbegin(); step != path.rend(); ++step) {
    if ((*step)->family) {
      result.values.resize(2);
      (*step)->family(result, spectrum_.context());
      result.values[1] = named(result.values[1], 'h');
      result.values[0] = -last.rest[1] - result.values[1];
      const position end = after(last.at, {move_kind::fixed, (*step)->primes}, spectrum_);
      add_class(moves_from(end, spectrum_, false).front().first.primes);
      remarks.emplace_back(why::last_factor);
    } else {
      result.values.push_back((*step)->zero);
    }
    add_class((*step)->primes);
    remarks.emplace_back((*step)->is_generic ? why::invertible_slope : why::singular_step);
  }
  if (steps != nullptr) *steps = steps_of(root_.rest, result.values, classes, remarks);
  return result;
}

solution_cursor clifford_search::results() {
  // The nodes on the way, each with the number of its edges that were taken.
  return [this, alive = shared_from_this(),
          way = std::vector<std::pair<node*, std::size_t>>{{&root_, 0}}](
             std::vector<step_note>* steps) mutable -> std::optional<solution> {
    while (!way.empty()) {
      node& here = *way.back().first;
      if (here.count == 0 || way.back().second == edges_of(here).size()) {
        count_from(here);
        way.pop_back();
        continue;
      }
      const edge& step = edges_of(here)[way.back().second++];
      if (!step.family && step.next->rest.degree() > 0) {
        way.emplace_back(step.next, 0);
        continue;
      }
      std::vector<const edge*> path;
      path.reserve(way.size());
      for (const auto& [visited, taken] : way) path.push_back(&(*visited->edges)[taken - 1]);
      return result_on(path, here, steps);
    }
    return std::nullopt;
  };
}

}  // namespace skewfactor::core
