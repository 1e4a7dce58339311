// Answers the questions of a search from what is known of a region, and keeps its reports.
#pragma once

#include <skewfactor/errors.h>
#include "libfactor/formula/formula.h"
#include "libfactor/regions/region.h"
#include "libfactor/scalar/search_context.h"

namespace skewfactor::core {

/// The polynomial has both signs in the region, as far as we can tell.
class sign_varies : public error {
 public:
  sign_varies(scalar polynomial, bool is_zero_apart)
      : error("a sign depends on the symbols"),
        polynomial(std::move(polynomial)),
        is_zero_apart(is_zero_apart) {}

  scalar polynomial;
  /// If not, zero goes with the negative values.
  bool is_zero_apart;
};

class region_observer : public observer {
 public:
  explicit region_observer(region where, bool prefers_formulas = false)
      : where_(std::move(where)), prefers_formulas_(prefers_formulas) {}

  void not_all_zero(const scalar_vector& values) override;
  int sign_of(const scalar& x) override;
  bool is_positive(const scalar& x) override;
  /// `not_all_zero` for a real formula that may be too large to multiply out.
  void not_zero(const formula& x);
  /// Have the rational functions grown too large, so that closed forms had better not be
  /// multiplied out?
  bool prefers_formulas() const { return prefers_formulas_; }

  /// The reports as lists of polynomials, of which the search needs one in each to be other than
  /// zero. A list of one is irreducible, and no list comes twice.
  std::vector<scalar_vector> reliances() const;
  /// The reports that are formulas.
  const std::vector<formula>& formulas() const { return formulas_; }

 private:
  int sign_above(const scalar& x);

  region where_;
  bool prefers_formulas_;
  std::vector<scalar_vector> reports_;
  std::vector<formula> formulas_;
};

/// The observer of the context; null for a search without symbols.
inline region_observer* observer_of(const search_context& ctx) {
  return dynamic_cast<region_observer*>(ctx.watcher());
}

/// Reports a real formula that may be too large to multiply out.
void rely_on(const formula& nonzero, const search_context& ctx);

/// Reports the denominators in a formula. With `generators_only`, just of the numbers that have
/// generators: rationalizing gives those poles that the value does not have.
void rely_on_defined(const std::vector<formula>& formulas, bool generators_only,
                     const search_context& ctx);

}  // namespace skewfactor::core
