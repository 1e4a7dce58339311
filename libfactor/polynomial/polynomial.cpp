#include "libfactor/polynomial/polynomial.h"

#include <skewfactor/errors.h>

#include "libfactor/bridge/ex_writer.h"

namespace skewfactor::core {
namespace {

const algebra_table* algebra_of(const polynomial& p) {
  const algebra_table* algebra = nullptr;
  for (const exact_element& c : p.coefficients()) algebra = common_algebra(algebra, c.algebra());
  return algebra;
}

polynomial shifted(const polynomial& p, long places) {
  std::vector<exact_element> coefficients(places);
  coefficients.insert(coefficients.end(), p.coefficients().begin(), p.coefficients().end());
  return polynomial(std::move(coefficients));
}

/// The position and value of the last coordinate of the leading coefficient.
std::pair<std::size_t, scalar> pivot(const polynomial& p) {
  const scalar_vector& top = p.coefficients().back().coordinates();
  return {top.size() - 1, top.back()};
}

/// The gcd where Euclid's algorithm meets a zero divisor. The left ideal is a module over the
/// real polynomials, spanned by the multiples by units. Reduction to a weak Popov form (Mulders
/// and Storjohann, "On lattice reduction for polynomial matrices") gives its basis of least degree.
polynomial gcd_by_reduction(const polynomial& p, const polynomial& q, const search_context& ctx) {
  const algebra_table& algebra = *common_algebra(algebra_of(p), algebra_of(q));
  std::vector<polynomial> basis(algebra.dimension());
  for (std::size_t n = 0; n < 2 * algebra.dimension(); ++n) {
    polynomial row = exact_element::unit(algebra, n / 2) * (n % 2 == 0 ? p : q);
    while (row.degree() >= 0) {
      polynomial& rival = basis[pivot(row).first];
      if (rival.degree() < 0 || rival.degree() > row.degree()) {
        std::swap(rival, row);
      } else {
        const exact_element scale = divide(pivot(row).second, pivot(rival).second, ctx);
        row = row - scale * shifted(rival, row.degree() - rival.degree());
      }
    }
  }
  // The row whose leading coefficient is real generates the ideal if no row has a lower degree.
  for (const polynomial& row : basis) {
    if (row.degree() != basis.front().degree() || row.degree() < 0) {
      throw not_invertible(
          "these polynomials have no monic gcd: every candidate has a zero divisor as its leading "
          "coefficient");
    }
  }
  return monic(basis.front(), ctx);
}

}  // namespace

polynomial from_real(const real_polynomial& p) {
  return p.map([](const scalar& c) { return exact_element(c); });
}

polynomial from_coordinates(const algebra_table& algebra,
                            const std::vector<real_polynomial>& parts) {
  long degree = -1;
  for (const real_polynomial& part : parts) degree = std::max(degree, part.degree());
  std::vector<exact_element> coefficients;
  for (long n = 0; n <= degree; ++n) {
    scalar_vector c;
    c.reserve(parts.size());
    for (const real_polynomial& part : parts) c.push_back(part[n]);
    coefficients.emplace_back(&algebra, std::move(c));
  }
  return polynomial(std::move(coefficients));
}

real_polynomial coordinate(const polynomial& p, std::size_t unit) {
  return p.map([&](const exact_element& c) { return c[unit]; });
}

scalar_vector flatten(const polynomial& p, const algebra_table& algebra, long count) {
  scalar_vector all;
  for (long n = 0; n < count; ++n) {
    const scalar_vector c = p[n].coordinates(algebra);
    all.insert(all.end(), c.begin(), c.end());
  }
  return all;
}

bool is_real(const polynomial& p) { return algebra_of(p) == nullptr; }

bool has_symbols(const polynomial& p) {
  return std::any_of(p.coefficients().begin(), p.coefficients().end(),
                     [](const exact_element& c) { return c.has_symbols(); });
}

ring_pointer ring_of(const polynomial& p) {
  for (const exact_element& c : p.coefficients()) {
    for (const scalar& x : c.coordinates()) {
      if (x.has_symbols()) return ring_of(x);
    }
  }
  return nullptr;
}

tower field_of(const polynomial& p) {
  tower field;
  for (const exact_element& c : p.coefficients()) field = larger(field, c.field());
  return field;
}

polynomial conjugate(const polynomial& p) {
  return p.map([](const exact_element& c) { return conjugate(c); });
}

polynomial primal_part(const polynomial& p) {
  return p.map([](const exact_element& c) { return primal_part(c); });
}

polynomial dual_part(const polynomial& p) {
  return p.map([](const exact_element& c) { return dual_part(c); });
}

void require_divisor(const polynomial& p) {
  if (p.degree() < 0) throw not_invertible("division by the zero polynomial");
  if (!try_inverse(p.leading(), theorem::generic_values)) {
    throw not_invertible("cannot divide by " + to_text(p) + ": its leading coefficient " +
                         to_text(p.leading()) + " is a zero divisor");
  }
}

polynomial gcd_right(const polynomial& p, const polynomial& q, const search_context& ctx) {
  polynomial a = p.degree() < q.degree() ? q : p;
  polynomial b = p.degree() < q.degree() ? p : q;
  if (b.degree() < 0) std::swap(a, b);
  while (b.degree() >= 0) {
    const auto scale = try_inverse(b.leading(), ctx);
    if (!scale) return gcd_by_reduction(a, b, ctx);
    b = *scale * b;
    a = std::exchange(b, divide_right(a, b).remainder);
  }
  return a;
}

real_polynomial real_factor(const polynomial& p) {
  const algebra_table* algebra = algebra_of(p);
  real_polynomial factor;
  for (std::size_t n = 0; n < (algebra != nullptr ? algebra->dimension() : 1); ++n) {
    if (factor.degree() != 0) factor = gcd(factor, coordinate(p, n), theorem::distinct_roots);
  }
  return factor;
}

polynomial reparametrize(const polynomial& p, const moebius& by) {
  if (by.a * by.d == by.b * by.c) {
    throw input_error("t -> (a*t+b)/(c*t+d) is no reparametrization when a*d equals b*c");
  }
  const polynomial numerator({by.b, by.a});
  const polynomial denominator({by.d, by.c});
  polynomial result;
  polynomial scale = polynomial::constant(1);
  for (long n = p.degree(); n >= 0; --n) {
    result = result * numerator + p[n] * scale;
    scale = scale * denominator;
  }
  return result;
}

std::string to_text(const polynomial& p) {
  expressions terms;
  for (long n = p.degree(); n >= 0; --n)
    tree::append_power(terms, terms_of(p[n], ex_writer()), tree::symbol("t"), n);
  return to_text(tree::sum(terms));
}

}  // namespace skewfactor::core
