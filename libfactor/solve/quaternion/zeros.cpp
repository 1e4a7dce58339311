#include "libfactor/solve/quaternion/zeros.h"

#include "libfactor/scalar/observer.h"
#include "libfactor/solve/quaternion/route_follower.h"

namespace skewfactor::core {
namespace {

using reader = parameter_group::reader;

/// Is there a constant x other than zero with `p*x = 0`?
bool has_constant_null_vector(const algebra_table& algebra, const polynomial& p) {
  std::vector<scalar_vector> columns(algebra.dimension());
  for (std::size_t unit = 0; unit < columns.size(); ++unit) {
    columns[unit] = flatten(p * exact_element::unit(algebra, unit), algebra, p.degree() + 1);
  }
  return !solve_linear(columns, scalar_vector(columns[0].size()))->directions.empty();
}

/// The right zeros of a polynomial other than zero.
class zero_search {
 public:
  zero_search(const algebra_table& algebra, const polynomial& p, const tower& field)
      : algebra_(algebra),
        real_part_(real_factor(p)),
        rest_(
            divide_right(try_inverse(p.leading()) ? monic(p) : p, from_real(real_part_)).quotient),
        norm_(monic(coordinate(norm(rest_), 0))),
        spectrum_(real_part_, norm_.degree() < 0 ? real_polynomial::constant(1) : norm_,
                  search_field(rest_, field), &algebra),
        lattice_(algebra, rest_, spectrum_) {
    // Of the moves in one class, the last has the most freedom and covers the others.
    std::map<prime_pair, move> freest;
    const position start(spectrum_.primes().size());
    for (const auto& [step, next] : moves_from(start, spectrum_, algebra.is_definite())) {
      freest[step.primes] = step;
    }
    for (const auto& [pair, step] : freest) add_class(step);
    if (norm_.degree() < 0) add_surfaces();
  }

  std::vector<solution> zeros;
  std::vector<step_note> failures;

  bool has_open_questions() const { return lattice_.has_open_questions(); }
  tower field() const { return spectrum_.splitting_field(); }

 private:
  solution& add(const std::string& kind, long multiplicity) {
    solution& zero = zeros.emplace_back();
    zero.algebra = &algebra_;
    zero.kind = kind;
    zero.multiplicity = norm_.degree() < 0 ? 0 : multiplicity;
    return zero;
  }

  void add_class(const move& step) {
    const unobserved quiet;
    const real_prime& a = spectrum_.primes()[step.primes.first];
    const real_prime& b = spectrum_.primes()[step.primes.second];
    const bool is_square = a.degree == 1 && &a == &b;
    const long multiplicity =
        std::min(2 * a.in_real_factor + a.in_norm, 2 * b.in_real_factor + b.in_norm) /
        (is_square ? 2 : 1);
    const quadratic& m = spectrum_.quadratic_of(step.primes);
    if (step.kind == move_kind::real) {
      if (norm_.degree() >= 0) add("real", multiplicity).values = {a.root};
    } else if (step.kind == move_kind::quadric) {
      const char* kind = algebra_.is_definite() ? "sphere" : is_square ? "cone" : "hyperboloid";
      solution& zero = add(kind, multiplicity);
      zero.values = {zero.add_quadric(m, 0)};
    } else if (step.kind == move_kind::line) {
      const line_of_zeros line = zeros_on_line(to_closed(rest_), (step.first_is_free ? a : b).root,
                                               (step.first_is_free ? b : a).root, algebra_);
      solution& zero = add("line", multiplicity);
      zero.values = {zero.add_line(line, 0)};
    } else if (lattice_.is_guarded()) {
      const guarded_zero found = unique_zero(reduce(to_closed(rest_), m), m, algebra_);
      if (is_zero(found.nonzero)) return;
      solution& zero = add("isolated", multiplicity);
      zero.require_guard(found.nonzero);
      zero.values = {found.zero};
    } else if (const auto& h =
                   lattice_.zero(norm_divisor(spectrum_.primes().size()), step.primes)) {
      add("isolated", multiplicity).values = {*h};
    } else {
      failures.push_back(failure_note(to_closed(rest_), m));
    }
  }

  /// Every quadratic divides a vanishing norm, so the class itself becomes a parameter.
  void add_surfaces() {
    const closed_polynomial rest = to_closed(rest_);
    if (!has_constant_null_vector(algebra_, rest_)) {
      const reader trace_and_norm = [&algebra = algebra_](const auto& x,
                                                          substitution& /*earlier*/) {
        formula size = x[0] * x[0];
        for (std::size_t n = 1; n < x.size(); ++n) {
          size = size - scalar(algebra.square(n)) * x[n] * x[n];
        }
        return std::vector{2 * x[0], size};
      };
      const quadratic m(formula::parameter(0), formula::parameter(1));
      const guarded_zero found = unique_zero(reduce(rest, m), m, algebra_);
      solution& zero = add("surface", 0);
      zero.add_parameters(2, 0, trace_and_norm);
      zero.require_nonzero(found.nonzero);
      zero.values = {found.zero};
    }
    for (const real_prime& prime : spectrum_.primes()) {
      if (prime.degree == 2) continue;
      const reader other_root = [root = prime.root](const auto& x, substitution& /*earlier*/) {
        return std::vector{2 * x[0] - root};
      };
      solution& zero = add("surface", 0);
      zero.add_parameters(1, 0, other_root);
      line_of_zeros line = zeros_on_line(rest, prime.root, formula::parameter(0), algebra_);
      line.nonzero = 1;  // The rest has no real zero.
      zero.values = {zero.add_line(line, 0)};
    }
  }

  const algebra_table& algebra_;
  real_polynomial real_part_;
  polynomial rest_;
  real_polynomial norm_;
  spectrum spectrum_;
  divisor_lattice lattice_;
};

}  // namespace

std::shared_ptr<listed_set> quaternion_zeros(const algebra_table& algebra, const polynomial& p,
                                             const tower& field) {
  const zero_search search(algebra, p, field);
  std::string why_empty;
  if (norm(p).degree() < 0) {
    why_empty =
        "all coefficients share a null vector, so every remainder lies on a ruling without zeros";
  } else if (search.failures.empty()) {
    why_empty =
        "the norm " + to_text(norm(p)) + " has no quadratic factor, so no class holds a zero";
  } else if (search.zeros.empty()) {
    why_empty = "no quadratic factor of the norm leaves a remainder with a zero on this side";
  }
  return std::make_shared<listed_set>(search.zeros, search.field(), why_empty,
                                      search.has_open_questions() ? undecided_step : "",
                                      search.failures);
}

}  // namespace skewfactor::core
