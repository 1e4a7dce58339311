#include "libfactor/roots/decimal.h"
#include "libfactor/base/limits.h"

namespace skewfactor::core {
namespace {

/// `mantissa * 10^(exponent + 1 - digits)`, where the mantissa has exactly `digits` digits.
struct rounded {
  rational mantissa;
  long exponent = 0;
  bool exact = false;
};

rounded round_to(const rational& x, long digits) {
  const rational size = abs(x);
  long exponent = (size.bits() - size.denominator().bits()) * 30103 / 100000;
  while (size >= pow(rational(10), exponent + 1)) ++exponent;
  while (size < pow(rational(10), exponent)) --exponent;
  const rational scaled = size * pow(rational(10), digits - 1 - exponent);
  const rational mantissa = floor(scaled + rational(1, 2));
  const bool exact = mantissa == scaled;
  if (mantissa == pow(rational(10), digits)) return {x.sign() * mantissa / 10, exponent + 1, exact};
  return {x.sign() * mantissa, exponent, exact};
}

std::string spell(const rounded& x) {
  std::string digits = abs(x.mantissa).text();
  const auto count = static_cast<long>(digits.size());
  const bool scientific = x.exponent < -limits::leading_zeros || x.exponent >= count;
  const long point = scientific ? 1 : x.exponent + 1;
  digits = point > 0 ? digits.insert(point, ".") : "0." + std::string(-point, '0') + digits;
  while (x.exact && digits.back() == '0') digits.pop_back();
  if (digits.back() == '.') digits.pop_back();
  if (scientific) digits += "e" + std::to_string(x.exponent);
  return x.mantissa.sign() < 0 ? "-" + digits : digits;
}

std::string spell_inexact(const rational& x, long digits) {
  rounded result = round_to(x, digits);
  result.exact = false;
  return spell(result);
}

}  // namespace

long bits_for_digits(long digits) { return digits * 10 / 3 + limits::guard_bits; }

std::string decimal(const rational& x, long digits) {
  return x.sign() == 0 ? "0" : spell(round_to(x, digits));
}

std::optional<std::string> decimal(const ball& x, long digits, bool out_of_patience) {
  if (arb_is_zero(x.get()) != 0) return "0";
  const long generous = bits_for_digits(2 * digits + limits::tie_digits);
  if (x.sign() == 0) {
    if (out_of_patience && x.is_below(-generous)) return "0." + std::string(digits, '0');
    return std::nullopt;
  }
  if (x.accuracy() < 4) return std::nullopt;
  const rational middle = x.midpoint();
  if (out_of_patience && x.accuracy() > generous) return spell_inexact(middle, digits);
  rational radius;
  mag_get_fmpq(radius.get(), arb_radref(x.get()));
  std::string lower = spell_inexact(middle - radius, digits);
  if (lower != spell_inexact(middle + radius, digits)) return std::nullopt;
  return lower;
}

}  // namespace skewfactor::core
