// What a result with symbols knows about them, and the result at values of them.
#pragma once

#include "libfactor/answer/class_points.h"
#include "libfactor/answer/solution.h"
#include "libfactor/answer/solution_set.h"
#include "libfactor/formula/substitution.h"
#include "libfactor/regions/domain.h"

namespace skewfactor::core {

/// The names of the symbols.
std::set<std::string> names_in(const symbol_context& context);
/// No name that is made up is one of those that are `taken`.
std::vector<std::string> parameter_names(const solution& result,
                                         const std::set<std::string>& taken);
/// Takes the numbers of a ring with some of the same atoms into the context's field. Throws
/// input_error if it has another atom.
symbol_substitution import_into(const symbol_context& context, const ring_pointer& ring);

/// The result under the substitution, without the conditions of its case and without context.
solution substituted(const solution& result, symbol_substitution& replace);

/// Gives values to some or all symbols of the results of one answer.
class symbol_assignment {
 public:
  /// Throws input_error if the values break an assumption, or make an atom other than real. Throws
  /// undecided if what is left would need a case distinction. The new field has the `further`
  /// atoms too. With a `piece`, it takes the case of that number instead.
  symbol_assignment(const symbol_context& answer, const GiNaC::exmap& values,
                    const GiNaC::exvector& further = {}, std::optional<std::size_t> piece = {});
  /// The number of those cases.
  std::size_t pieces() const { return pieces_; }

  /// What is left of the conditions; nothing if they fail. Throws undecided if they are numbers
  /// that cannot be compared.
  std::optional<std::vector<condition>> operator()(const std::vector<condition>& conditions);
  /// Nothing if its conditions fail.
  std::optional<solution> operator()(const solution& result);
  polynomial operator()(const polynomial& p);

  /// For the results of a search on this polynomial. Null if no atom is left.
  std::shared_ptr<const symbol_context> context_for(const polynomial& source);

  bool leaves_symbols() const;
  /// Of the numbers so far.
  const tower& field() const { return replace_->scalars.field(); }

 private:
  GiNaC::exvector assumptions_;
  element_symbols elements_;
  std::size_t pieces_ = 0;
  std::optional<region> target_;
  std::optional<symbol_substitution> replace_;
};

/// The result in a field that knows the equations of its case. Throws undecided if they fall into
/// further cases.
solution with_known_equations(const solution& result);

/// One for each of those cases in which it holds.
std::vector<solution> in_each_case(const solution& result);

/// The same for a result with symbols, in a field that also holds those atoms of the ring that are
/// radicals or absolute values in them. Nothing if it holds nowhere where they are real.
std::optional<solution> with_radicals_of(const solution& result, const ring_pointer& ring);

struct numeric_sample {
  solution result;
  polynomial p;
};

/// The result, and a polynomial in its field, at a few small values of the symbols that meet its
/// conditions; none if there are no such values. Without symbols, those two themselves.
std::vector<numeric_sample> samples_of(const solution& result, const polynomial& p = {});

/// p in a field that knows the equations between its atoms, unless those fall into cases.
polynomial with_known_relations(const polynomial& p);

}  // namespace skewfactor::core
