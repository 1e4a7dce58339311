// Products and powers of input, which are refused before they grow past the limits.
#pragma once

#include <skewfactor/element.h>
#include "ginac_ext/symbolic/symbolic_node.h"

namespace skewfactor::syntax {

/// These three throw limit_error.
void check_bits(const GiNaC::numeric& bits);
void check_power(const GiNaC::ex& base, const GiNaC::ex& exponent);
/// For a power that is kept as it is for now, but that the search will multiply out.
void check_held_power(const GiNaC::ex& base, const GiNaC::numeric& exponent);

/// Adds all terms at once, since GiNaC copies a sum to add one more.
class element_sum {
 public:
  void add(const element& x, bool is_negative = false) {
    home_ = x.algebra();
    if (is_symbolic(x)) {
      if (symbolic_.empty() && !terms_.empty()) symbolic_.push_back(value());
      terms_.clear();
    }
    if (is_symbolic(x) || !symbolic_.empty()) return symbolic_.push_back(is_negative ? -x : x);
    terms_.resize(home_.dimension());
    for (std::size_t n = 0; n < terms_.size(); ++n) {
      const GiNaC::ex& c = x.coordinates()[n];
      if (!c.is_zero()) terms_[n].push_back(is_negative ? -c : c);
    }
  }

  element value() const {
    if (!symbolic_.empty())
      return skewfactor_symbolic::make(skewfactor_symbolic::form::sum, symbolic_);
    GiNaC::exvector coordinates;
    for (const GiNaC::exvector& terms : terms_) coordinates.emplace_back(GiNaC::add(terms));
    return element::from_coordinates(home_, std::move(coordinates));
  }

 private:
  algebra home_;
  std::vector<GiNaC::exvector> terms_;
  /// All terms, once one holds an element symbol.
  std::vector<element> symbolic_;
};

/// Its budget is for all operations on one input.
class bounded_arithmetic {
 public:
  explicit bounded_arithmetic(GiNaC::ex t) : t_(std::move(t)) {}

  element product(const element& x, const element& y);
  /// For a positive integer n.
  element power(const element& x, const GiNaC::numeric& n);
  /// Pays for numbers of that many bits in all.
  void spend_bits(const GiNaC::numeric& bits);

 private:
  GiNaC::ex t_;
  long spent_pairs_ = 0;
  GiNaC::numeric spent_bits_ = 0;
};

}  // namespace skewfactor::syntax
