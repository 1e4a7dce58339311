#include <skewfactor/errors.h>

#include <deque>

#include "ginac_ext/symbolic/element_node.h"
#include "ginac_ext/symbolic/result_data.h"
#include "libfactor/algebra/formula_writer.h"
#include "libfactor/algebra/zero_test.h"
#include "libfactor/kinematics/motion.h"
#include "libfactor/solve/members.h"
#include "libfactor/solve/verification.h"

namespace skewfactor {
namespace {

using core::formula;
using GiNaC::ex;

GiNaC::exvector parameters_of(const core::solution& solution) {
  GiNaC::exvector symbols;
  for (std::size_t n = 0; n < solution.parameter_count(); ++n)
    symbols.push_back(parameter_symbol(n));
  return symbols;
}

const result_expressions& expressions_of(const result& r) {
  const auto& held = internals::data_of(r);
  if (held.expressions) return *held.expressions;
  const core::solution& solution = held.solution;
  formula_to_ex write(parameters_of(solution), held.form);
  const auto node = [&](const core::closed_polynomial& p) {
    GiNaC::exvector sum(solution.algebra->dimension());
    for (long power = 0; power <= p.degree(); ++power) {
      const GiNaC::exvector c = write(p[power]);
      for (std::size_t n = 0; n < c.size(); ++n) sum[n] += c[n] * GiNaC::pow(held.asked.t, power);
    }
    return element(skewfactor_element::make(*solution.algebra, std::move(sum)));
  };
  result_expressions made;
  for (std::size_t n = 0; n < solution.values.size(); ++n) {
    made.values.push_back(node(held.asked.zero_side
                                   ? core::closed_polynomial::constant(solution.values[n])
                                   : solution.factor(n)));
  }
  for (const core::condition& c : solution.conditions) {
    const ex left = write(c.left)[0];
    const ex right = write(c.right)[0];
    made.conditions.append(c.is_equation ? left == right : left != right);
  }
  made.cofactor = node(solution.cofactor);
  for (const core::factor_motion& motion : core::motions_of(solution)) {
    made.motions.push_back(
        from_axis(motion.kind, node(core::closed_polynomial::constant(motion.axis))));
  }
  made.definitions = write.definitions();
  return held.expressions.emplace(std::move(made));
}

template <class Result>
Result in_form(const Result& r, ex_form form) {
  const auto& held = internals::data_of(r);
  auto copy = internals::make<Result>(held.solution, held.asked, form);
  expressions_of(copy);
  return copy;
}

template <class Result>
Result with_solution(const Result& r, core::solution solution) {
  return internals::make<Result>(std::move(solution), internals::data_of(r).asked);
}

/// The values in the order of the parameters.
GiNaC::exvector ordered_values(const GiNaC::lst& values, const GiNaC::exvector& parameters) {
  GiNaC::exvector ordered(values.begin(), values.end());
  const auto is_equation = [](const ex& e) { return e.info(GiNaC::info_flags::relation_equal); };
  if (ordered.size() != parameters.size() ||
      std::none_of(ordered.begin(), ordered.end(), is_equation)) {
    return ordered;
  }
  for (std::size_t n = 0; n < parameters.size(); ++n) {
    const auto found = std::find_if(values.begin(), values.end(), [&](const ex& e) {
      return is_equation(e) && e.lhs().is_equal(parameters[n]);
    });
    if (found == values.end()) throw input_error("no value for " + core::to_text(parameters[n]));
    ordered[n] = found->rhs();
  }
  return ordered;
}

template <class Result>
Result member_at(const Result& family, const GiNaC::lst& values) {
  const auto& held = internals::data_of(family);
  const GiNaC::exvector ordered = ordered_values(values, parameters_of(held.solution));
  ex_to_formula read(ordered, held.asked.field);
  std::vector<formula> numbers;
  for (const ex& value : ordered) numbers.push_back(read(value));
  return with_solution(family, core::specialize(held.solution, numbers));
}

std::vector<formula> to_formulas(const result& family, const std::vector<element>& constants) {
  const auto& held = internals::data_of(family);
  const core::algebra_table& table = *held.solution.algebra;
  GiNaC::exvector all;
  for (const element& x : constants) {
    core::common_algebra(&table, &table_of(x));
    all.insert(all.end(), x.coordinates().begin(), x.coordinates().end());
  }
  ex_to_formula read(all, held.asked.field);
  std::vector<formula> values(constants.size());
  for (std::size_t n = 0; n < all.size(); ++n) {
    formula& sum = values[n / table.dimension()];
    sum = sum + read(all[n]) * core::exact_element::unit(table, n % table.dimension());
  }
  return values;
}

}  // namespace

const ex& parameter_symbol(std::size_t n) {
  static auto& symbols = *new std::deque<ex>;
  while (symbols.size() <= n) {
    symbols.emplace_back(GiNaC::realsymbol(core::formula_writer::parameter_name(symbols.size())));
  }
  return symbols[n];
}

GiNaC::lst result::parameters() const {
  const GiNaC::exvector symbols = parameters_of(data_->solution);
  return {symbols.begin(), symbols.end()};
}

GiNaC::lst result::conditions() const { return expressions_of(*this).conditions; }
GiNaC::lst result::definitions() const { return expressions_of(*this).definitions; }

bool result::verify(const ex& p) const {
  const exact_input in({p}, data_->asked.t, data_->asked.field, data_->solution.algebra);
  if (has_symbols(in[0])) throw undecided("the polynomial has symbols, and the result has none");
  return core::verify(data_->solution, in[0], data_->asked.zero_side);
}

element factorization::leading() const {
  return to_element(*data_->solution.algebra, core::polynomial::constant(data_->solution.leading),
                    data_->asked.t);
}

element factorization::cofactor() const { return *expressions_of(*this).cofactor; }
std::vector<elementary_motion> factorization::motions() const {
  return expressions_of(*this).motions;
}
std::vector<element> factorization::factors() const { return expressions_of(*this).values; }
factorization factorization::expanded() const { return in_form(*this, ex_form::expanded); }
factorization factorization::evalf() const { return in_form(*this, ex_form::numeric); }

factorization factorization::specialize(const GiNaC::lst& values) const {
  return member_at(*this, values);
}

factorization factorization::sample() const {
  return with_solution(*this, core::small_member(data_->solution));
}

bool factorization::contains(const std::vector<element>& factors) const {
  const ex& t = data_->asked.t;
  const std::optional<core::scalar>& pivot = data_->solution.pivot;
  std::vector<element> values;
  for (const element& factor : factors) {
    const element slope = factor.coeff(t, 1);
    const element value = factor.subs(t == (pivot ? core::to_ex(*pivot) : ex(0)));
    if (factor.degree(t) != 1 || (pivot ? value : slope) != 1) return false;
    values.push_back(pivot ? -slope : -value);
  }
  return core::has_member(data_->solution, to_formulas(*this, values));
}

bool factorization::contains(const factorization& other) const {
  const core::solution& member = other.data_->solution;
  core::common_algebra(member.algebra, data_->solution.algebra);
  if (!member.groups.empty())
    throw input_error("a family is no single factorization; specialize it");
  return member.pivot == data_->solution.pivot &&
         core::equal(member.leading, data_->solution.leading) &&
         core::has_member(data_->solution, member.values);
}

element zero::value() const { return expressions_of(*this).values.front(); }
const std::string& zero::kind() const { return data_->solution.kind; }
long zero::multiplicity() const { return data_->solution.multiplicity; }
zero zero::expanded() const { return in_form(*this, ex_form::expanded); }
zero zero::evalf() const { return in_form(*this, ex_form::numeric); }
zero zero::specialize(const GiNaC::lst& values) const { return member_at(*this, values); }
zero zero::sample() const { return with_solution(*this, core::small_member(data_->solution)); }

bool zero::contains(const ex& value) const {
  const element x(internals::handle(*data_->solution.algebra), value);
  return core::has_member(data_->solution, to_formulas(*this, {x}));
}

}  // namespace skewfactor
