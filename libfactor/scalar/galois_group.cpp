#include "libfactor/scalar/galois_group.h"

#include "libfactor/base/deadline.h"
#include "libfactor/scalar/real_polynomial.h"

namespace skewfactor::core {
namespace {

/// Empty if the prime lowers the degree or makes two roots meet.
std::vector<long> cycles_modulo(const fmpz_poly_struct* p, mp_limb_t prime) {
  std::vector<long> lengths(p->length);
  nmod_poly_struct image;
  nmod_poly_factor_struct factors;
  nmod_poly_init(&image, prime);
  nmod_poly_factor_init(&factors);
  fmpz_poly_get_nmod_poly(&image, p);
  if (image.length == p->length && nmod_poly_is_squarefree(&image) != 0)
    nmod_poly_factor(&factors, &image);
  lengths.resize(factors.num);
  for (long n = 0; n < factors.num; ++n) lengths[n] = nmod_poly_degree(factors.p + n);
  nmod_poly_factor_clear(&factors);
  nmod_poly_clear(&image);
  return lengths;
}

}  // namespace

bool permutes_roots_freely(const real_polynomial& p, long count) {
  const fmpz_poly_value whole = to_integer_polynomial(p);
  mp_limb_t prime = 2;
  for (long attempt = 0; attempt < limits::frobenius_primes; ++attempt) {
    check_deadline();
    prime = n_nextprime(prime, 1);
    for (const long length : cycles_modulo(whole.get(), prime)) {
      if (2 * length > count && length < count - 2 && n_is_prime(length) != 0) return true;
    }
  }
  return false;
}

}  // namespace skewfactor::core
