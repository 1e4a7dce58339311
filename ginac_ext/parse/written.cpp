#include "ginac_ext/parse/written.h"
#include "ginac_ext/symbolic/ordered_node.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/rootof.h"

namespace skewfactor::syntax {
namespace {

void add_symbols(const GiNaC::ex& e, std::set<std::string>& names) {
  if (GiNaC::is_a<GiNaC::symbol>(e) && !e.is_equal(core::bound_variable()))
    names.insert(GiNaC::ex_to<GiNaC::symbol>(e).get_name());
  if (GiNaC::is_a<lazy_node>(e)) return;
  for (const GiNaC::ex& operand : e) add_symbols(operand, names);
}

}  // namespace

bool written::is_rewritten() const {
  static const std::set<std::string> names{"expand", "normal", "simplify", "evalm"};
  return kind == node_kind::call && operands.size() == 1 && names.contains(text);
}

bool written::is_algebraic() const {
  static const std::set<std::string> names{"conjugate", "norm",    "inverse",          "pow",
                                           "power",     "reverse", "grade_involution", "transpose"};
  if (operands.empty() || kind == node_kind::factorial) return false;
  return kind != node_kind::call || is_rewritten() || names.contains(text);
}

written_pointer as_given(const GiNaC::ex& value, node_kind kind) {
  return from_parts({value, kind});
}

written_pointer from_parts(written whole) {
  whole.symbols.clear();
  whole.free_symbols.clear();
  whole.depth = 0;
  const bool passes_on = whole.is_algebraic() && whole.kind != node_kind::index;
  for (const written_pointer& part : whole.operands) {
    whole.symbols.insert(part->symbols.begin(), part->symbols.end());
    if (passes_on) whole.free_symbols.insert(part->free_symbols.begin(), part->free_symbols.end());
    whole.depth = std::max(whole.depth, part->depth + 1);
  }
  const auto is_lazy = [](const written_pointer& part) {
    return GiNaC::is_a<lazy_node>(part->value);
  };
  if (!passes_on || std::any_of(whole.operands.begin(), whole.operands.end(), is_lazy))
    add_symbols(whole.value, whole.free_symbols);
  whole.symbols.insert(whole.free_symbols.begin(), whole.free_symbols.end());
  if (whole.symbols.empty() || whole.depth > limits::written_depth) {
    whole.operands.clear();
    whole.signs.clear();
    whole.depth = 0;
  }
  return std::make_shared<const written>(std::move(whole));
}

}  // namespace skewfactor::syntax
