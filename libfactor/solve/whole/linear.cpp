// `a*x + b = 0` with a zero divisor a.
#include "libfactor/algebra/dual_parts.h"
#include "libfactor/solve/dual/dual_parameters.h"
#include "libfactor/solve/whole/solvers.h"

namespace skewfactor::core {
namespace {

/// As a matrix, a has rank one. Its transpose over the sum of its squares is a pseudoinverse, and
/// its null space consists of the right multiples of its conjugate.
void solve_split_linear(const whole_question& asked, const formula& a, const formula& b,
                        const claims& where, drafts& out) {
  const algebra_table& algebra = *asked.frame.algebra;
  const exact_element e = exact_element::unit(algebra, elliptic_unit(algebra));
  const formula mirrored = held_conjugate(a);
  const formula size = named(where.shortest(held_trace(e * mirrored * e * a)), 's');
  const claims solvable = where.where_equal(mirrored * b, 0);
  out.rule_out(where.where_different(mirrored * b, 0), why::not_a_multiple);
  if (!solvable) return;
  const formula pseudoinverse = inverse(size, theorem::known_nonzero) * e * mirrored * e;
  const formula point = named(solvable.shortest(-pseudoinverse * b), 'h');
  solution plane = asked.result({0}, zero_kind::plane, 0);
  // With `x - point = conjugate(a)*y`, the part of `e*a*e*(x - point)` in 1 and e is that of y.
  const formula y =
      2 * inverse(size, theorem::known_nonzero) * e * a * e * (member_value(algebra, 0) - point);
  const formula real = add_parameter(plane, coordinate(y, 0));
  const formula along = add_parameter(plane, coordinate(y, elliptic_unit(algebra)));
  plane.values = {point + mirrored * (real + along * e)};
  out.add(plane, solvable);
}

/// a is `eps*d`, and only the primal part of x counts.
void solve_dual_linear(const whole_question& asked, const exact_element& a, const exact_element& b,
                       const claims& where, drafts& out) {
  const formula d = kept_whole(dual_part(a), 'q');
  const formula primal = kept_whole(primal_part(b), 'q');
  out.rule_out(where.where_different(primal, 0), why::not_a_multiple);
  const claims solvable = where.where_equal(primal, 0);
  if (!solvable) return;
  solution flat = asked.result({0}, zero_kind::flat, 0);
  const formula point = -inverse(d, theorem::known_nonzero) * kept_whole(dual_part(b), 'q');
  flat.values = add_flat(flat, {solvable.shortest(point)}, dual_directions(*flat.algebra), 0, {});
  out.add(flat, solvable);
}

}  // namespace

bool solve_singular_linear(const whole_question& asked, const formula& a, const formula& b,
                           const claims& where, drafts& out) {
  const algebra_table& algebra = *asked.frame.algebra;
  if (algebra.is_quaternion()) {
    solve_split_linear(asked, a, b, where, out);
    return true;
  }
  const std::optional<exact_element> slope = where.shared().expand(a);
  const std::optional<exact_element> value = where.shared().expand(b);
  if (!algebra.is_definite_dual() || !slope || !value) return false;
  solve_dual_linear(asked, *slope, *value, where, out);
  return true;
}

}  // namespace skewfactor::core
