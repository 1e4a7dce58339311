// The state of a shell, and the meaning of its expressions.
#pragma once

#include <skewfactor/skewfactor.h>
#include <ostream>
#include "ginac_ext/syntax/vocabulary.h"

namespace skewfactor::shell {

/// A value is an `ex`. A real one is a plain GiNaC expression, so that ginsh's functions take it,
/// and any other element is one node.
class session {
 public:
  session();

  /// Runs a statement without its `;` or `:`. Gives its value, unless it is a command that has
  /// written to `out` itself. An error leaves the variables as they were.
  std::optional<GiNaC::ex> run(const std::string& statement, const syntax::place& at,
                               std::ostream& out);
  /// The value that `%` stands for from now on.
  void remember(const GiNaC::ex& value);
  std::string text(const GiNaC::ex& value) const;
  /// The variables and symbols so far.
  std::vector<std::string> names() const;

  GiNaC::ex evaluate(const syntax::node& x);
  /// With a value for the wildcard `$0`.
  GiNaC::ex evaluate_with(const syntax::node& x, const GiNaC::ex& operand);

  /// A result counts as its product, or as its zero. It is in the current algebra if it is real.
  element as_element(const GiNaC::ex& value) const;
  const GiNaC::symbol& t() const { return GiNaC::ex_to<GiNaC::symbol>(symbols.at("t")); }
  void unassign(const std::string& name) { variables_.erase(name); }
  std::ostream& out() { return *out_; }
  syntax::vocabulary words() { return {home, symbols}; }

  algebra home;
  GiNaC::symtab symbols;
  GiNaC::exvector assumptions;

  // These are in arithmetic.cpp.
  GiNaC::ex add(const GiNaC::ex& x, const GiNaC::ex& y) const;
  GiNaC::ex multiply(const GiNaC::ex& x, const GiNaC::ex& y) const;
  GiNaC::ex power(const GiNaC::ex& base, const GiNaC::ex& exponent) const;
  /// Refuses to put an element into an expression whose products commute.
  GiNaC::ex substitute(const GiNaC::ex& value, const GiNaC::exmap& values) const;

 private:
  GiNaC::ex lookup(const std::string& name);
  GiNaC::ex assign(const std::string& name, const GiNaC::ex& value);
  GiNaC::ex call(const syntax::node& x);
  GiNaC::ex combine(const syntax::node& x, const GiNaC::exvector& operands);
  GiNaC::ex with_variables(const GiNaC::ex& value, const std::string& except) const;
  element for_arithmetic(const GiNaC::ex& value) const;
  GiNaC::ex multiply_matrices(const GiNaC::matrix& x, const GiNaC::matrix& y) const;

  GiNaC::symtab variables_;
  /// The last value first.
  GiNaC::exvector history_;
  std::optional<GiNaC::ex> operand_;
  std::ostream* out_ = nullptr;
};

/// With every real element as a plain expression, also inside lists and matrices.
GiNaC::ex as_value(const GiNaC::ex& e);
/// Is there an element, a result or a set anywhere in e?
bool holds_elements(const GiNaC::ex& e);
/// Applies the function to each entry of a list or a matrix, or to both sides of a relation.
GiNaC::ex map_entries(const GiNaC::ex& e,
                      const std::function<GiNaC::ex(const GiNaC::ex&)>& function);
bool has_entries(const GiNaC::ex& e);

}  // namespace skewfactor::shell
