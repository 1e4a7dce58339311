#include "libfactor/solve/zeros.h"

#include "libfactor/solve/route_follower.h"

namespace skewfactor::core {
namespace {

using reader = decltype(parameter_group::read);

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
  zero_search(const algebra_table& algebra, const polynomial& p)
      : algebra_(algebra),
        real_part_(real_factor(p)),
        rest_(
            divide_right(try_inverse(p.leading()) ? monic(p) : p, from_real(real_part_)).quotient),
        norm_(monic(coordinate(norm(rest_), 0))),
        spectrum_(real_part_, norm_.degree() < 0 ? real_polynomial::constant(1) : norm_,
                  search_field(rest_, field_of(p))),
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
      zero.groups.push_back({2, 0, trace_and_norm, std::nullopt});
      zero.require_nonzero(found.nonzero);
      zero.values = {found.zero};
    }
    for (const real_prime& prime : spectrum_.primes()) {
      if (prime.degree == 2) continue;
      const reader other_root = [root = prime.root](const auto& x, substitution& /*earlier*/) {
        return std::vector{2 * x[0] - root};
      };
      solution& zero = add("surface", 0);
      zero.groups.push_back({1, 0, other_root, std::nullopt});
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

solution whole_algebra(const algebra_table& algebra) {
  solution zero;
  zero.algebra = &algebra;
  zero.kind = "algebra";
  zero.values.resize(1);
  for (std::size_t n = 0; n < algebra.dimension(); ++n) {
    zero.values[0] = zero.values[0] + formula::parameter(n) * exact_element::unit(algebra, n);
  }
  const reader coordinates = [](const auto& x, substitution& /*earlier*/) { return x; };
  zero.groups.push_back({algebra.dimension(), 0, coordinates, std::nullopt});
  return zero;
}

/// The left zeros of p are the conjugates of the right zeros of its conjugate.
void conjugate_in_place(solution& zero) {
  // A quadric is its own conjugate.
  if (!zero.groups.empty() && zero.groups[0].vector_norm) return;
  zero.values[0] = conjugate(zero.values[0]);
  for (parameter_group& group : zero.groups) {
    group.read = [read = group.read, &algebra = *zero.algebra](const auto& x,
                                                               substitution& earlier) {
      return read(conjugate(algebra, x), earlier);
    };
  }
}

void conjugate_in_place(step_note& failure) {
  failure.remainder = failure.remainder->map([](const formula& c) { return conjugate(c); });
  if (failure.kind == remainder_kind::left_ruling) failure.kind = remainder_kind::right_ruling;
  if (const std::size_t at = failure.remark.find("left"); at != std::string::npos) {
    failure.remark.replace(at, 4, "right");
  }
}

}  // namespace

std::shared_ptr<solution_set> quaternion_zeros(const algebra_table& algebra, const polynomial& p,
                                               side where) {
  if (p.degree() < 0) {
    return std::make_shared<listed_set>(std::vector{whole_algebra(algebra)}, nullptr, "");
  }
  zero_search search(algebra, where == side::left ? conjugate(p) : p);
  for (std::size_t n = 0; n < search.zeros.size(); ++n) {
    if (where == side::left) conjugate_in_place(search.zeros[n]);
    search.zeros[n].derive = [&algebra, where, n](const polynomial& other) {
      const solution_cursor next = quaternion_zeros(algebra, other, where)->results();
      for (std::size_t skipped = 0; skipped < n; ++skipped) next(nullptr);
      return next(nullptr);
    };
  }
  if (where == side::left) {
    for (step_note& failure : search.failures) conjugate_in_place(failure);
  }
  std::string why_empty;
  if (p.degree() == 0) {
    why_empty = "a constant other than zero has no zeros";
  } else if (is_zero(norm(p).leading())) {
    why_empty =
        "all coefficients share a null vector, so every remainder lies on a ruling without zeros";
  } else if (search.failures.empty()) {
    why_empty =
        "the norm " + to_text(norm(p)) + " has no quadratic factor, so no class holds a zero";
  } else if (search.zeros.empty()) {
    why_empty = "no quadratic factor of the norm leaves a remainder with a zero on this side: " +
                describe(search.failures);
  }
  return std::make_shared<listed_set>(search.zeros, search.field(), why_empty,
                                      search.has_open_questions() ? undecided_step : "",
                                      search.failures);
}

}  // namespace skewfactor::core
