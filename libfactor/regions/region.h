// A set of real values of the symbols, given by equations and signs.
#pragma once

#include "libfactor/regions/sign_prover.h"
#include "libfactor/scalar/field_map.h"

namespace skewfactor::core {

/// Each equation is solved for a variable: that becomes a rational function of the others, or a
/// generator. So the functions on a region are a field, in which the searches can work. Regions
/// that one operation returns are disjoint, and those that are proved empty are left out.
///
/// All arguments are polynomials in the variables, over `numbers()`.
class region {
 public:
  struct equation {
    std::size_t variable = 0;
    /// Its leading coefficient in the variable vanishes nowhere in the region.
    scalar polynomial;
  };

  /// All values.
  region(ring_pointer ring, tower numbers);

  const ring_pointer& ring() const { return ring_; }
  const tower& numbers() const { return numbers_; }
  const tower& field() const { return field_; }
  /// Of each variable, in the field.
  const scalar_vector& values() const { return values_; }
  const std::vector<equation>& equations() const { return chain_; }
  /// Equations that could not be solved. The field does not know them.
  const scalar_vector& unsolved() const { return unsolved_; }
  const std::vector<sign_fact>& facts() const { return facts_; }
  /// In each list, one polynomial at least is not zero.
  const std::vector<scalar_vector>& alternatives() const { return alternatives_; }

  /// The value in the field.
  scalar reduced(const scalar& x) const { return field_map(values_, field_)(x); }
  signs signs_of(const scalar& polynomial) const;

  std::vector<region> where_zero(const scalar_vector& polynomials) const;
  /// `allowed` is not zero alone.
  std::optional<region> where(const scalar& polynomial, signs allowed, bool is_given = false) const;
  std::optional<region> where_not_all_zero(const scalar_vector& polynomials) const;
  /// With other signs for one of its facts. The equations must not rest on that fact.
  region with_signs(std::size_t fact, signs allowed) const;
  /// Is it proved that all values of `part` are among these?
  bool includes(const region& part) const;
  /// For an equation that defines this variable, which may be a constant.
  std::vector<region> where_defined(std::size_t variable, const scalar& polynomial) const;

 private:
  using regions = std::vector<region>;

  bool add_fact(const scalar& polynomial, signs allowed, bool is_given);
  bool add_alternative(const scalar_vector& polynomials);
  void insert_fact(const scalar& polynomial, signs allowed, bool is_given);

  bool is_bound(std::size_t variable) const;
  bool is_in_relation(std::size_t variable) const;
  std::optional<std::size_t> best_variable(const scalar& polynomial,
                                           std::optional<std::size_t> defined) const;
  void cut(const scalar& polynomial, std::optional<std::size_t> defined, regions& out) const;
  void cut_by_factor(const scalar& factor, std::optional<std::size_t> defined, regions& out) const;
  void cut_first(const scalar& factor, regions& out) const;
  void settle(regions& out) &&;
  bool bind(std::size_t place, regions& out);
  void bind_to_roots(std::size_t place, const real_polynomial& p, regions& out) const;
  bool restate();

  ring_pointer ring_;
  tower numbers_;
  /// No equation holds the variable of a later one.
  std::vector<equation> chain_;
  scalar_vector unsolved_;
  std::vector<sign_fact> facts_;
  std::vector<scalar_vector> alternatives_;
  scalar_vector values_;
  tower field_;
};

/// A polynomial that has the sign of x, a number of a region's field, where x is defined.
scalar sign_polynomial(const scalar& x);

}  // namespace skewfactor::core
