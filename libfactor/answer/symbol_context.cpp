#include "libfactor/answer/symbol_context.h"
#include "libfactor/answer/case_conditions.h"
#include "libfactor/base/limits.h"
#include "libfactor/base/work_limit.h"
#include "libfactor/bridge/ex_forms.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/bridge/text.h"
#include "libfactor/formula/expander.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/formula/formula_writer.h"
#include "libfactor/regions/region_observer.h"

namespace skewfactor::core {
namespace {

using GiNaC::ex;

/// In a fixed order.
GiNaC::exvector symbols_in(const GiNaC::exvector& atoms) {
  GiNaC::exset found;
  for (const ex& atom : atoms) {
    std::copy_if(atom.preorder_begin(), atom.preorder_end(), std::inserter(found, found.end()),
                 [](const ex& e) { return GiNaC::is_a<GiNaC::symbol>(e); });
  }
  found.erase(bound_variable());
  GiNaC::exvector sorted(found.begin(), found.end());
  sort_by_text(sorted);
  return sorted;
}

}  // namespace

std::set<std::string> names_in(const symbol_context& context) {
  std::set<std::string> all;
  for (const ex& symbol : symbols_in(context.where.ring()->atoms())) all.insert(to_text(symbol));
  for (const element_symbol& symbol : context.elements) all.insert(symbol.name);
  return all;
}

std::vector<std::string> parameter_names(const solution& result,
                                         const std::set<std::string>& taken) {
  std::vector<std::string> names;
  for (const parameter& u : result.parameters)
    names.push_back(u.symbol ? to_text(*u.symbol) : nth_name("u", names.size() + 1, taken));
  return names;
}

symbol_substitution import_into(const symbol_context& context, const ring_pointer& ring) {
  const region& where = context.where;
  const tower& field = context.field;
  const GiNaC::exvector& own = where.ring()->atoms();
  scalar_vector values;
  for (const ex& atom : ring ? ring->atoms() : GiNaC::exvector()) {
    const auto found =
        std::find_if(own.begin(), own.end(), [&](const ex& e) { return e.is_equal(atom); });
    if (found == own.end()) {
      throw input_error(to_text(atom) + " does not occur in the polynomial of this result");
    }
    values.push_back(where.values()[found - own.begin()]);
  }
  return symbol_substitution(field_map(
      values, compatible(field, where.field()) ? larger(field, where.field()) : where.field()));
}

solution substituted(const solution& result, symbol_substitution& replace) {
  const auto image = [&](const formula& x) { return replace(x); };
  solution copy = result;
  copy.case_conditions.clear();
  copy.context.reset();
  copy.leading = replace(result.leading);
  copy.cofactor = result.cofactor.map(image);
  for (formula& x : copy.values) x = image(x);
  for (condition& c : copy.conditions) c = {image(c.left), c.allowed, image(c.right)};
  for (factor_class& c : copy.classes) c = {image(c.centre), image(c.vector_norm), c.has_real_norm};
  for (parameter& u : copy.parameters) {
    for (std::optional<formula>* x : {&u.reading, &u.vector_norm, &u.known_value, &u.axis}) {
      if (*x) *x = image(**x);
    }
  }
  return copy;
}

symbol_assignment::symbol_assignment(const symbol_context& answer, const GiNaC::exmap& values,
                                     const GiNaC::exvector& further,
                                     std::optional<std::size_t> piece) {
  const auto at_values = [&](const ex& e) {
    try {
      return e.subs(values, GiNaC::subs_options::no_pattern);
    } catch (const GiNaC::pole_error&) {
      throw not_invertible("these values are a pole of " + to_text(e));
    }
  };
  GiNaC::exvector atoms;
  for (const ex& atom : answer.where.ring()->atoms()) atoms.push_back(at_values(atom));
  atoms.insert(atoms.end(), further.begin(), further.end());
  for (const ex& relation : answer.assumptions) assumptions_.push_back(at_values(relation));
  const domain left(atoms, assumptions_);
  std::copy_if(answer.elements.begin(), answer.elements.end(), std::back_inserter(elements_),
               [&](const element_symbol& x) {
                 return std::none_of(x.coordinates.begin(), x.coordinates.end(),
                                     [&](const ex& c) { return values.contains(c); });
               });
  pieces_ = left.regions().size();
  if (pieces_ > 1 && !piece) throw undecided("what is left of the symbols falls into cases");
  scalar_vector images = left.values();
  if (!left.regions().empty()) {
    target_ = left.regions().at(piece.value_or(0));
    for (scalar& x : images) x = target_->reduced(x);
  }
  // The region gives the signs under square roots. No report is read: each result has its
  // conditions already.
  const search_context ctx =
      target_ ? search_context(std::make_shared<region_observer>(*target_)) : search_context();
  replace_.emplace(field_map(images, target_ ? target_->field() : left.numbers(), ctx));
}

bool symbol_assignment::leaves_symbols() const {
  return target_ &&
         std::any_of(target_->values().begin(), target_->values().end() - 1, has_free_symbols);
}

std::optional<std::vector<condition>> symbol_assignment::operator()(
    const std::vector<condition>& conditions) {
  std::vector<condition> left;
  try {
    for (const condition& claim : conditions) {
      const condition image{(*replace_)(claim.left), claim.allowed, (*replace_)(claim.right)};
      const std::optional<bool> truth = decide(image);
      if (truth == false) return std::nullopt;
      if (!truth && !leaves_symbols())
        throw undecided("a condition cannot be decided at these values");
      if (!truth) left.push_back(image);
    }
  } catch (const not_invertible&) {
    return std::nullopt;
  } catch (const sign_varies& question) {
    throw undecided(question.what());
  } catch (const no_such_values&) {
    return std::nullopt;
  }
  return !target_ || restrict_to(*target_, left) ? std::optional(left) : std::nullopt;
}

std::optional<solution> symbol_assignment::operator()(const solution& result) {
  try {
    std::optional<std::vector<condition>> conditions = (*this)(result.case_conditions);
    if (!conditions) return std::nullopt;
    solution image = substituted(result, *replace_);
    image.case_conditions = std::move(*conditions);
    image.context = context_for(result.context->source);
    if (!target_) image.source = std::make_shared<polynomial>((*this)(result.context->source));
    return image;
  } catch (const sign_varies& question) {
    throw undecided(question.what());
  } catch (const no_such_values&) {
    return std::nullopt;
  }
}

std::shared_ptr<const symbol_context> symbol_assignment::context_for(const polynomial& source) {
  if (!target_) return nullptr;
  const polynomial image = (*this)(source);
  return std::make_shared<symbol_context>(
      symbol_context{*target_, field(), image, assumptions_, false, elements_});
}

polynomial symbol_assignment::operator()(const polynomial& p) { return (*replace_)(p); }

namespace {

/// With the equations of the result's case among its assumptions.
symbol_context context_of_case(const solution& result) {
  symbol_context wider = *result.context;
  expander expand(limits::expanding_work);
  for (const condition& c : result.case_conditions) {
    const std::optional<exact_element> gap =
        c.is_equation() ? expand(c.left - c.right) : std::nullopt;
    if (!gap) continue;
    for (const scalar& x : gap->coordinates()) wider.assumptions.push_back(to_ex(x) == 0);
  }
  return wider;
}

template <class Action>
auto within_limit(const Action& action) {
  try {
    const work_limit limit(limits::identity_work);
    return action();
  } catch (const out_of_work&) {
    throw undecided("the equations of the result's case are too large to solve");
  }
}

std::optional<solution> in_field_of_case(const solution& result, const GiNaC::exvector& further) {
  return within_limit(
      [&] { return symbol_assignment(context_of_case(result), {}, further)(result); });
}

}  // namespace

solution with_known_equations(const solution& result) {
  if (!result.context || result.context->knows_equations) return result;
  std::optional<solution> image = in_field_of_case(result, {});
  if (!image) throw undecided("the conditions of the result hold nowhere");
  return std::move(*image);
}

std::vector<solution> in_each_case(const solution& result) {
  if (!result.context || result.context->knows_equations) return {result};
  return within_limit([&] {
    const symbol_context wider = context_of_case(result);
    std::vector<solution> all;
    for (std::size_t piece = 0, count = 1; piece < count; ++piece) {
      symbol_assignment assign(wider, {}, {}, piece);
      count = assign.pieces();
      if (std::optional<solution> image = assign(result)) all.push_back(std::move(*image));
    }
    return all;
  });
}

std::optional<solution> with_radicals_of(const solution& result, const ring_pointer& ring) {
  if (!ring) return with_known_equations(result);
  const GiNaC::exvector& atoms = result.context->where.ring()->atoms();
  const GiNaC::exset own(atoms.begin(), atoms.end());
  const std::function<bool(const ex&)> is_radical = [&](const ex& e) {
    if (own.contains(e) || is_algebraic(e)) return true;
    const bool is_known = is_arithmetic(e) || is_rational_power(e) || function_name(e) == "abs";
    return is_known && std::all_of(e.begin(), e.end(), is_radical);
  };
  GiNaC::exvector further;
  std::copy_if(ring->atoms().begin(), ring->atoms().end(), std::back_inserter(further),
               [&](const ex& atom) { return !own.contains(atom) && is_radical(atom); });
  if (further.empty()) return with_known_equations(result);
  try {
    return in_field_of_case(result, further);
  } catch (const limit_error&) {
    throw;
  } catch (const input_error&) {
    return std::nullopt;  // The equations of the case leave no value at which they are real.
  }
}

namespace {

/// Values of all symbols in the context's region, as far as its equations are linear.
GiNaC::exmap draw_values(const symbol_context& context, small_draws& small) {
  const GiNaC::exvector& atoms = context.where.ring()->atoms();
  GiNaC::exmap drawn;
  for (const ex& symbol : symbols_in(atoms)) drawn[symbol] = small();
  GiNaC::exmap values = drawn;
  for (std::size_t n = 0; n < atoms.size(); ++n) {
    if (!values.contains(atoms[n])) continue;
    try {
      values[atoms[n]] = to_ex(context.where.values()[n]).subs(drawn);
    } catch (const GiNaC::pole_error&) {
      continue;  // The conditions will refuse this draw.
    }
  }
  return values;
}

}  // namespace

std::vector<numeric_sample> samples_of(const solution& result, const polynomial& p) {
  if (!result.context) return {{result, p}};
  std::vector<numeric_sample> samples;
  small_draws small(1);
  for (long n = 1;
       samples.size() < limits::verified_samples && small.attempt() < limits::sample_attempts;
       ++n) {
    if (n % limits::draws_per_attempt == 0) small.next_attempt();
    try {
      symbol_assignment assign(*result.context, draw_values(*result.context, small));
      if (const std::optional<solution> image = assign(result))
        samples.push_back({*image, assign(p)});
    } catch (const timed_out&) {
      throw;
    } catch (const error&) {
      continue;  // These values are not admitted.
    }
  }
  return samples;
}

polynomial with_known_relations(const polynomial& p) {
  const ring_pointer ring = ring_of(p);
  if (!ring) return p;
  const domain known(ring->atoms(), {}, field_of(p));
  if (known.regions().size() != 1) return p;
  scalar_vector values = known.values();
  for (scalar& x : values) x = known.regions().front().reduced(x);
  symbol_substitution reduce(field_map(values, known.regions().front().field()));
  return reduce(p);
}

}  // namespace skewfactor::core
