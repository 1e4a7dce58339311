#include "ginac_ext/symbolic/value_expression.h"

#include "ginac_ext/symbolic/symbolic_node.h"
#include "libfactor/answer/solution.h"
#include "libfactor/regions/domain.h"

namespace skewfactor {
namespace {

/// In its coordinates, unless each of them is a polynomial in t.
core::expressions by_powers(const skewfactor_element& x, const GiNaC::ex& t) {
  std::vector<GiNaC::exvector> by_power;
  try {
    for (std::size_t unit = 0; unit < x.nops(); ++unit) {
      const GiNaC::exvector c =
          x.op(unit).has(t) ? core::coefficients_in(x.op(unit), t) : GiNaC::exvector{x.op(unit)};
      by_power.resize(std::max(by_power.size(), c.size()), GiNaC::exvector(x.nops()));
      for (std::size_t n = 0; n < c.size(); ++n) by_power[n][unit] = c[n];
    }
  } catch (const input_error&) {
    by_power = {x.coordinates()};
  }
  core::expressions terms;
  for (auto n = std::ssize(by_power); n-- > 0;)
    core::tree::append_power(terms, terms_of(&x.algebra(), by_power[n]), core::to_expression(t), n);
  return terms;
}

}  // namespace

core::expression value_expression(const GiNaC::ex& value, const GiNaC::ex& t) {
  using core::expression_kind;
  using GiNaC::is_a;
  const auto entries = [&](std::size_t first, std::size_t count) {
    core::expressions all;
    for (std::size_t n = first; n < first + count; ++n)
      all.push_back(value_expression(value.op(n), t));
    return all;
  };
  if (is_a<GiNaC::lst>(value))
    return core::tree::node(expression_kind::list, "", entries(0, value.nops()));
  if (is_a<GiNaC::relational>(value)) {
    return core::tree::node(expression_kind::relation, core::relation_text(core::signs_in(value)),
                            entries(0, 2));
  }
  if (is_a<GiNaC::matrix>(value)) {
    const std::size_t width = GiNaC::ex_to<GiNaC::matrix>(value).cols();
    core::expressions rows;
    for (std::size_t n = 0; n < value.nops(); n += width)
      rows.push_back(core::tree::node(expression_kind::list, "", entries(n, width)));
    return core::tree::node(expression_kind::matrix, "", rows);
  }
  if (is_symbolic(value)) return expression_of(*skewfactor_symbolic::in(value), t);
  return is_a<skewfactor_element>(value)
             ? core::tree::sum(by_powers(GiNaC::ex_to<skewfactor_element>(value), t))
             : core::to_expression(value);
}

}  // namespace skewfactor
