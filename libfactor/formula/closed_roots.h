// Radicals and angles in the place of `rootof`. The searches compute with the numbered roots, whose
// zero tests are the sharpest, and these forms are for the reader.
#pragma once

#include <map>
#include <unordered_map>

#include "libfactor/formula/formula.h"

namespace skewfactor::core {

/// A complex number.
struct closed_root {
  formula re;
  formula im = {};
  /// The square of its size.
  formula norm = re * re + im * im;
  /// Its size and its angle, if de Moivre's formula gave it.
  std::optional<std::pair<formula, arc>> polar = std::nullopt;
};

/// Distinct numbers among which are all roots of the monic squarefree p. Empty unless p, or each
/// step of a chain that leads to it, has a degree up to 4, divides a binomial or a quadratic in a
/// power of t, is a polynomial in a power of t or in a cubic, or is reciprocal.
std::vector<closed_root> closed_roots_of(const real_polynomial& p);

/// Formulas that share a part still share it afterwards.
class root_closer {
 public:
  formula operator()(const formula& x);

 private:
  /// Null if the root has no closed form.
  const closed_root* closed(const root_reference& root);
  formula rebuild(const formula& x);

  std::map<std::shared_ptr<const root_set>, std::vector<closed_root>> candidates_;
  std::map<std::pair<const root_set*, std::size_t>, const closed_root*> chosen_;
  /// Each original, which keeps its address in use, and its image.
  std::unordered_map<const formula_node*, std::pair<formula, formula>> images_;
};

}  // namespace skewfactor::core
