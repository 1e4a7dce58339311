#include "libfactor/solve/tried_cofactor.h"

#include "libfactor/answer/members.h"
#include "libfactor/scalar/factoring.h"
#include "libfactor/solve/blocks/companion.h"
#include "libfactor/solve/step/normal_form.h"

namespace skewfactor::core {
namespace {

/// Over a dual quaternion algebra, the dual part of the norm over its primal part is a sum of such
/// quotients for the factors. So its poles are simple, or double at a real root. A real cofactor
/// leaves that quotient as it is.
bool has_too_high_pole(const polynomial& p) {
  const real_polynomial primal = coordinate(norm(p), 0);
  const real_polynomial below = primal / gcd(primal, coordinate(dual_part(norm(p)), 0));
  const std::vector<polynomial_power> parts = squarefree_decomposition(monic(below));
  return std::any_of(parts.begin(), parts.end(), [](const polynomial_power& f) {
    return f.exponent > 2 ||
           (f.exponent == 2 && std::cmp_less(root_set(f.base).real_count(), f.base.degree()));
  });
}

class cofactor_candidates {
 public:
  cofactor_candidates(const real_polynomial& determinant, const tower& field,
                      const search_context& ctx) {
    for (const polynomial_power& f : symbolic_factors(determinant, field)) own_.push_back(f.base);
    const auto add = [&](std::vector<real_polynomial>& products, const real_polynomial& f) {
      if (gcd(f, determinant, ctx).degree() == 0) products.push_back(products.back() * f);
    };
    for (long n = 0; quadratics_.back().degree() < limits::tried_cofactor_degree; ++n)
      add(quadratics_, real_polynomial({(n + 1) * (n + 1), 0, 1}));
    for (long n = 0; roots_.back().degree() < limits::tried_cofactor_degree; ++n)
      add(roots_, real_polynomial::with_zero(small_integer(n)));
  }

  /// Real roots interrupt the motion, so those with a new one come last.
  std::vector<real_polynomial> of_degree(long degree) const {
    std::vector<real_polynomial> all;
    for (const std::vector<real_polynomial>* fresh : {&quadratics_, &roots_}) {
      for (auto f = fresh->begin() + (fresh == &roots_ ? 1 : 0); f != fresh->end(); ++f)
        add_multiples(*f, 0, degree, all);
    }
    return all;
  }

 private:
  void add_multiples(const real_polynomial& f, std::size_t first, long degree,
                     std::vector<real_polynomial>& all) const {
    if (f.degree() == degree) all.push_back(f);
    for (std::size_t n = first; f.degree() < degree && n < own_.size(); ++n)
      add_multiples(f * own_[n], n, degree, all);
  }

  std::vector<real_polynomial> own_;
  /// Products of more and more factors that are new to the determinant.
  std::vector<real_polynomial> quadratics_{real_polynomial::constant(1)};
  std::vector<real_polynomial> roots_{real_polynomial::constant(1)};
};

}  // namespace

std::shared_ptr<solution_set> with_cofactor(const polynomial& p, const polynomial& cofactor,
                                            const plain_search& search, const search_context& ctx) {
  if (cofactor.degree() == 0) return search(p);
  const auto attach = [cofactor](solution& result, std::size_t /*number*/,
                                 std::vector<step_note>* /*steps*/) {
    result.cofactor = to_closed(cofactor);
  };
  return with_member_first(
      std::make_shared<adapted_set>(search(p * cofactor), for_each_result(attach)), ctx);
}

std::shared_ptr<solution_set> with_tried_cofactor(const algebra_table& algebra, const polynomial& p,
                                                  const plain_search& search,
                                                  const search_context& ctx) {
  std::shared_ptr<solution_set> plain = search(p);
  if (plain->results()(nullptr)) return plain;
  const reason cause = plain->summarize(true).cause;
  if (algebra.dual_unit() && !has_symbols(p) && has_too_high_pole(p))
    return as_set(listed({}, field_of(p), {why::no_cofactor_helps, cause}));
  const normal_form form = *normalize(algebra, p, ctx);
  const real_polynomial determinant = companion(algebra, form.monic).determinant();
  const cofactor_candidates candidates(
      monic(coordinate(*to_exact(form.restored(to_closed(from_real(determinant)))), 0), ctx),
      field_of(p), ctx);
  long degree = 0;
  for (long tried = 0; degree < limits::tried_cofactor_degree && tried < limits::tried_cofactors;) {
    for (const real_polynomial& cofactor : candidates.of_degree(++degree)) {
      std::shared_ptr<solution_set> set = with_cofactor(p, from_real(cofactor), search, ctx);
      if (set->results()(nullptr)) return set;
      ++tried;
    }
  }
  return as_set(unsearched({why::no_cofactor_found, degree, cause}));
}

}  // namespace skewfactor::core
