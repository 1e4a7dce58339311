#include "ginac_ext/print/answer_text.h"
#include "ginac_ext/symbolic/element_node.h"
#include "ginac_ext/symbolic/result_data.h"
#include "libfactor/algebra/polynomial_text.h"
#include "libfactor/regions/domain.h"

namespace skewfactor::syntax {
namespace {

using GiNaC::ex;
using GiNaC::is_a;

std::vector<case_text> case_texts(const std::vector<core::bare_case>& cases) {
  std::vector<case_text> all;
  all.reserve(cases.size());
  core::formula_writer writer({.writes_out = true});
  for (const core::bare_case& values : cases)
    all.push_back({syntax::to_text(values.premises, writer), values.reason});
  return all;
}

/// Moves the shared definitions from `shown` on into the result.
void adopt_definitions(result_text& result, const core::formula_writer& writer,
                       std::size_t& shown) {
  const std::vector<core::text_definition>& shared = writer.shared_definitions();
  result.definitions.insert(result.definitions.begin(), shared.begin() + static_cast<long>(shown),
                            shared.end());
  shown = shared.size();
}

std::string listed(const ex& entries, std::size_t first, std::size_t count, const ex& t) {
  std::string text;
  for (std::size_t n = first; n < first + count; ++n)
    text += (n == first ? "" : ", ") + expression_text(entries.op(n), t);
  return text;
}

/// Nothing unless each coordinate is a polynomial in t.
std::optional<std::string> by_powers(const skewfactor_element& x, const ex& t) {
  std::vector<GiNaC::exvector> by_power;
  try {
    for (std::size_t unit = 0; unit < x.nops(); ++unit) {
      const GiNaC::exvector c =
          x.op(unit).has(t) ? core::coefficients_in(x.op(unit), t) : GiNaC::exvector{x.op(unit)};
      by_power.resize(std::max(by_power.size(), c.size()), GiNaC::exvector(x.nops()));
      for (std::size_t n = 0; n < c.size(); ++n) by_power[n][unit] = c[n];
    }
  } catch (const input_error&) {
    return std::nullopt;
  }
  std::vector<core::signed_text> terms;
  for (std::size_t n = by_power.size(); n-- > 0;) {
    core::append_power(terms, core::terms_of(&x.algebra(), by_power[n]), static_cast<long>(n),
                       core::to_text(t));
  }
  return core::join(terms);
}

}  // namespace

const char* name_of(status value) {
  static constexpr std::array names{"finite", "infinite", "none", "partial", "cases"};
  return names.at(static_cast<std::size_t>(value));
}

std::string title_of(status value, const std::string& count, std::optional<side> zero_side,
                     const std::string& algebra) {
  const std::string noun = !zero_side                ? "factorization"
                           : zero_side == side::left ? "left zero"
                                                     : "right zero";
  const std::string over = " over " + algebra;
  switch (value) {
    case status::finite:
      return count + " " + noun + (count == "1" ? "" : "s") + over;
    case status::infinite:
      return "infinitely many " + noun + "s" + over;
    case status::none:
      return "no " + noun + over;
    case status::cases:
      return noun + "s" + over + ", by cases";
    default:
      return "partial answer: more " + noun + "s" + over + " may exist";
  }
}

answer_text stopped_text(const std::string& algebra, std::optional<side> zero_side,
                         const std::string& reason) {
  answer_text text{algebra, "t", title_of(status::partial, "", zero_side, algebra), status::partial,
                   reason};
  return text;
}

answer_text to_text(answer& found, const std::function<void(const answer_text&)>& on_progress) {
  answer_text text = stopped_text(found.algebra.name(), found.zero_side, found.options.stop_reason);
  text.variable = found.variable;
  text.notes = found.remarks();
  core::formula_writer writer({.digits = found.options.digits, .with_approximations = true});
  found.prepare(writer);
  result_writer write(writer, false);
  std::size_t shown = 0;
  while (std::optional<result_text> result = found.next(write)) {
    adopt_definitions(*result, writer, shown);
    text.results.push_back(std::move(*result));
    if (on_progress) on_progress(text);
  }
  text.title = found.title();
  text.status = found.summary().status;
  text.reason = found.summary().reason;
  for (const std::string& note : found.late_notes()) text.notes.push_back(note);
  text.has_more = found.has_more();
  text.certificate = found.certificate(writer);
  const std::vector<core::text_definition>& shared = writer.shared_definitions();
  text.certificate_definitions.assign(shared.begin() + static_cast<long>(shown), shared.end());
  text.empty = case_texts(found.empty_cases());
  text.unresolved = case_texts(found.unresolved());
  return text;
}

answer_text to_text(const result& r) {
  const auto& held = internals::data_of(r);
  answer_text text{held.solution.algebra->name(), core::to_text(held.asked.t)};
  core::formula_writer writer(
      {held.form == ex_form::numeric ? static_cast<long>(GiNaC::Digits) : 0, true});
  writer.set_indeterminate(text.variable);
  text.results.push_back(result_writer(writer, false)(held.solution, {}));
  std::size_t shown = 0;
  adopt_definitions(text.results.front(), writer, shown);
  return text;
}

std::string expression_text(const ex& value, const ex& t) {
  if (is_a<GiNaC::lst>(value)) return "{" + listed(value, 0, value.nops(), t) + "}";
  if (is_a<GiNaC::relational>(value)) {
    return expression_text(value.lhs(), t) + " " + core::relation_text(core::signs_in(value)) +
           " " + expression_text(value.rhs(), t);
  }
  if (is_a<GiNaC::matrix>(value)) {
    const std::size_t width = GiNaC::ex_to<GiNaC::matrix>(value).cols();
    std::string rows;
    for (std::size_t n = 0; n < value.nops(); n += width)
      rows += (n == 0 ? "[" : ", [") + listed(value, n, width, t) + "]";
    return "[" + rows + "]";
  }
  const auto text = is_a<skewfactor_element>(value)
                        ? by_powers(GiNaC::ex_to<skewfactor_element>(value), t)
                        : std::nullopt;
  return text ? *text : core::to_text(value);
}

}  // namespace skewfactor::syntax
