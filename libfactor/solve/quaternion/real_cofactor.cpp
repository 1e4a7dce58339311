#include "libfactor/solve/quaternion/real_cofactor.h"

#include "libfactor/answer/members.h"
#include "libfactor/regions/region_observer.h"
#include "libfactor/solve/quaternion/factor_search.h"

namespace skewfactor::core {
namespace {

/// A product of that many quadratics and real roots, small and coprime to the norm. Each quadratic
/// is the norm of `t - n*e` for a unit e, so that its class has rational points.
real_polynomial new_roots(const algebra_table& algebra, const real_polynomial& norm,
                          long quadratics, long real_roots, const search_context& ctx) {
  real_polynomial product = real_polynomial::constant(1);
  const auto take = [&](const real_polynomial& factor) {
    if (gcd(factor, norm, ctx).degree() > 0) return 0;
    product = product * factor;
    return 1;
  };
  const std::size_t e = elliptic_unit(algebra);
  for (long n = 1; quadratics > 0; ++n) {
    quadratics -= take(real_polynomial({-algebra.square(e) * n * n, 0, 1}));
  }
  for (long n = 0; real_roots > 0; ++n)
    real_roots -= take(real_polynomial::with_zero(small_integer(n)));
  return product;
}

/// With symbols, the answer relies on the guards of the first result.
bool has_result(factor_search& search, const search_context& ctx) {
  if (search.is_empty()) return false;
  if (ctx.watcher() == nullptr) return true;
  const solution first = search.results()(nullptr).value();
  for (const condition& guard : first.case_conditions) rely_on(guard.left, ctx);
  return true;
}

}  // namespace

std::shared_ptr<solution_set> factor_with_real_cofactor(const algebra_table& algebra,
                                                        const polynomial& p,
                                                        const search_context& ctx) {
  auto plain = std::make_shared<factor_search>(algebra, p, ctx);
  if (has_result(*plain, ctx)) return plain;
  const real_polynomial size = coordinate(norm(p), 0);
  for (long degree = 1;; ++degree) {
    // Real roots can do all that a conjugate pair can, but they interrupt the motion.
    for (long quadratics = degree / 2; quadratics >= 0; quadratics = quadratics > 0 ? 0 : -1) {
      const polynomial cofactor =
          from_real(new_roots(algebra, size, quadratics, degree - 2 * quadratics, ctx));
      auto search = std::make_shared<factor_search>(algebra, p * cofactor, ctx);
      if (!has_result(*search, ctx)) continue;
      const auto attach = [cofactor](solution& result, std::size_t /*number*/,
                                     std::vector<step_note>* /*steps*/) {
        result.cofactor = to_closed(cofactor);
      };
      return with_member_first(std::make_shared<adapted_set>(search, for_each_result(attach)), ctx);
    }
  }
}

}  // namespace skewfactor::core
