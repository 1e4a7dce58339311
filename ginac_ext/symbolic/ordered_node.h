// What the GiNaC classes of elements and of results have in common.
#pragma once

#include <ginac/ginac.h>

namespace skewfactor {

/// An object that does not commute. It refuses where GiNaC would take it for a number or a symbol.
class ordered_node : public GiNaC::basic {
 public:
  unsigned return_type() const override { return GiNaC::return_types::noncommutative; }
  GiNaC::return_type_t return_type_tinfo() const override;
  GiNaC::ex series(const GiNaC::relational& point, int order, unsigned options) const override;
  GiNaC::ex normal(GiNaC::exmap& replaced, GiNaC::exmap& reverse,
                   GiNaC::lst& modifier) const override;
  GiNaC::ex to_rational(GiNaC::exmap& replaced) const override;
  GiNaC::ex to_polynomial(GiNaC::exmap& replaced) const override;
  GiNaC::ex real_part() const override;
  GiNaC::ex imag_part() const override;

 protected:
  /// Throws input_error for the contexts of C source.
  static void require_printable(const GiNaC::print_context& c);
};

/// An object whose operands are computed on demand, so that no walk may enter it. As a part of an
/// expression, it stands for its `value`.
class lazy_node : public ordered_node {
 public:
  /// The node of an element. Throws input_error if the object has none, as a set has not.
  virtual GiNaC::ex value() const = 0;

  GiNaC::ex eval() const override { return hold(); }
  GiNaC::ex evalm() const override { return *this; }
  GiNaC::ex eval_integ() const override { return *this; }
  GiNaC::ex normal(GiNaC::exmap& replaced, GiNaC::exmap& reverse,
                   GiNaC::lst& modifier) const override;
  /// The list of the images of the operands, or the object itself if none changes.
  GiNaC::ex map(GiNaC::map_function& function) const override;
  bool is_polynomial(const GiNaC::ex& t) const override { return value().is_polynomial(t); }
  int degree(const GiNaC::ex& t) const override { return value().degree(t); }
  int ldegree(const GiNaC::ex& t) const override { return value().ldegree(t); }
  GiNaC::ex coeff(const GiNaC::ex& t, int n) const override { return value().coeff(t, n); }
  GiNaC::ex collect(const GiNaC::ex& t, bool distributed) const override;
  GiNaC::ex conjugate() const override { return value().conjugate(); }
  GiNaC::numeric integer_content() const override { return value().integer_content(); }
  GiNaC::ex smod(const GiNaC::numeric& modulus) const override { return value().smod(modulus); }
  GiNaC::numeric max_coefficient() const override { return value().max_coefficient(); }

 protected:
  bool match_same_type(const GiNaC::basic& other) const override { return is_equal(other); }
  GiNaC::ex derivative(const GiNaC::symbol& by) const override { return value().diff(by); }
};

/// Is there an element, a result or a set anywhere in e?
bool holds_elements(const GiNaC::ex& e);
bool holds_lazy_node(const GiNaC::ex& e);
/// Is it a list, a matrix or a relation?
bool has_entries(const GiNaC::ex& e);

}  // namespace skewfactor
