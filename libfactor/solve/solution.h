// One result: a factorization or a zero, or a family of them.
#pragma once

#include <functional>

#include "libfactor/algebra/substitution.h"
#include "libfactor/solve/class_zeros.h"

namespace skewfactor::core {

/// `left == right` or `left != right`, between real numbers.
struct condition {
  formula left;
  bool is_equation = true;
  formula right;
  /// It mentions no parameter from this number on.
  std::size_t parameters_used = 0;
};

/// Parameters that enter a family at one of its values, and can be read off that value.
struct parameter_group {
  std::size_t size = 1;
  /// The index of that value.
  std::size_t place = 0;
  /// The parameters, from the coordinates of the value and from the earlier parameters.
  std::function<std::vector<formula>(const std::vector<formula>& coordinates,
                                     substitution& earlier)>
      read;
  /// For the three coordinates of a vector: its norm.
  std::optional<formula> vector_norm;
};

/// One step of a factorization, or one that fails, for a reader who wants to follow it.
struct step_note {
  closed_polynomial quadratic;
  /// Of what is left of the polynomial, without its real factor; absent if it plays no part.
  std::optional<closed_polynomial> remainder;
  std::optional<remainder_kind> kind;
  std::string remark;
  /// The right factor that the step finds; for a failing step, those found before it.
  std::vector<closed_polynomial> factors;
};

struct solution {
  const algebra_table* algebra = nullptr;
  /// One zero, or the h of the factors `t - h` from left to right.
  std::vector<formula> values;
  std::vector<parameter_group> groups;
  /// A condition divides only by what the earlier ones make invertible.
  std::vector<condition> conditions;

  exact_element leading = 1;
  polynomial cofactor = polynomial::constant(1);
  /// Where no monic factors can exist, they are `1 - h*(t - pivot)` instead.
  std::optional<scalar> pivot;

  /// Of a zero: "real", "isolated", "sphere" and so on.
  std::string kind;
  /// Of a zero: how often the quadratic of its class divides the norm; 0 if the norm is zero.
  long multiplicity = 0;

  /// Derives the values again for any polynomial, by the same choices; nothing if they do not
  /// apply.
  std::function<std::optional<solution>(const polynomial&)> derive;

  std::size_t parameter_count() const;
  closed_polynomial factor(std::size_t n) const;

  /// A new free element of the class of m, as value number `place`.
  formula add_quadric(const quadratic& m, std::size_t place);
  /// A new free point of the line, as value number `place`.
  formula add_line(const line_of_zeros& line, std::size_t place);
  /// Adds `x != 0`, unless x has no parameters.
  void require_nonzero(const formula& x);
};

}  // namespace skewfactor::core
