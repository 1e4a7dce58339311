// Between the public types and the exact ones that the mathematics works on.
#pragma once

#include <skewfactor/element.h>

#include "ginac_ext/symbolic/real_values.h"
#include "libfactor/bridge/ex_reader.h"
#include "libfactor/polynomial/polynomial.h"
#include "libfactor/regions/sign_prover.h"

namespace skewfactor {

/// Reaches the private parts of the public classes.
struct internals {
  static const core::algebra_table& table(const algebra& a) { return *a.table_; }
  static algebra handle(const core::algebra_table& table) {
    algebra a;
    a.table_ = &table;
    return a;
  }
  template <class Public>
  static const auto& data_of(const Public& x) {
    return *x.data_;
  }
  template <class Public, class... Parts>
  static Public make(Parts... parts) {
    using data = typename Public::data;
    return Public(std::make_shared<data>(data{std::move(parts)...}));
  }
};

inline const core::algebra_table& table_of(const element& x) {
  return internals::table(x.algebra());
}

/// The algebra of the elements in these expressions, or H if there are none.
algebra common_algebra(const GiNaC::exvector& expressions);

/// Polynomials over one algebra and one number field.
struct exact_input {
  /// The field extends `start`. Real expressions belong to `home`, if that is given.
  exact_input(const GiNaC::exvector& expressions, const GiNaC::ex& t,
              const core::tower& start = nullptr, const core::algebra_table* home = nullptr);
  /// For constants.
  explicit exact_input(const GiNaC::exvector& expressions)
      : exact_input(expressions, GiNaC::symbol()) {}

  const core::polynomial& operator[](std::size_t n) const { return polynomials[n]; }
  element to_element(const core::polynomial& p) const;
  element to_element(const core::exact_element& x) const;

  const core::algebra_table& algebra;
  GiNaC::ex t;
  std::vector<core::polynomial> polynomials;
  /// Null without atoms.
  core::ring_pointer ring;
};

element to_element(const core::algebra_table& algebra, const core::polynomial& p,
                   const GiNaC::ex& t);

/// A real symbol. The name of a parameter, such as `u1`, gives the same one every time, so that
/// text can speak of the parameters of any family.
GiNaC::ex symbol_named(const std::string& name);

/// x with its coordinates cancelled and denested, where they lie in a small field; else x.
element simplified(const element& x);

/// The Clifford algebra of which this is the even subalgebra, or else this algebra.
algebra with_odd_part(const algebra& home);
/// x in an even subalgebra, or the other way. Throws input_error if it has an odd part that `home`
/// lacks.
element restricted(const element& x, const algebra& home);

GiNaC::ex to_relation(const GiNaC::ex& left, core::signs allowed, const GiNaC::ex& right);
/// A relation as relations between real expressions. Throws input_error unless it compares real
/// values, or is `==` or `!=`.
GiNaC::exvector real_relations(const GiNaC::ex& relation);

/// Nothing unless x is multiplied out, and has rational coefficients. This is quick.
std::optional<core::polynomial> as_rational_polynomial(const element& x, const GiNaC::ex& t);

/// Is the polynomial p, of a positive degree, a zero divisor at every t?
bool is_singular_everywhere(const element& p, const GiNaC::ex& t);

}  // namespace skewfactor
