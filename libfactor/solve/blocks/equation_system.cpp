#include "libfactor/solve/blocks/equation_system.h"

namespace skewfactor::core {

bool equation_system::exclude(const sparse_polynomial& p) {
  if (is_zero(p)) return false;
  for (const sparse_polynomial& f : distinct_factors(monic(p, ctx()))) {
    const sparse_polynomial own = without_known_factors(monic(f, ctx()));
    if (!own.is_constant()) where.nonzero.push_back(own);
  }
  return true;
}

sparse_polynomial equation_system::without_known_factors(sparse_polynomial p) const {
  for (const sparse_polynomial& f : where.nonzero) {
    while (p.degree() >= f.degree()) {
      std::optional<sparse_polynomial> quotient = exact_quotient(p, f, ctx());
      if (!quotient) break;
      p = std::move(*quotient);
    }
  }
  return p;
}

bool equation_system::define(std::size_t x, sparse_polynomial above, sparse_polynomial below) {
  if (auto quotient = exact_quotient(above, below, ctx())) {
    above = std::move(*quotient);
    below = 1;
  }
  for (sparse_polynomial& p : equations) p = substituted(p, x, above, below);
  where.definitions.push_back({x, above, below});
  sparse_vector changed;
  std::erase_if(where.nonzero, [&](const sparse_polynomial& p) {
    if (!p.unknowns().contains(x)) return false;
    changed.push_back(substituted(p, x, above, below));
    return true;
  });
  return std::all_of(changed.begin(), changed.end(), [&](const auto& p) { return exclude(p); });
}

std::size_t equation_system::rename(std::size_t x, const sparse_polynomial& shift,
                                    const sparse_polynomial& scale) {
  const std::size_t fresh = where.unknown_count;
  where.origins.push_back({fresh, sparse_polynomial::unknown(x) - shift, scale});
  define(x, where.add_unknown() * scale + shift);
  return fresh;
}

bool equation_system::tidy() {
  sparse_vector rows;
  const auto top = [](const sparse_polynomial& p) { return p.terms().begin()->first; };
  std::stable_sort(equations.begin(), equations.end(), [](const auto& a, const auto& b) {
    return a.terms().size() < b.terms().size();
  });
  for (const sparse_polynomial& given : equations) {
    sparse_polynomial p = without_known_factors(given);
    for (const sparse_polynomial& row : rows) p.add_product(-p.coefficient(top(row)), row);
    if (is_zero(p)) continue;
    p = monic(p, ctx());
    if (without_known_factors(p).is_constant()) return false;
    for (sparse_polynomial& row : rows) row.add_product(-row.coefficient(top(p)), p);
    rows.push_back(std::move(p));
  }
  for (sparse_polynomial& row : rows) row = without_known_factors(row);
  std::stable_sort(rows.begin(), rows.end(), [](const auto& a, const auto& b) {
    return std::pair(a.degree(), a.terms().size()) < std::pair(b.degree(), b.terms().size());
  });
  equations = std::move(rows);
  return equations.empty() || !equations.front().is_constant();
}

}  // namespace skewfactor::core
