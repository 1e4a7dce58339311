// The GiNaC class of element symbols, and of the expressions that hold them.
#pragma once

#include <skewfactor/element.h>

#include <optional>

#include "ginac_ext/symbolic/element_node.h"
#include "libfactor/formula/element_symbols.h"

namespace skewfactor {

/// It keeps the order and the brackets in which it was written, and has coordinates on demand. The
/// operands of a symbol are its coordinates. Those of any other are nodes of elements, and one at
/// least is of this class. Archives know the class by its name.
class skewfactor_symbolic : public element_base {
  GINAC_DECLARE_REGISTERED_CLASS(skewfactor_symbolic, GiNaC::basic)

 public:
  /// Archives hold these numbers.
  enum class form : unsigned { symbol, sum, product, power, conjugate, norm, scalar_part };
  static constexpr unsigned archive_format = 1;

  /// Null unless e is such a node.
  static const skewfactor_symbolic* in(const GiNaC::ex& e);
  static element symbol(const core::element_symbol& x);
  /// Sums and products are flattened, and what is in sight is gathered: constants, multiples of one
  /// term, and powers of neighbours. The result has coordinates alone if no symbol is left.
  static element make(form kind, std::vector<element> operands, long exponent = 1);

  form kind() const { return kind_; }
  long exponent() const { return exponent_; }
  /// For anything but a symbol.
  std::vector<element> operands() const;
  /// For a symbol.
  core::element_symbol as_symbol() const { return {name_, declared_, operands_}; }
  /// The coefficients, from the constant term on. Throws input_error unless it is a polynomial in
  /// t.
  std::vector<element> by_powers(const GiNaC::ex& t) const;

  const core::algebra_table& algebra() const override { return *algebra_; }
  const GiNaC::exvector& coordinates() const override;
  GiNaC::ex carried(const core::algebra_table& target) const override;

  unsigned precedence() const override;
  std::size_t nops() const override { return operands_.size(); }
  GiNaC::ex op(std::size_t n) const override { return operands_.at(n); }
  GiNaC::ex& let_op(std::size_t n) override;
  GiNaC::ex eval() const override;
  GiNaC::ex subs(const GiNaC::exmap& values, unsigned options) const override;
  bool is_polynomial(const GiNaC::ex& t) const override;
  int degree(const GiNaC::ex& t) const override;
  int ldegree(const GiNaC::ex& t) const override;
  GiNaC::ex coeff(const GiNaC::ex& t, int n) const override;
  GiNaC::ex collect(const GiNaC::ex& t, bool distributed) const override;
  GiNaC::ex conjugate() const override;
  void archive(GiNaC::archive_node& node) const override;
  void read_archive(const GiNaC::archive_node& node, GiNaC::lst& symbols) override;

 protected:
  GiNaC::ex expand(unsigned options) const override;
  GiNaC::ex derivative(const GiNaC::symbol& by) const override;
  bool match_same_type(const GiNaC::basic& other) const override;
  void do_print(const GiNaC::print_context& c, unsigned level) const;

 private:
  static element held(form kind, const std::vector<element>& operands, long exponent = 1);
  static element sum_of(const std::vector<element>& terms);
  static element product_of(const std::vector<element>& factors);
  GiNaC::ex in_coordinates() const;

  const core::algebra_table* algebra_;
  form kind_ = form::symbol;
  GiNaC::exvector operands_;
  long exponent_ = 1;
  /// Of a symbol. Its own algebra may be the even part of `algebra_`.
  std::string name_;
  const core::algebra_table* declared_ = nullptr;
  mutable std::optional<GiNaC::ex> coordinates_;
};
GINAC_DECLARE_UNARCHIVER(skewfactor_symbolic);

inline bool is_symbolic(const GiNaC::ex& e) { return skewfactor_symbolic::in(e) != nullptr; }
/// Is it one element symbol?
bool is_element_symbol(const GiNaC::ex& e);
/// Those in e, by their names.
core::element_symbols element_symbols_in(const GiNaC::ex& e);
/// With the values of the coordinates of each element symbol that has a value.
GiNaC::exmap with_coordinate_values(GiNaC::exmap values);
/// x as a node of coordinates.
element in_coordinates(const element& x);
/// The coordinate of a node of element symbols that is real, such as a norm; anything else as it
/// is.
GiNaC::ex as_real_if_symbolic(const GiNaC::ex& e);

/// An element symbol, whose coordinates are looked up in `symbols`, and added if they are new.
/// Throws input_error if one of those names is no symbol there.
element declared_symbol(const std::string& name, const algebra& home, GiNaC::symtab& symbols);

/// Its tree, with the powers of t falling.
core::expression expression_of(const skewfactor_symbolic& x, const GiNaC::ex& t);

}  // namespace skewfactor
