// What a result with symbols knows about them, and the result at values of them.
#pragma once

#include "libfactor/answer/class_points.h"
#include "libfactor/answer/solution.h"
#include "libfactor/formula/substitution.h"
#include "libfactor/regions/domain.h"

namespace skewfactor::core {

struct symbol_context {
  /// Holds all values at which the result holds.
  region where;
  /// The field of the result's exact numbers.
  tower field;
  /// The polynomial that was solved, in the region's field.
  polynomial source;
  GiNaC::exvector assumptions;

  /// The names of the symbols.
  std::set<std::string> names() const;
  /// Takes the numbers of a ring with some of the same atoms into the field. Throws input_error if
  /// it has another atom.
  symbol_substitution import_from(const ring_pointer& ring) const;
};

/// All formulas of a result, other than its premises.
std::vector<formula> formulas_of(const solution& result);

/// The result under the substitution, without premises and context.
solution substituted(const solution& result, const std::shared_ptr<symbol_substitution>& replace);

/// Gives values to some or all symbols of the results of one answer.
class symbol_assignment {
 public:
  /// Throws input_error if the values break an assumption, or make an atom other than real. Throws
  /// undecided if what is left would need a case distinction.
  symbol_assignment(const symbol_context& answer, const GiNaC::exmap& values);

  /// What is left of the premises; nothing if they fail. Throws undecided if they are numbers that
  /// cannot be compared.
  std::optional<std::vector<premise>> operator()(const std::vector<premise>& premises);
  /// Nothing if its premises fail.
  std::optional<solution> operator()(const solution& result);
  polynomial operator()(const polynomial& p);

  bool leaves_symbols() const;
  /// Of the numbers so far.
  const tower& field() const { return replace_->scalars.field(); }

 private:
  GiNaC::exvector assumptions_;
  std::optional<region> target_;
  std::shared_ptr<symbol_substitution> replace_;
};

/// Values of all symbols in the context's region, as far as its equations are linear.
GiNaC::exmap draw_values(const symbol_context& context, small_draws& small);

/// p in a field that knows the equations between its atoms, unless those fall into cases.
polynomial with_known_relations(const polynomial& p);

}  // namespace skewfactor::core
