// Formulas with other values in place of their parameters, their symbols or their units.
#pragma once

#include <unordered_map>

#include "libfactor/formula/formula.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/formula/solved_unknown.h"
#include "libfactor/scalar/field_map.h"

namespace skewfactor::core {

/// Replaces parameter n by value n. Formulas that share a part still share it afterwards.
class substitution {
 public:
  const std::vector<formula>& values() const { return values_; }
  /// Gives the next parameter its value.
  void append(const formula& value) { values_.push_back(value); }

  /// Gives one part with parameters an image of its own. Call it before the first replacement.
  void fix(const formula& part, const formula& image) {
    images_.emplace(part.get(), std::pair(part, image));
  }
  /// Gives the coordinates of a member their values. Call it before the first replacement.
  void set_member(std::vector<formula> coordinates) { member_ = std::move(coordinates); }
  /// Solves the equations that readings have for that member.
  unknown_solver unknowns;
  /// A parameter that has no value yet stays for good. Throws not_invertible if x then divides by
  /// an exact zero divisor.
  formula operator()(const formula& x);

 private:
  formula image(const formula& x) const;
  formula rebuild(const formula& x);

  std::vector<formula> values_;
  std::vector<formula> member_;
  formula_evaluator<real_formulas> split_;
  /// Each original, which keeps its address in use, and its image.
  std::unordered_map<const formula_node*, std::pair<formula, formula>> images_;
};

/// Throws not_invertible where a formula then divides by an exact zero.
class symbol_substitution {
 public:
  explicit symbol_substitution(field_map values) : scalars(std::move(values)) {}
  exact_element operator()(const exact_element& x);
  dense_polynomial<exact_element> operator()(const dense_polynomial<exact_element>& p) {
    return p.map([&](const exact_element& c) { return (*this)(c); });
  }
  formula operator()(const formula& x);

  field_map scalars;

 private:
  formula rebuild(const formula& x);

  std::unordered_map<const formula_node*, std::pair<formula, formula>> images_;
  std::map<std::shared_ptr<const root_set>, std::shared_ptr<const root_set>> roots_;
};

/// Takes formulas to an algebra that has units of the same names and products.
class carrier {
 public:
  explicit carrier(const algebra_table& target) : target_(target) {}
  formula operator()(const formula& x);

 private:
  const algebra_table& target_;
  std::unordered_map<const formula_node*, std::pair<formula, formula>> images_;
};

}  // namespace skewfactor::core
