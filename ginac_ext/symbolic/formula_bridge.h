// Closed forms as GiNaC expressions.
#pragma once

#include <ginac/ginac.h>

#include <map>

#include <skewfactor/element.h>
#include <set>
#include "libfactor/bridge/ex_reader.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/formula/approximator.h"
#include "libfactor/formula/element_symbols.h"
#include "libfactor/formula/expander.h"
#include "libfactor/formula/formula_evaluator.h"

namespace skewfactor {

enum class ex_form {
  compact,   ///< Long parts that are used more than once get names.
  expanded,  ///< No names.
  numeric,   ///< Floating-point numbers at the current `Digits`.
};

/// Writes the coordinates of formulas as expressions.
class formula_to_ex {
 public:
  /// No definition gets a name that is `taken`.
  formula_to_ex(GiNaC::exvector parameters, ex_form form, std::set<std::string> taken = {});
  formula_to_ex(const formula_to_ex&) = delete;
  formula_to_ex& operator=(const formula_to_ex&) = delete;

  /// Missing coordinates at the end are zero. Throws limit_error past `most_nodes`.
  GiNaC::exvector operator()(const core::formula& x);
  /// From now on, these two write their values in these symbols, without definitions.
  void use(const core::element_symbols& symbols) { symbols_ = symbols; }
  element whole(const core::formula& x, const core::algebra_table& algebra);
  GiNaC::ex real(const core::formula& x);
  /// Relations, each in terms of earlier ones. Empty in the expanded form.
  const GiNaC::lst& definitions() const { return definitions_; }

 private:
  struct numbers {
    using real = GiNaC::ex;
    formula_to_ex* owner;

    real number(const core::scalar& x) const { return owner->scalars_(x); }
    real leaf(const core::formula& x) const;
    static real reciprocal(const real& x) { return 1 / x; }
    static real function(const core::formula& call, const real& x);
    real share(const real& x, char /*letter*/) const { return owner->share(x); }
    static bool vanishes(const real& x) { return x.is_zero(); }
  };

  GiNaC::ex share(const GiNaC::ex& x);
  element in_symbols(const core::formula& x, const core::algebra_table& algebra);
  GiNaC::ex open_root(const core::formula& x);
  /// The number of nodes, with the names written out if `through_names`.
  long size(const GiNaC::ex& x, bool through_names) const;

  GiNaC::exvector parameters_;
  ex_form form_;
  std::set<std::string> taken_;
  core::ex_writer scalars_;
  core::formula_evaluator<numbers> evaluate_;
  core::approximator approximate_;
  core::expander expand_{limits::writing_work};
  core::element_symbols symbols_;
  /// Each formula, which keeps its address in use, and its expression in the symbols.
  std::unordered_map<const core::formula_node*, std::pair<core::formula, element>> wholes_;
  GiNaC::lst definitions_;
  GiNaC::exmap names_;
  GiNaC::exmap written_out_;
  std::map<GiNaC::ex, long, GiNaC::ex_is_less> sizes_;
};

}  // namespace skewfactor
