// The GiNaC class behind `element`.
#pragma once

#include <ginac/ginac.h>

#include "ginac_ext/symbolic/ordered_node.h"
#include "libfactor/algebra/algebra_table.h"
#include "libfactor/text/expression.h"

namespace skewfactor {

/// What an `element` holds: coordinates, or an expression in element symbols.
class element_base : public ordered_node {
 public:
  virtual const core::algebra_table& algebra() const = 0;
  /// One for each unit.
  virtual const GiNaC::exvector& coordinates() const = 0;
  /// The same in an algebra whose units have the same names. Throws input_error if it lacks one.
  virtual GiNaC::ex carried(const core::algebra_table& target) const;

 protected:
  /// Prints the tree in the notation of the context.
  void print_tree_of(const core::expression& whole, const GiNaC::print_context& c,
                     unsigned level) const;
};

/// One node holds a whole element, so that GiNaC never sees a sum of units. Its operands are the
/// coordinates, which hold no such node themselves. Archives know the class by its name.
class skewfactor_element : public element_base {
  GINAC_DECLARE_REGISTERED_CLASS(skewfactor_element, GiNaC::basic)

 public:
  /// The version that `archive` writes, and the highest that `read_archive` accepts.
  static constexpr unsigned archive_format = 1;

  /// Missing coordinates at the end are zero.
  static GiNaC::ex make(const core::algebra_table& algebra, GiNaC::exvector coordinates);

  /// It remembers its factors if they hold symbols, so that an answer can be written in them.
  static GiNaC::ex product(const skewfactor_element& x, const skewfactor_element& y);

  const core::algebra_table& algebra() const override { return *algebra_; }
  const GiNaC::exvector& coordinates() const override { return coordinates_; }
  /// Nodes whose product it is; empty if none are known.
  const GiNaC::exvector& factors() const { return factors_; }
  /// Did GiNaC's `diff` make it? GiNaC writes the derivative of `q^-1` as `-q^-2*q'`, and by this
  /// mark we know such a product.
  bool is_derivative() const { return is_derivative_; }

  unsigned precedence() const override;
  std::size_t nops() const override { return coordinates_.size(); }
  GiNaC::ex op(std::size_t n) const override { return coordinates_.at(n); }
  GiNaC::ex& let_op(std::size_t n) override;
  GiNaC::ex eval() const override;
  GiNaC::ex evalf() const override;
  /// A unit occurs where its coordinate is not zero.
  bool has(const GiNaC::ex& pattern, unsigned options) const override;
  GiNaC::ex subs(const GiNaC::exmap& values, unsigned options) const override;
  bool is_polynomial(const GiNaC::ex& t) const override;
  int degree(const GiNaC::ex& t) const override;
  int ldegree(const GiNaC::ex& t) const override;
  GiNaC::ex coeff(const GiNaC::ex& t, int n) const override;
  GiNaC::ex collect(const GiNaC::ex& t, bool distributed) const override;
  GiNaC::ex conjugate() const override;
  GiNaC::numeric integer_content() const override;
  GiNaC::ex smod(const GiNaC::numeric& modulus) const override;
  GiNaC::numeric max_coefficient() const override;
  void archive(GiNaC::archive_node& node) const override;
  void read_archive(const GiNaC::archive_node& node, GiNaC::lst& symbols) override;

 protected:
  GiNaC::ex derivative(const GiNaC::symbol& by) const override;
  bool match_same_type(const GiNaC::basic& other) const override;
  GiNaC::ex eval_ncmul(const GiNaC::exvector& factors) const override;
  void do_print(const GiNaC::print_context& c, unsigned level) const;

 private:
  GiNaC::ex with_coordinates(GiNaC::exvector coordinates, bool is_derivative) const;

  const core::algebra_table* algebra_;
  GiNaC::exvector coordinates_;
  GiNaC::exvector factors_;
  bool is_derivative_ = false;
};
GINAC_DECLARE_UNARCHIVER(skewfactor_element);

/// GiNaC reads a `realsymbol` back as a plain `symbol` that does not cancel against the original.
GiNaC::ex with_given_symbols(const GiNaC::ex& e, const GiNaC::lst& symbols);

/// The algebra of the nodes in e, or null if there are none. Throws input_error for two.
const core::algebra_table* algebra_in(const GiNaC::ex& e);

/// Is e a power of an element, with an exponent below -1?
bool is_steep_power(const GiNaC::ex& e);
bool is_marked_derivative(const GiNaC::ex& e);
/// Throws input_error if these factors, in this order, may hold GiNaC's derivative of such a power.
void require_no_power_rule(const GiNaC::exvector& factors);

/// The coordinates of a product. They are expanded unless they hold parts of complex roots, which
/// would only grow by it.
GiNaC::exvector multiply_coordinates(const core::algebra_table& algebra, const GiNaC::exvector& x,
                                     const GiNaC::exvector& y);

}  // namespace skewfactor
