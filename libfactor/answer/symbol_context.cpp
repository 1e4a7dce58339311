#include "libfactor/answer/symbol_context.h"
#include "libfactor/answer/case_conditions.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/bridge/rootof.h"
#include "libfactor/bridge/text.h"
#include "libfactor/formula/formula_evaluator.h"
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

/// A reader holds formulas with the old symbols. So it reads a member that is made of further
/// parameters, and those get their values once the symbols have theirs.
parameter_group::reader reader_after(const solution& family, const parameter_group& group,
                                     const std::shared_ptr<symbol_substitution>& replace) {
  return [read = group.read, count = family.parameter_count(), &algebra = *family.algebra, replace](
             const word& member, substitution& earlier) {
    substitution unknown;
    substitution known = earlier;
    for (std::size_t n = 0; n < count; ++n) unknown.append(formula::parameter(n));
    while (known.values().size() < count) known.append(0);
    word general;
    for (const formula& value : member) {
      formula& sum = general.emplace_back();
      const word coordinates = coordinates_of(value, algebra);
      for (std::size_t n = 0; n < coordinates.size(); ++n) {
        sum = sum + formula::parameter(known.values().size()) * exact_element::unit(algebra, n);
        known.append(coordinates[n]);
      }
    }
    word found = read(general, unknown);
    for (formula& x : found) x = known((*replace)(x));
    return found;
  };
}

}  // namespace

std::set<std::string> symbol_context::names() const {
  std::set<std::string> all;
  for (const ex& symbol : symbols_in(where.ring()->atoms())) all.insert(to_text(symbol));
  return all;
}

symbol_substitution symbol_context::import_from(const ring_pointer& ring) const {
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

std::vector<formula> formulas_of(const solution& result) {
  std::vector<formula> all = result.values;
  all.emplace_back(result.leading);
  all.insert(all.end(), result.cofactor.coefficients().begin(),
             result.cofactor.coefficients().end());
  for (const condition& c : result.conditions) all.insert(all.end(), {c.left, c.right});
  return all;
}

solution substituted(const solution& result, const std::shared_ptr<symbol_substitution>& replace) {
  const auto image = [&](const formula& x) { return (*replace)(x); };
  solution copy = result;
  copy.premises.clear();
  copy.context.reset();
  copy.derive = nullptr;
  copy.leading = (*replace)(result.leading);
  copy.cofactor = result.cofactor.map(image);
  for (formula& x : copy.values) x = image(x);
  for (condition& c : copy.conditions)
    c = {image(c.left), c.is_equation, image(c.right), c.parameters_used};
  for (factor_class& c : copy.classes) c = {image(c.centre), image(c.vector_norm), c.has_real_norm};
  for (parameter_group& group : copy.groups) {
    group.read = reader_after(result, group, replace);
    if (group.vector_norm) group.vector_norm = image(*group.vector_norm);
    for (formula& x : group.known_point) x = image(x);
  }
  return copy;
}

symbol_assignment::symbol_assignment(const symbol_context& answer, const GiNaC::exmap& values) {
  const auto at_values = [&](const ex& e) {
    try {
      return e.subs(values, GiNaC::subs_options::no_pattern);
    } catch (const GiNaC::pole_error&) {
      throw not_invertible("these values are a pole of " + to_text(e));
    }
  };
  GiNaC::exvector atoms;
  for (const ex& atom : answer.where.ring()->atoms()) atoms.push_back(at_values(atom));
  for (const ex& relation : answer.assumptions) assumptions_.push_back(at_values(relation));
  const domain left(atoms, assumptions_);
  if (left.regions().size() > 1) throw undecided("what is left of the symbols falls into cases");
  scalar_vector images = left.values();
  if (!left.regions().empty()) {
    target_ = left.regions().front();
    for (scalar& x : images) x = target_->reduced(x);
  }
  replace_ = std::make_shared<symbol_substitution>(
      field_map(images, target_ ? target_->field() : left.numbers()));
}

bool symbol_assignment::leaves_symbols() const {
  return target_ &&
         std::any_of(target_->values().begin(), target_->values().end() - 1, has_free_symbols);
}

std::optional<std::vector<premise>> symbol_assignment::operator()(
    const std::vector<premise>& premises) {
  std::vector<premise> left;
  try {
    for (const premise& claim : premises) {
      const premise image{(*replace_)(claim.left), claim.allowed, (*replace_)(claim.right)};
      const std::optional<bool> truth = decide(image);
      if (truth == false) return std::nullopt;
      if (!truth && !leaves_symbols())
        throw undecided("a condition cannot be decided at these values");
      if (!truth) left.push_back(image);
    }
  } catch (const not_invertible&) {
    return std::nullopt;
  }
  return !target_ || restrict_to(*target_, left) ? std::optional(left) : std::nullopt;
}

std::optional<solution> symbol_assignment::operator()(const solution& result) {
  std::optional<region_observer> watcher;
  std::optional<observed_by> scope;
  if (target_) scope.emplace(watcher.emplace(*target_));
  try {
    std::optional<std::vector<premise>> premises = (*this)(result.premises);
    if (!premises) return std::nullopt;
    solution image = substituted(result, replace_);
    image.premises = std::move(*premises);
    if (target_) {
      const polynomial source = (*this)(result.context->source);
      image.context = std::make_shared<symbol_context>(
          symbol_context{*target_, replace_->scalars.field(), source, assumptions_});
    }
    return image;
  } catch (const sign_varies& question) {
    throw undecided(question.what());
  } catch (const no_such_values&) {
    return std::nullopt;
  }
}

polynomial symbol_assignment::operator()(const polynomial& p) { return (*replace_)(p); }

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
      continue;  // The premises will refuse this draw.
    }
  }
  return values;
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
