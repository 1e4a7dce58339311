// Symbols that are whole elements. The mathematics sees their coordinates, and a reader their
// names.
#pragma once

#include "libfactor/algebra/exact_element.h"

namespace skewfactor::core {

struct element_symbol {
  std::string name;
  const algebra_table* algebra = nullptr;
  /// Real symbols, one for each unit.
  GiNaC::exvector coordinates;
};

using element_symbols = std::vector<element_symbol>;

/// The name of coordinate number n.
std::string coordinate_name(const std::string& element, std::size_t n);

/// The characters of x, where a coordinate of an element symbol counts for more.
std::size_t weighed_size(const expression& x, const element_symbols& symbols);

/// A real multiple of a symbol, or of one of its simplest functions.
struct spelled_term {
  enum class form { itself, conjugate, norm, trace_of_product, trace_with_conjugate };
  form kind;
  const element_symbol* first;
  /// For a trace.
  const element_symbol* second = nullptr;
  scalar weight = 1;
};

struct spelled_element {
  std::vector<spelled_term> terms;
  exact_element rest;
};

/// x as a sum of such terms and of a rest, as short as a greedy search finds it.
spelled_element spelled(const exact_element& x, const scalar_writer& write,
                        const element_symbols& symbols);

/// The terms of x, with the symbols, their conjugates, norms and traces wherever that is shorter.
expressions terms_of(const exact_element& x, const scalar_writer& write,
                     const element_symbols& symbols);

}  // namespace skewfactor::core
