#include "libfactor/scalar/fraction.h"

#include <cln/integer.h>
#include <cln/integer_io.h>

#include <sstream>
#include <stdexcept>

namespace skewfactor::core {
namespace {

GiNaC::numeric integer_to_numeric(const rational& n) {
  if (n.bits() < 62) return n.to_long();
  return GiNaC::numeric(cln::cl_I(n.text().c_str()));
}

rational integer_to_rational(const GiNaC::numeric& n) {
  if (n.int_length() < 62) return n.to_long();
  std::ostringstream text;
  cln::fprintdecimal(text, cln::the<cln::cl_I>(n.to_cl_N()));
  return rational::parse(text.str());
}

GiNaC::ex expanded(const fmpz_mpoly_struct* p, const symbol_ring& ring) {
  GiNaC::exvector terms;
  std::vector<long> exponents(ring.atoms().size());
  for (long n = 0; n < fmpz_mpoly_length(p, ring.context()); ++n) {
    fmpz_mpoly_get_term_exp_si(exponents.data(), p, n, ring.context());
    GiNaC::exvector factors{to_numeric(rational(p->coeffs + n))};
    for (std::size_t a = 0; a < exponents.size(); ++a) {
      if (exponents[a] != 0) factors.push_back(GiNaC::pow(ring.atoms()[a], exponents[a]));
    }
    terms.emplace_back(GiNaC::mul(factors));
  }
  return GiNaC::add(terms);
}

GiNaC::ex factored(const fmpz_mpoly_struct* p, const symbol_ring& ring) {
  fmpz_mpoly_factor_t factors;
  fmpz_mpoly_factor_init(factors, ring.context());
  GiNaC::ex product;
  if (fmpz_mpoly_factor(factors, p, ring.context()) == 0) {
    product = expanded(p, ring);
  } else {
    GiNaC::exvector powers{to_numeric(rational(factors->constant))};
    for (long n = 0; n < factors->num; ++n) {
      powers.push_back(
          GiNaC::pow(expanded(factors->poly + n, ring), fmpz_get_si(factors->exp + n)));
    }
    product = GiNaC::mul(powers);
  }
  fmpz_mpoly_factor_clear(factors, ring.context());
  return product;
}

const fmpz_mpoly_ctx_struct* common_context(const fraction& x, const fraction& y) {
  if (x.ring() != y.ring()) throw std::logic_error("fractions of two rings were mixed");
  return x.ring()->context();
}

}  // namespace

GiNaC::numeric to_numeric(const rational& x) {
  return integer_to_numeric(x.numerator()) / integer_to_numeric(x.denominator());
}

rational to_rational(const GiNaC::numeric& x) {
  return integer_to_rational(x.numer()) / integer_to_rational(x.denom());
}

symbol_ring::symbol_ring(GiNaC::exvector atoms) : atoms_(std::move(atoms)) {
  fmpz_mpoly_ctx_init(&context_, static_cast<long>(atoms_.size()), ORD_DEGLEX);
}

symbol_ring::~symbol_ring() { fmpz_mpoly_ctx_clear(&context_); }

fraction::fraction(ring_pointer ring, const rational& value) : ring_(std::move(ring)) {
  fmpz_mpoly_q_init(&value_, ring_->context());
  fmpz_mpoly_q_set_fmpq(&value_, value.get(), ring_->context());
}

fraction::fraction(const fraction& other) : fraction(other.ring_, 0) {
  fmpz_mpoly_q_set(&value_, &other.value_, ring_->context());
}

fraction::~fraction() { fmpz_mpoly_q_clear(&value_, ring_->context()); }

fraction fraction::atom(const ring_pointer& ring, std::size_t index) {
  fraction result(ring, 0);
  fmpz_mpoly_q_gen(&result.value_, static_cast<long>(index), ring->context());
  return result;
}

std::optional<rational> fraction::as_rational() const {
  if (fmpz_mpoly_q_is_fmpq(&value_, ring_->context()) == 0) return std::nullopt;
  rational result;
  fmpz_mpoly_get_fmpz(fmpq_numref(result.get()), &value_.num, ring_->context());
  fmpz_mpoly_get_fmpz(fmpq_denref(result.get()), &value_.den, ring_->context());
  return result;
}

GiNaC::ex fraction::to_ex() const {
  return factored(&value_.num, *ring_) / factored(&value_.den, *ring_);
}

fraction operator+(const fraction& x, const fraction& y) {
  fraction result(x.ring_, 0);
  fmpz_mpoly_q_add(&result.value_, &x.value_, &y.value_, common_context(x, y));
  return result;
}

fraction operator*(const fraction& x, const fraction& y) {
  fraction result(x.ring_, 0);
  fmpz_mpoly_q_mul(&result.value_, &x.value_, &y.value_, common_context(x, y));
  return result;
}

fraction inverse(const fraction& x) {
  fraction result(x.ring_, 0);
  fmpz_mpoly_q_inv(&result.value_, &x.value_, x.ring_->context());
  return result;
}

}  // namespace skewfactor::core
