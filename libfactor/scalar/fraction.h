// Rational functions of symbols, with rational coefficients, in lowest terms.
#pragma once

#include <ginac/ginac.h>

#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "libfactor/roots/ball.h"

namespace skewfactor::core {

/// A fixed list of atoms: symbols, and other expressions that are treated as symbols. One more
/// variable, after them, is spare: it stands for the indeterminate while a polynomial is factored.
class symbol_ring {
 public:
  /// An interval of any precision around an atom that is a number, such as `Pi`.
  using enclosure = std::function<ball(long precision)>;

  /// `constants` has an entry for each of the first atoms, which is null unless that is a number.
  explicit symbol_ring(GiNaC::exvector atoms, std::vector<enclosure> constants = {});
  symbol_ring(const symbol_ring&) = delete;
  symbol_ring& operator=(const symbol_ring&) = delete;
  ~symbol_ring();

  const GiNaC::exvector& atoms() const { return atoms_; }
  bool is_constant(std::size_t variable) const { return constants_[variable] != nullptr; }
  ball enclose(std::size_t constant, long precision) const {
    return constants_[constant](precision);
  }
  const fmpz_mpoly_ctx_struct* context() const { return &context_; }

 private:
  GiNaC::exvector atoms_;
  std::vector<enclosure> constants_;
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

  fraction numerator() const;
  /// With a positive leading coefficient.
  fraction denominator() const;
  /// The number of terms of the numerator.
  long length() const { return value_.num.length; }
  /// The variables that occur, ascending.
  std::vector<std::size_t> variables() const;

  // These three are about the numerator, over a denominator that is a number.
  /// The exponents and the coefficient of each term, the leading one first.
  std::vector<std::pair<std::vector<long>, rational>> terms() const;
  /// The constant term first.
  std::vector<fraction> coefficients_in(std::size_t variable) const;
  /// The irreducible factors with their exponents, each with a positive leading coefficient.
  std::vector<std::pair<fraction, long>> factors() const;

  /// Of the numerators.
  friend fraction gcd(const fraction& x, const fraction& y);
  friend bool operator==(const fraction& x, const fraction& y);

  friend fraction operator+(const fraction& x, const fraction& y);
  friend fraction operator*(const fraction& x, const fraction& y);
  /// For a fraction that is not zero.
  friend fraction inverse(const fraction& x);

 private:
  fraction with_numerator(const fmpz_mpoly_struct* p) const;
  rational scale() const;

  ring_pointer ring_;
  fmpz_mpoly_q_struct value_{};
};

GiNaC::numeric to_numeric(const rational& x);
/// For a rational x.
rational to_rational(const GiNaC::numeric& x);

}  // namespace skewfactor::core
