#include "libfactor/solve/solve.h"

#include <skewfactor/errors.h>

#include "libfactor/algebra/zero_test.h"
#include "libfactor/solve/factor_search.h"
#include "libfactor/solve/real_cofactor.h"
#include "libfactor/solve/zeros.h"

namespace skewfactor::core {
namespace {

/// Why the search does not apply; empty if it does.
std::string obstacle(const algebra_table& algebra, const polynomial& p) {
  if (!algebra.is_quaternion()) {
    return "nothing was searched: the search covers the quaternion algebras, and " +
           algebra.name() + " is not one";
  }
  if (has_symbols(p)) {
    return "nothing was searched: the search needs real algebraic coefficients, and these hold "
           "symbols or transcendental numbers";
  }
  return "";
}

std::shared_ptr<solution_set> unsearched(const std::string& reason) {
  return std::make_shared<listed_set>(std::vector<solution>(), nullptr, "", reason);
}

}  // namespace

std::shared_ptr<solution_set> find_factorizations(const algebra_table& algebra, const polynomial& p,
                                                  const factor_request& request) {
  if (request.cofactor != cofactor_kind::none && !request.order.empty()) {
    throw input_error("an order of the norm's factors cannot be combined with a cofactor");
  }
  if (const std::string reason = obstacle(algebra, p); !reason.empty()) return unsearched(reason);
  if (p.degree() < 1) {
    std::vector<solution> results(p.degree() + 1);
    for (solution& constant : results) {
      constant.algebra = &algebra;
      constant.leading = p[0];
    }
    return std::make_shared<listed_set>(
        results, field_of(p),
        "the zero polynomial has no degree, so no number of linear factors fits it");
  }
  if (!try_inverse(p.leading()) && norm(p).degree() < 0) {
    return unsearched(
        "the norm polynomial vanishes, so it does not restrict the classes of the factors; such "
        "polynomials are not searched");
  }
  if (request.cofactor == cofactor_kind::real) return factor_with_real_cofactor(algebra, p);
  return std::make_shared<factor_search>(algebra, p, request.order);
}

std::shared_ptr<solution_set> find_zeros(const algebra_table& algebra, const polynomial& p,
                                         side where) {
  if (const std::string reason = obstacle(algebra, p); !reason.empty()) return unsearched(reason);
  return quaternion_zeros(algebra, p, where);
}

std::vector<closed_polynomial> norm_factors(const algebra_table& algebra, const polynomial& p) {
  if (const std::string reason = obstacle(algebra, p); !reason.empty()) throw input_error(reason);
  if (norm(p).degree() < 0) throw input_error("the norm polynomial vanishes, so it has no factors");
  if (p.degree() == 0) return {};
  return factor_search(algebra, p).norm_factors();
}

remainder_kind classify_remainder(const algebra_table& algebra, const polynomial& p,
                                  const closed_polynomial& m) {
  if (!algebra.is_quaternion() || has_symbols(p)) {
    throw input_error(
        "remainders are classified in quaternion algebras, for real algebraic coefficients");
  }
  if (m.degree() != 2 || equal(m[2], 0)) throw input_error("the modulus is not a quadratic");
  const quadratic modulus(-m[1] * inverse(m[2]), m[0] * inverse(m[2]));
  const remainder of_norm = reduce(to_closed(norm(p)), modulus);
  if (!equal(of_norm.value, 0) || !equal(of_norm.slope, 0)) {
    throw input_error("the quadratic does not divide the norm " + to_text(norm(p)));
  }
  if (const auto kind = classify(reduce(to_closed(p), modulus))) return *kind;
  throw undecided("the remainder lies in too large a field to prove where it is");
}

}  // namespace skewfactor::core
