// The factors of a chain of invariant subspaces, as formulas in the algebra.
//
// Side by side, the generators that a factor adds are one column X of elements, and C acts on them
// as an element L. The divisor so far takes X to a sequence `g, g*L, ...`, so the factor is
// `t - g*L*g^(-1)`.
#pragma once

#include "libfactor/solve/blocks/cell_parameters.h"
#include "libfactor/solve/blocks/eigenvalues.h"

namespace skewfactor::core {

class divisor_formulas {
 public:
  /// With `conjugates`, the conjugates of all values are given.
  divisor_formulas(const eigenvalues& spectrum, bool conjugates)
      : spectrum_(spectrum), conjugates_(conjugates) {}

  /// The h of the factors `t - h` from the right. Adds their parameters and conditions to the
  /// result. `member` holds the same h of a member.
  word operator()(const divisor_chain& chain, const word& member, solution& result);

 private:
  /// Generators side by side, with the first column that each of them fills.
  struct placed_step {
    std::size_t component;
    std::size_t step;
    std::vector<long> columns;
  };
  /// The terms of one entry of a generator.
  using entry_terms = std::vector<std::pair<monomial, complex_formula>>;

  std::vector<placed_step> steps_of(const divisor_chain& chain, std::size_t factor) const;
  const entry_terms& terms_of(std::size_t component, const flag& chains, std::size_t step,
                              std::size_t generator, std::size_t entry);
  /// With `keeps_apart`, each irrational vector has a name.
  formula entry_of(const divisor_chain& chain, const std::vector<placed_step>& steps,
                   std::size_t entry, bool keeps_apart, cell_parameters& values);
  formula action_of(const divisor_chain& chain, const std::vector<placed_step>& steps,
                    cell_parameters& values) const;
  /// Many chains pass through one divisor.
  const std::optional<polynomial>& exact_divisor(const divisor_chain& chain, std::size_t degree);
  formula next_factor(const divisor_chain& chain, const word& before, cell_parameters& values,
                      solution& result);
  void add_readings(const divisor_chain& chain, const word& member, cell_parameters& values,
                    solution& result) const;
  formula mirrored(const formula& x) const { return conjugates_ ? conjugate(x) : x; }

  const eigenvalues& spectrum_;
  bool conjugates_;
  std::map<std::tuple<const flag*, std::size_t, std::size_t, std::size_t>, entry_terms> terms_;
  /// By the flag and the steps of each component. One that is used up needs no flag.
  std::map<std::vector<std::pair<const flag*, std::size_t>>, std::optional<polynomial>> divisors_;
};

}  // namespace skewfactor::core
