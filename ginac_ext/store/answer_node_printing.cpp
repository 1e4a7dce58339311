// How a result or a set prints itself, in each of GiNaC's print contexts.
#include <skewfactor/archive.h>
#include "ginac_ext/print/notation.h"
#include "ginac_ext/store/answer_node.h"
#include "ginac_ext/symbolic/result_data.h"
#include "libfactor/answer/symbol_context.h"

namespace skewfactor {

using GiNaC::ex;

namespace {

constexpr long screenful = 20;

template <class Result>
syntax::answer listing(const result_set<Result>& set, std::optional<long> limit,
                       bool explains = false) {
  const auto& data = internals::data_of(set);
  syntax::answer found(table_of(element(data.input)), data.asked.zero_side, data.set,
                       {.limit = limit, .explain = explains, .hint = "op and [] reach them all"});
  found.variable = core::to_text(data.asked.t);
  return found;
}

}  // namespace

GiNaC::exvector skewfactor_answer::sources() const {
  GiNaC::exvector all;
  const auto collect = [&]<class Held>(const Held& x) {
    if constexpr (is_live_set<Held>) {
      all = {internals::data_of(x).input, internals::data_of(x).asked.t};
      if (const auto context = internals::data_of(x).set->context())
        all.insert(all.end(), context->assumptions.begin(), context->assumptions.end());
    } else if constexpr (is_live_result<Held>) {
      if (const auto& context = internals::data_of(x).solution.context)
        all = context->where.ring()->atoms();
      all.push_back(internals::data_of(x).asked.t);
    } else {
      transformed([&](const ex& field) { return all.emplace_back(field); });
    }
  };
  std::visit(collect, held());
  return all;
}

syntax::answer_text skewfactor_answer::text(std::optional<long> limit) const {
  return std::visit(
      [&]<class Held>(const Held& x) {
        if constexpr (is_live_set<Held>) {
          syntax::answer found = listing(x, limit);
          return syntax::to_text(found);
        } else {
          return syntax::to_text(x);
        }
      },
      held());
}

void skewfactor_answer::explain(std::ostream& out) const {
  const auto write = [&]<class Held>(const Held& x) {
    if constexpr (is_live_set<Held>) {
      syntax::answer found = listing(x, screenful, true);
      syntax::write_plain(out, found);
    } else {
      throw input_error("only a set that was searched has steps");
    }
  };
  std::visit(write, held());
}

void skewfactor_answer::do_print(const GiNaC::print_context& c, unsigned /*level*/) const {
  std::ostringstream out;
  const auto write = [&]<class Held>(const Held& x) {
    if constexpr (is_live_set<Held>) {
      syntax::answer found = listing(x, screenful);
      syntax::write_plain(out, found);
    } else {
      syntax::write_plain(out, syntax::to_text(x));
    }
  };
  require_printable(c);
  if (GiNaC::is_a<GiNaC::print_latex>(c)) {
    syntax::answer_text parts = text(screenful);
    parts.tex_names = syntax::tex_names_in(sources());
    syntax::write_latex(out, parts);
  } else if (GiNaC::is_a<GiNaC::print_python>(c) || GiNaC::is_a<GiNaC::print_python_repr>(c)) {
    syntax::write_sympy(out, text(screenful));
  } else {
    std::visit(write, held());
    if (GiNaC::is_a<GiNaC::print_tree>(c)) out << '\n';
  }
  c.s << out.str().substr(0, out.str().size() - 1);
}

std::ostream& operator<<(std::ostream& out, const factorization& f) { return out << to_ex(f); }
std::ostream& operator<<(std::ostream& out, const zero& z) { return out << to_ex(z); }

}  // namespace skewfactor
