// Formulas as text, with their shared parts as definitions.
#pragma once

#include <map>
#include <unordered_map>

#include <set>
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/formula/approximator.h"

namespace skewfactor::core {

struct text_definition {
  std::string name;
  std::string text;
  /// A few digits of a root, or of a zero that is given in closed form; else empty.
  std::string approximation;
};

/// The letter and the number, with the letter repeated if that could give a name that is taken.
std::string nth_name(std::string letter, std::size_t number, const std::set<std::string>& taken);

/// Names are handed out in the order of first use, so the text is the same in every run.
class formula_writer {
 public:
  struct options {
    /// If positive, every part without parameters and symbols is written as decimals with that many
    /// digits.
    long digits = 0;
    bool with_approximations = false;
    /// Definitions with symbols are local, since they may hold in one case only.
    bool keeps_cases_apart = false;
    /// There are no definitions at all, however long the text gets.
    bool writes_out = false;
  };

  explicit formula_writer(options settings);
  formula_writer(const formula_writer&) = delete;
  formula_writer& operator=(const formula_writer&) = delete;

  void set_indeterminate(const std::string& name) { taken_.insert(t_ = name); }
  std::string text(const formula& x) { return join(terms(x)); }
  std::string text(const closed_polynomial& p);
  /// No definition or parameter gets the name of one of these symbols.
  void avoid(const std::set<std::string>& names) { taken_.insert(names.begin(), names.end()); }
  std::string parameter_name(std::size_t index) const { return nth_name("u", index + 1, taken_); }

  /// The definitions without parameters so far, each in terms of earlier ones.
  const std::vector<text_definition>& shared_definitions() const { return shared_; }
  /// The definitions with parameters since the last call, whose names are then free again.
  std::vector<text_definition> take_local_definitions();

 private:
  std::vector<signed_text> terms(const formula& x);
  std::vector<signed_text> inline_terms(const formula& x);
  std::vector<signed_text> sum_terms(const formula& x);
  std::vector<signed_text> decimal_terms(const formula& x, long digits);
  signed_text factor(const formula& x);
  std::string root_part_text(const formula& x);
  const std::string& root_name(const root_reference& root);
  void define(const formula& x);
  void define_open_root(const formula& x);
  std::string add_definition(const formula& x, char letter, const std::string& text);
  std::string add_shared(char letter, const std::string& text, const std::string& approximation);

  /// Holds the formula, so that its address is not used again. Only named nodes have a name.
  struct visited {
    formula owner;
    std::string name;
  };
  using visits = std::unordered_map<const formula_node*, visited>;
  visits& visits_for(const formula& x) { return is_local(x) ? local_visits_ : shared_visits_; }
  bool is_local(const formula& x) const {
    return x->has_parameters || (x->has_symbols && options_.keeps_cases_apart);
  }

  options options_;
  std::string t_ = "t";
  std::set<std::string> taken_;
  /// The name of each `rootof` with symbols, by its text.
  std::map<std::string, std::string> open_names_;
  ex_writer scalars_;
  approximator numbers_;
  visits shared_visits_;
  visits local_visits_;
  std::vector<text_definition> shared_;
  /// By the letter and the text, so that nothing is defined twice.
  std::unordered_map<std::string, std::size_t> shared_places_;
  std::vector<text_definition> local_;
  std::map<char, long> shared_counts_;
  std::map<char, long> local_counts_;
  std::map<std::shared_ptr<const root_set>, std::string> polynomial_texts_;
  std::map<std::pair<const root_set*, std::size_t>, std::string> root_names_;
};

}  // namespace skewfactor::core
