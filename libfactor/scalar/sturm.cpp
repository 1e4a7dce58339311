#include "libfactor/scalar/sturm.h"

namespace skewfactor::core {
namespace {

std::vector<real_polynomial> sturm_sequence(const real_polynomial& p) {
  std::vector<real_polynomial> all{p, derivative(p)};
  while (all.back().degree() > 0)
    all.push_back(
        -divide_right(all[all.size() - 2], all.back(), theorem::rational_functions).remainder);
  return all;
}

}  // namespace

long count_real_roots(const real_polynomial& p, const search_context& ctx) {
  const long n = p.degree();
  const std::vector<real_polynomial> sturm = sturm_sequence(p);
  // The sign of the discriminant is that of -1 to the number of pairs of other roots.
  const long parity = n * (n - 1) / 2 % 2 == 0 ? 1 : -1;
  const bool has_odd_pairs = parity * sign(resultant(p, sturm[1]), ctx) < 0;
  if (n < 6 && has_odd_pairs) return n - 2;
  if (n < 4) return n;
  if (n < 6) {
    const auto rises = [&](const real_polynomial& f) { return is_positive(f.leading(), ctx); };
    const bool all_real =
        std::ssize(sturm) == n + 1 && std::all_of(sturm.begin(), sturm.end(), rises);
    return all_real ? n : n - 4;
  }
  long count = 0;
  int before = 1;
  for (std::size_t k = 1; k < sturm.size(); ++k) {
    const int own = sign(sturm[k].leading(), ctx);
    if ((sturm[k - 1].degree() - sturm[k].degree()) % 2 == 1) count += own == before ? 1 : -1;
    before = own;
  }
  if (count < 0) throw no_such_values();
  return count;
}

}  // namespace skewfactor::core
