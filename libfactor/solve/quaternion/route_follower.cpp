#include "libfactor/solve/quaternion/route_follower.h"

#include "libfactor/base/limits.h"
#include "libfactor/formula/flip.h"

namespace skewfactor::core {

route_follower::route_follower(solution frame, std::size_t degree, const spectrum& primes,
                               divisor_lattice& lattice, std::vector<step_note>* steps)
    : result_(std::move(frame)),
      remaining_(degree),
      spectrum_(primes),
      lattice_(lattice),
      steps_(steps),
      position_(primes.primes().size()) {
  result_.values.resize(degree);
}

const closed_polynomial& route_follower::multiplied_out() {
  if (!rest_) rest_ = *lattice_.quotient(position_.followed);
  for (const left_behind& factor : word_) {
    rest_ = (*rest_ * closed_polynomial::with_zero(factor.zero)).map([](const formula& c) {
      return named(c, 'q');
    });
  }
  word_.clear();
  return *rest_;
}

/// Without zero divisors, neighbours of different classes can always change places.
formula route_follower::follow_by_exchanges(const prime_pair& pair) {
  const auto last = std::find_if(word_.rbegin(), word_.rend(),
                                 [&](const left_behind& f) { return f.primes == pair; });
  const bool is_left_behind = last != word_.rend();
  formula a = is_left_behind ? last->zero : *lattice_.zero(position_.followed, pair);
  const formula& trace = spectrum_.quadratic_of(pair).trace();
  for (auto b = is_left_behind ? word_.erase(last.base() - 1) : word_.begin(); b != word_.end();
       ++b) {
    std::tie(b->zero, a) = flip(a, b->zero, theorem::distinct_classes, trace);
  }
  return a;
}

formula route_follower::follow(const prime_pair& pair) {
  if (result_.algebra->is_definite()) return follow_by_exchanges(pair);
  if (is_on_lattice()) return *lattice_.zero(position_.followed, pair);
  if (!word_.empty() && word_.back().primes == pair) {
    formula h = word_.back().zero;
    word_.pop_back();
    return h;
  }
  const closed_polynomial& p = multiplied_out();
  const quadratic& m = spectrum_.quadratic_of(pair);
  const guarded_zero found =
      p.degree() == 1 ? guarded_zero{-p[0], 1} : unique_zero(reduce(p, m), m, *result_.algebra);
  lattice_.is_guarded() ? require_guard(result_, found.nonzero)
                        : require_nonzero(result_, found.nonzero);
  rest_ = remove_right_factor(p, found.zero);
  return found.zero;
}

formula route_follower::choose_on_line(const move& step) {
  const auto [first, second] = step.primes;
  const formula& free = spectrum_.primes()[step.first_is_free ? first : second].root;
  const formula& bound = spectrum_.primes()[step.first_is_free ? second : first].root;
  const closed_polynomial& p = multiplied_out();
  const line_of_zeros line =
      zeros_on_line(p, free, bound, *result_.algebra, theorem::poles_are_reported);
  formula h = named(add_line(result_, line, remaining_), 'h', free + bound);
  rest_ = remove_right_factor(closed_polynomial::with_zero(free) * p, h);
  return h;
}

step_note route_follower::note_for(const move& step) {
  const quadratic& m = spectrum_.quadratic_of(step.primes);
  step_note note{m.polynomial(), why::forced_step};
  if (step.kind == move_kind::real) {
    note.remark = why::real_root_step;
  } else if (step.kind == move_kind::quadric) {
    note.kind = remainder_kind::zero;
    note.remark = why::whole_class_step;
  } else if (step.kind == move_kind::line) {
    note.kind = remainder_kind::null_point;
    note.remark = why::line_step;
  } else if (is_on_lattice()) {
    const remainder r = reduce(*lattice_.quotient(position_.followed), m);
    note.remainder = r.polynomial();
    note.kind = lattice_.is_complete() ? remainder_kind::generic : classify(r);
    note.remark = note.kind ? why::one_zero_of_shape : why::one_zero;
  }
  return note;
}

void route_follower::make(const move& step) {
  if (steps_ != nullptr) steps_->push_back(note_for(step));
  formula& h = result_.values[--remaining_];
  if (step.kind == move_kind::real) {
    h = spectrum_.primes()[step.primes.first].root;
  } else if (step.kind == move_kind::fixed) {
    h = follow(step.primes);
  } else if (step.kind == move_kind::line) {
    h = choose_on_line(step);
  } else {
    h = add_quadric(result_, spectrum_.quadratic_of(step.primes), remaining_);
    word_.push_back({conjugate(h), step.primes});
  }
  if (steps_ != nullptr) steps_->back().factors = {result_.factor(remaining_)};
  position_ = after(std::move(position_), step, spectrum_);
  // With nothing left behind, the rest is a quotient of q again, whatever was chosen on the way.
  if (rest_ && !lattice_.is_guarded() && degree_of(position_.pending, spectrum_) == 0 &&
      lattice_.quotient(position_.followed) != nullptr) {
    rest_.reset();
  }
}

step_note failure_note(const closed_polynomial& p, const quadratic& m) {
  const remainder r = reduce(p, m);
  // The step is known to fail, so the remainder lies on a left ruling. It is a point if it also
  // lies on a right one.
  std::optional<remainder_kind> kind;
  if (const auto is_point = decide_zero(conjugate(r.slope) * r.value, limits::explanation_bits)) {
    kind = *is_point ? remainder_kind::null_point : remainder_kind::left_ruling;
  }
  return {m.polynomial(), kind ? why::has_shape : why::left_ruling_or_point, r.polynomial(), kind};
}

step_note route_follower::explain_failure(const move& step) {
  const quadratic& m = spectrum_.quadratic_of(step.primes);
  step_note note{m.polynomial(), why::ruling_for_all_parameters};
  if (is_on_lattice()) note = failure_note(*lattice_.quotient(position_.followed), m);
  for (std::size_t n = remaining_; n < result_.values.size(); ++n) {
    note.factors.push_back(result_.factor(n));
  }
  return note;
}

}  // namespace skewfactor::core
