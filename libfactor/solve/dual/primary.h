// The factorizations of one primary divisor of a polynomial over DH.
#pragma once

#include "libfactor/solve/dual/localization.h"
#include "libfactor/solve/step/family.h"

namespace skewfactor::core {

struct primary_answer {
  std::vector<recipe> families = {};
  /// Why there may be more, unless these are all.
  reason omission = {};
  /// Why there is none, if that is proved.
  reason obstacle = {};
  /// Does the obstacle stay under every cofactor?
  bool is_final = false;
  bool has_real_norms = true;
};

/// Into motion factors, after multiplying by `m^extra`. The polynomial has a real norm.
primary_answer motion_families(const localization& at, long extra);
/// Into any linear factors, after multiplying by `m^extra`. Square roots extend `field`.
primary_answer general_families(const localization& at, long extra, number_field& field);
/// At a real root.
primary_answer translation_families(const localization& at, bool real_norms);

/// One motion factorization of the primary divisor times `m^deficit`, in which as many right
/// factors as possible have no dual part. Gives the number of those too.
std::pair<word, long> word_with_primal_end(const localization& at, number_field& field);

/// The primary localization with the shift of its norm taken out, which makes it a motion
/// polynomial.
localization motion_part(const localization& primary);

/// The D of the primary divisor `m^k + eps*m^(k-1)*D`, where that is its form.
centred_remainder pole_of(const localization& at);

/// The primal parts of a factorization.
std::vector<exact_element> primal_parts(std::vector<exact_element> values);

}  // namespace skewfactor::core
