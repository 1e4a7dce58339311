// One result: a factorization or a zero, or a family of them.
#pragma once

#include <functional>

#include "libfactor/formula/substitution.h"
#include "libfactor/regions/sign_prover.h"
#include "libfactor/solve/step/class_zeros.h"

namespace skewfactor::core {

/// `left == right` or `left != right`, between real numbers.
struct condition {
  formula left;
  bool is_equation = true;
  formula right;
  /// It mentions no parameter from this number on.
  std::size_t parameters_used = 0;
};

/// A condition on the symbols of the input: `left - right` has one of the allowed signs.
struct premise {
  formula left;
  signs allowed = nonzero_signs;
  formula right = {};
  /// `left - right` multiplied out, where the two are formulas only in order to be short.
  std::optional<scalar> difference = std::nullopt;
};

/// "==", "<=" and so on.
const char* relation_text(signs allowed);

struct symbol_context;

/// The h of consecutive factors `t - h`, from left to right.
using word = std::vector<formula>;

/// Parameters that enter a family together, and can be read off a member.
struct parameter_group {
  /// Gives the parameters from the values of the member, or from the coordinates of one value.
  using reader = std::function<std::vector<formula>(const word& member, substitution& earlier)>;

  std::size_t size = 1;
  reader read;
  /// For the three coordinates of a vector: its norm.
  std::optional<formula> vector_norm = std::nullopt;
  /// For parameters that are bound by other equations: values that meet them.
  std::vector<formula> known_point = {};
};

/// What is known about the primal class of a dual factor.
struct factor_class {
  formula centre;
  /// Zero for a real root.
  formula vector_norm;
  bool has_real_norm = true;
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
  word values;
  std::vector<parameter_group> groups;
  /// A condition divides only by what the earlier ones make invertible.
  std::vector<condition> conditions;
  /// The result holds at the values of the symbols that meet these. Where one of them divides by
  /// zero, it does not.
  std::vector<premise> premises;
  /// Null without symbols.
  std::shared_ptr<const symbol_context> context;

  exact_element leading = 1;
  closed_polynomial cofactor = closed_polynomial::constant(1);
  /// Where no monic factors can exist, they are `1 - h*(t - pivot)` instead.
  std::optional<scalar> pivot;
  /// One for each factor over the dual quaternions; else empty.
  std::vector<factor_class> classes;

  /// Of a zero: "real", "isolated", "sphere" and so on.
  std::string kind;
  /// Of a zero: how often the quadratic of its class divides the norm; 0 if the norm is zero.
  long multiplicity = 0;

  /// Derives the values again for any polynomial, by the same choices; nothing if they do not
  /// apply.
  std::function<std::optional<solution>(const polynomial&)> derive;

  std::size_t parameter_count() const;
  closed_polynomial factor(std::size_t n) const;

  /// New parameters, which `read` gets from the coordinates of value number `place`.
  std::vector<formula> add_parameters(std::size_t count, std::size_t place,
                                      parameter_group::reader read);
  /// Makes the groups from `first_group` on read a member after `undo` has been applied to it.
  void reread(std::size_t first_group, const std::function<word(const word&)>& undo);
  /// A new free point of the affine space through `base`, as the values from number `place` on. The
  /// directions are like those of an `affine_space`, and hold the coordinates of all these values.
  /// Each gets a parameter, times itself `without_content`.
  word add_flat(word base, const std::vector<scalar_vector>& directions, std::size_t place);
  /// A new free element of the class of m, as value number `place`.
  formula add_quadric(const quadratic& m, std::size_t place);
  /// A new free point of the line, as value number `place`.
  formula add_line(const line_of_zeros& line, std::size_t place);
  /// Adds `x != 0`, unless x has no parameters.
  void require_nonzero(const formula& x);
  /// The same for an x that no theorem vouches for, so that it may become a premise.
  void require_guard(const formula& x);
};

/// Gives a solution its values, and adds the parameters and conditions that they need.
using recipe = std::function<void(solution&)>;

}  // namespace skewfactor::core
