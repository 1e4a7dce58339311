// The formulas of a pasted answer, with the structure and the definitions that they were printed
// in.
#pragma once

#include "ginac_ext/parse/tree.h"
#include "ginac_ext/parse/vocabulary.h"
#include "ginac_ext/store/record.h"

namespace skewfactor::store {

class pasted_values {
 public:
  pasted_values(const algebra& home, GiNaC::symtab& symbols, record& into);

  /// An element symbol.
  void declare(const std::string& text);
  /// "name = value".
  void define(const std::string& line);
  json parameter(const std::string& text, std::size_t index);
  json condition(const std::string& text);
  row value(const std::string& text) { return value(tree_of(text)); }
  /// The constant term first.
  json coefficients(const std::string& text) { return coefficients(tree_of(text)); }
  /// Gives the entry of a factorization its leading coefficient and its factors.
  void set_product(json& entry, const std::string& text);

  /// The symbols that were met stay known; the definitions do not.
  void keep_symbols();
  /// That of the last product, or t.
  GiNaC::ex indeterminate() { return symbol(variable_); }

 private:
  syntax::node tree_of(const std::string& text);
  GiNaC::ex symbol(const std::string& name);
  bool is_matrix(const syntax::node& x) const;
  row matrix_value(const syntax::node& x);
  /// Does x hold no parameter, and no name of a closed form?
  bool is_plain(const syntax::node& x) const;
  element plain_value(const syntax::node& x);
  row value(const syntax::node& x);
  /// A real number may be printed as a product of elements.
  row real_value(const syntax::node& x) { return record_.table.add_row({"real", value(x)}); }
  std::optional<row> root_part(const syntax::node& x, core::root_use use);
  /// For a `rootof` whose coefficients are made of elements.
  void define_open_root(const std::string& name, const syntax::node& call);
  std::optional<row> circular(const syntax::node& x);
  json coefficients(const syntax::node& x);
  bool find_indeterminate(const syntax::node& last_factor);

  record& record_;
  GiNaC::symtab& symbols_;
  GiNaC::symtab scope_;
  syntax::vocabulary words_;
  std::set<std::string> defined_;
  std::map<std::string, row> rows_;
  std::string variable_ = "t";
  std::map<std::string, json> open_roots_;
  bool has_elements_ = false;
};

}  // namespace skewfactor::store
