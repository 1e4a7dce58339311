// Rational functions of symbols, with rational coefficients, in lowest terms.
#pragma once

#include <ginac/ginac.h>

#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "libfactor/scalar/rational.h"

namespace skewfactor::core {

/// A fixed list of atoms: symbols, and other expressions that are treated as symbols.
class symbol_ring {
 public:
  explicit symbol_ring(GiNaC::exvector atoms);
  symbol_ring(const symbol_ring&) = delete;
  symbol_ring& operator=(const symbol_ring&) = delete;
  ~symbol_ring();

  const GiNaC::exvector& atoms() const { return atoms_; }
  const fmpz_mpoly_ctx_struct* context() const { return &context_; }

 private:
  GiNaC::exvector atoms_;
  fmpz_mpoly_ctx_struct context_{};
};

using ring_pointer = std::shared_ptr<const symbol_ring>;

/// Both operands of an operation must belong to one ring.
class fraction {
 public:
  fraction(ring_pointer ring, const rational& value);
  static fraction atom(const ring_pointer& ring, std::size_t index);
  fraction(const fraction& other);
  fraction& operator=(const fraction&) = delete;
  ~fraction();

  const ring_pointer& ring() const { return ring_; }
  std::optional<rational> as_rational() const;
  /// Numerator and denominator are factored.
  GiNaC::ex to_ex() const;

  friend fraction operator+(const fraction& x, const fraction& y);
  friend fraction operator*(const fraction& x, const fraction& y);
  /// For a fraction that is not zero.
  friend fraction inverse(const fraction& x);

 private:
  ring_pointer ring_;
  fmpz_mpoly_q_struct value_{};
};

GiNaC::numeric to_numeric(const rational& x);
/// For a rational x.
rational to_rational(const GiNaC::numeric& x);

}  // namespace skewfactor::core
