// The terms of a polynomial in `t`, as the papers write them.
#pragma once

#include "libfactor/base/dense_polynomial.h"
#include "libfactor/bridge/text.h"

namespace skewfactor::core {

/// Appends the terms `c` times `t^n`.
inline void append_power(std::vector<signed_text>& sum, std::vector<signed_text> c, long n,
                         const std::string& t) {
  if (n > 0 && c.size() > 1) {
    const bool negative = c.front().negative;
    for (signed_text& term : c) term.negative = term.negative != negative;
    c = {{negative, parenthesized(join(c))}};
  }
  const std::string power = n == 0 ? "" : n == 1 ? t : t + "^" + std::to_string(n);
  for (const signed_text& term : c) sum.push_back(times(term, power));
}

/// By falling powers of `t`; `terms` writes one coefficient.
template <class Ring, class Terms>
std::vector<signed_text> terms_by_power(const dense_polynomial<Ring>& p, const Terms& terms,
                                        const std::string& t = "t") {
  std::vector<signed_text> result;
  for (long n = p.degree(); n >= 0; --n) append_power(result, terms(p[n]), n, t);
  return result;
}

}  // namespace skewfactor::core
