#include "ginac_ext/store/answer_node.h"
#include <skewfactor/archive.h>
#include "ginac_ext/symbolic/result_data.h"
#include "libfactor/answer/symbol_context.h"

namespace skewfactor {

using GiNaC::ex;
using GiNaC::lst;

[[gnu::init_priority(101)]] GINAC_IMPLEMENT_REGISTERED_CLASS_OPT(
    skewfactor_answer, GiNaC::basic, print_func<GiNaC::print_context>(&skewfactor_answer::do_print))
    GINAC_BIND_UNARCHIVER(skewfactor_answer);

namespace {

/// Values for the symbols go first, and then those for the parameters.
template <class Result>
ex result_at(const Result& r, const GiNaC::exmap& values) {
  lst of_symbols;
  lst of_parameters;
  const lst parameters = r.parameters();
  for (const auto& [key, value] : values) {
    // By name, since ginsh has symbols of its own.
    const auto is_it = [&, &key = key](const ex& u) {
      return core::to_text(u) == core::to_text(key);
    };
    const auto found = std::find_if(parameters.begin(), parameters.end(), is_it);
    found == parameters.end() ? of_symbols.append(key == value)
                              : of_parameters.append(*found == value);
  }
  const std::optional<Result> there = of_symbols.nops() == 0 ? r : r.subs(of_symbols);
  if (!there) throw input_error("these values break a condition of the result");
  return to_ex(of_parameters.nops() == 0 ? *there : there->specialize(of_parameters));
}

ex word(const std::string& text) {
  return text.empty() ? ex(GiNaC::fail()) : ex(GiNaC::symbol(text));
}

}  // namespace

skewfactor_answer::skewfactor_answer() = default;

ex skewfactor_answer::make(content held) {
  static unsigned made = 0;
  auto& node = GiNaC::dynallocate<skewfactor_answer>();
  node.state_ = std::make_shared<state>(state{std::move(held), ++made});
  return node.hold();
}

const skewfactor_answer* skewfactor_answer::in(const ex& e) {
  return GiNaC::is_a<skewfactor_answer>(e) ? &GiNaC::ex_to<skewfactor_answer>(e) : nullptr;
}

int skewfactor_answer::compare_same_type(const GiNaC::basic& other) const {
  const unsigned theirs = static_cast<const skewfactor_answer&>(other).calchash();
  return calchash() == theirs ? 0 : calchash() < theirs ? -1 : 1;
}

bool skewfactor_answer::is_set() const {
  return std::visit(
      []<class Held>(const Held&) {
        return is_live_set<Held> || std::is_same_v<Held, syntax::stored_set>;
      },
      held());
}

syntax::stored_result skewfactor_answer::stored_result() const {
  if (const auto* f = std::get_if<factorization>(&held())) return syntax::store(*f);
  if (const auto* z = std::get_if<zero>(&held())) return syntax::store(*z);
  if (is_set()) throw input_error("one result is needed here, not a set; take one with [n]");
  return std::get<syntax::stored_result>(held());
}

syntax::stored_set skewfactor_answer::stored_set(bool whole) const {
  return std::visit(
      [&]<class Held>(const Held& set) -> syntax::stored_set {
        if constexpr (is_live_set<Held>) {
          const auto& data = internals::data_of(set);
          syntax::stored_set stored{data.asked.t, element(data.input).algebra().name(),
                                    data.asked.zero_side, set.status(), set.reason()};
          const std::vector<lst> open = set.unresolved();
          stored.unresolved = lst(std::list<ex>(open.begin(), open.end()));
          if (const auto context = data.set->context()) {
            stored.assumptions = lst(context->assumptions.begin(), context->assumptions.end());
          }
          if (whole && size() > most_stored) {
            throw limit_error("a set of over " + std::to_string(most_stored) +
                              " results is too large for this; take some of them");
          }
          for (std::size_t n = 0; whole && find(n); ++n)
            stored.results.push_back(in(op(n))->stored_result());
          return stored;
        } else if constexpr (std::is_same_v<Held, syntax::stored_set>) {
          return set;
        } else {
          throw input_error("a set is needed here, not one result");
        }
      },
      held());
}

void skewfactor_answer::require_free(const GiNaC::symbol& x) const {
  const syntax::stored_result stored = stored_result();
  for (const ex& relation : stored.written_out(stored.conditions)) {
    if (relation.info(GiNaC::info_flags::relation_equal) && relation.has(x))
      throw input_error("an equation among the conditions binds " + x.get_name() +
                        ", so it cannot vary alone");
  }
}

ex skewfactor_answer::derivative(const GiNaC::symbol& by) const {
  require_free(by);
  return simplified(element(value()).diff(by));
}

ex skewfactor_answer::value() const {
  element product(stored_result().leading);
  for (std::size_t n = 0; n < nops(); ++n) product *= op(n);
  return product;
}

std::optional<ex> skewfactor_answer::find(std::size_t n) const {
  std::vector<ex>& known = state_->operands;
  const auto start = [&]<class Held>(const Held& x) {
    if constexpr (is_live_set<Held>) {
      state_->next = [at = x.begin(), end = x.end(),
                      is_first = true]() mutable -> std::optional<ex> {
        if (at == end || (!std::exchange(is_first, false) && ++at == end)) return std::nullopt;
        return to_ex(*at);
      };
    } else if constexpr (std::is_same_v<Held, syntax::stored_set>) {
      for (const syntax::stored_result& r : x.results) known.push_back(make(r));
    } else {
      ex values;
      if constexpr (is_live_result<Held>) {
        const syntax::stored_result stored =
            syntax::store(internals::data_of(x).form == ex_form::compact ? x.expanded() : x);
        values = stored.written_out(stored.values);
      } else {
        values = x.written_out(x.values);
      }
      known.assign(values.begin(), values.end());
    }
    if (!state_->next) state_->next = [] { return std::optional<ex>(); };
  };
  if (!state_->next) std::visit(start, held());
  while (known.size() <= n) {
    const std::optional<ex> further = state_->next();
    if (!further) return std::nullopt;
    known.push_back(*further);
  }
  return known[n];
}

std::size_t skewfactor_answer::nops() const {
  try {
    return size();
  } catch (const error&) {
    return std::numeric_limits<std::ptrdiff_t>::max();
  }
}

std::size_t skewfactor_answer::size() const {
  return std::visit(
      [&]<class Held>(const Held& x) -> std::size_t {
        if constexpr (is_live_set<Held>) {
          const core::rational count =
              internals::data_of(x).set->summarize(true).results.value_or(0);
          if (count.bits() > 62)
            throw limit_error("there are too many results to number; count gives their number");
          return count.to_long();
        } else if constexpr (is_live_result<Held>) {
          return internals::data_of(x).solution.values.size();
        } else if constexpr (std::is_same_v<Held, syntax::stored_set>) {
          return x.results.size();
        } else {
          return x.values.nops();
        }
      },
      held());
}

ex skewfactor_answer::op(std::size_t n) const {
  if (const std::optional<ex> found = find(n)) return *found;
  throw input_error("the index " + std::to_string(n) + " is out of range: there are " +
                    std::to_string(state_->operands.size()) + ", and they count from 0");
}

ex skewfactor_answer::operator[](const ex& index) const {
  if (!index.info(GiNaC::info_flags::nonnegint))
    throw input_error("an index is a whole number from 0 on");
  return op(GiNaC::ex_to<GiNaC::numeric>(index).to_long());
}

ex skewfactor_answer::transformed(const std::function<ex(const ex&)>& change) const {
  const auto apply = [&](auto& stored) {
    for (const auto& field : stored.fields()) *field.second = change(*field.second);
  };
  if (!is_set()) {
    syntax::stored_result stored = stored_result();
    apply(stored);
    return make(stored);
  }
  syntax::stored_set stored = stored_set(true);
  apply(stored);
  std::for_each(stored.results.begin(), stored.results.end(), apply);
  return make(stored);
}

ex skewfactor_answer::evalf() const {
  if (const auto* f = std::get_if<factorization>(&held())) return make(f->evalf());
  if (const auto* z = std::get_if<zero>(&held())) return make(z->evalf());
  if (!is_set()) return make(stored_result().evalf());
  syntax::stored_set stored = stored_set(true);
  for (std::size_t n = 0; n < stored.results.size(); ++n)
    stored.results[n] = in(op(n).evalf())->stored_result();
  return make(stored);
}

ex skewfactor_answer::expand(unsigned /*options*/) const {
  if (!is_set()) return simplified(element(value()));
  lst all;
  for (std::size_t n = 0; n < most_stored && find(n); ++n) all.append(op(n).expand());
  if (find(all.nops()))
    throw limit_error("the set has too many results to multiply all of them out");
  return all;
}

ex skewfactor_answer::subs(const GiNaC::exmap& values, unsigned /*options*/) const {
  return std::visit(
      [&]<class Held>(const Held& x) -> ex {
        if constexpr (is_live_set<Held>) {
          lst relations;
          for (const auto& [key, value] : values) relations.append(key == value);
          return make(x.subs(relations));
        } else if constexpr (is_live_result<Held>) {
          return result_at(x, values);
        } else if constexpr (std::is_same_v<Held, syntax::stored_set>) {
          return make(x.at(values));
        } else {
          const std::optional<syntax::stored_result> there = x.at(values);
          if (!there) throw input_error("these values break a condition of the result");
          return make(*there);
        }
      },
      held());
}

bool skewfactor_answer::has(const ex& pattern, unsigned /*options*/) const {
  if (const auto* set = std::get_if<result_set<factorization>>(&held()))
    return internals::data_of(*set).input.has(pattern);
  if (const auto* set = std::get_if<result_set<zero>>(&held()))
    return internals::data_of(*set).input.has(pattern);
  bool found = false;
  transformed([&](const ex& field) {
    found = found || field.has(pattern);
    return field;
  });
  return found;
}

void skewfactor_answer::archive(GiNaC::archive_node& node) const {
  inherited::archive(node);
  node.add_unsigned("format", archive_format);
  node.add_bool("set", is_set());
  is_set() ? syntax::write_archive(node, stored_set(true))
           : syntax::write_archive(node, stored_result());
}

void skewfactor_answer::read_archive(const GiNaC::archive_node& node, lst& symbols) {
  inherited::read_archive(node, symbols);
  unsigned format = 0;
  bool is_a_set = false;
  if (!node.find_unsigned("format", format) || !node.find_bool("set", is_a_set)) {
    throw input_error("an answer in the archive lacks its format");
  }
  if (format > archive_format) {
    throw input_error("the archive has format " + std::to_string(format) +
                      ", which needs a later release of skewfactor");
  }
  state_ = in(is_a_set ? make(syntax::read_set(node, symbols))
                       : make(syntax::read_result(node, symbols)))
               ->state_;
}

ex to_ex(const factorization& f) { return skewfactor_answer::make(f); }
ex to_ex(const zero& z) { return skewfactor_answer::make(z); }
ex to_ex(const result_set<factorization>& set) { return skewfactor_answer::make(set); }
ex to_ex(const result_set<zero>& set) { return skewfactor_answer::make(set); }

ex part(const ex& object, std::string_view name) {
  const skewfactor_answer* node = skewfactor_answer::in(object);
  if (node == nullptr) throw input_error("a result or a set of results is needed here");
  if (name == "status" || name == "reason" || name == "unresolved" || name == "count") {
    const syntax::stored_set set = node->stored_set(false);
    if (name == "unresolved") return set.unresolved;
    if (name != "count") return word(name == "status" ? syntax::name_of(set.status) : set.reason);
    if (set.status != status::finite && set.status != status::none) return GiNaC::fail();
    if (const auto* live = std::get_if<result_set<factorization>>(&node->held()))
      return *live->count();
    return node->size();
  }
  syntax::stored_result stored = node->stored_result();
  if (name == "kind") return word(stored.kind);
  if (name == "multiplicity")
    return stored.multiplicity > 0 ? ex(stored.multiplicity) : ex(GiNaC::fail());
  for (const auto& [field, value] : stored.fields()) {
    if (name == field || (name == "factors" && value == &stored.values)) return *value;
  }
  throw input_error("a result has no part '" + std::string(name) + "'");
}

}  // namespace skewfactor
