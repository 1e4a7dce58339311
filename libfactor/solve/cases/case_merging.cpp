#include "libfactor/base/limits.h"
#include "libfactor/base/work_limit.h"
#include "libfactor/formula/zero_test.h"
#include "libfactor/regions/region_observer.h"
#include "libfactor/solve/cases/case_tree.h"

namespace skewfactor::core {
namespace {

using entry = case_node::entry;

/// Do the exceptions that are marked miss the region?
bool misses(const case_node& node, const std::vector<bool>& avoids, const region& where) {
  for (std::size_t n = 0; n < avoids.size(); ++n) {
    if (avoids[n] && !where.where_zero(node.exceptions[n].polynomials).empty()) return false;
  }
  return true;
}

bool is_same(const solution& a, const solution& b) {
  const std::vector<formula> x = formulas_of(a);
  const std::vector<formula> y = formulas_of(b);
  const auto same = [](const formula& p, const formula& q) {
    if (p.exact() == nullptr || q.exact() == nullptr) return same_form(p, q);
    return compatible(p.exact()->field(), q.exact()->field()) && *p.exact() == *q.exact();
  };
  return a.pivot == b.pivot && a.parameters.size() == b.parameters.size() &&
         std::equal(x.begin(), x.end(), y.begin(), y.end(), same);
}

/// Has a result in the field of `home` no pole in that part?
bool is_defined(const solution& result, const region& home, const region& part) {
  const auto poles = std::make_shared<region_observer>(home);
  rely_on_defined(formulas_of(result), false, search_context(poles));
  const std::vector<scalar_vector> all = poles->reliances();
  return std::all_of(all.begin(), all.end(),
                     [&](const scalar_vector& pole) { return part.where_zero(pole).empty(); });
}

/// The place of the special case's result that the general one can stand for. `later` marks the
/// exceptions, after this one, that the general result avoids.
std::optional<std::size_t> counterpart(const case_node& general, const solution& result,
                                       const std::vector<bool>& later, const case_node& special) {
  if (special.entries.empty() || !special.guards.empty()) return std::nullopt;
  std::optional<region> covered = special.where;
  for (std::size_t n = 0; covered && n < later.size(); ++n) {
    if (later[n]) covered = covered->where_not_all_zero(general.exceptions[n].polynomials);
  }
  if (!covered) return std::nullopt;

  symbol_substitution replace(field_map(special.where.values(), special.where.field()));
  const solution image = substituted(result, replace);
  const auto found = std::find_if(
      special.entries.begin(), special.entries.end(),
      [&](const entry& e) { return e.result.case_conditions.empty() && is_same(image, e.result); });
  if (found == special.entries.end() || !misses(special, found->avoids, *covered))
    return std::nullopt;
  const std::optional<region> own = special.without(found->avoids);
  if (!own || !misses(general, later, *own)) return std::nullopt;

  if (!is_defined(result, general.where, *covered)) return std::nullopt;
  return found - special.entries.begin();
}

/// With a root or an inverse that is not multiplied out, the denominators are not all in sight.
bool is_rational_form(const solution& result, const tower& field) {
  bool fits = result.case_conditions.empty();
  for_each_part(formulas_of(result), [&](const formula& part) {
    const bool is_plain = (part->kind == operation::root_part || !is_irrational_step(part)) &&
                          (part->kind != operation::inverse || part->has_parameters);
    fits = fits && is_plain &&
           (contains(field, part->value.field()) || !has_symbols(part->value.field()));
  });
  return fits;
}

void merge(case_node& node, entry& general, std::size_t exception) {
  std::vector<bool> later = general.avoids;
  std::fill_n(later.begin(), exception + 1, false);
  std::vector<std::pair<case_node*, std::size_t>> doubles;
  for (case_node* special : node.exceptions[exception].cases) {
    const std::optional<std::size_t> place = counterpart(node, general.result, later, *special);
    if (!place) return;
    doubles.emplace_back(special, *place);
  }
  for (const auto& [special, place] : doubles) {
    special->entries.erase(special->entries.begin() + static_cast<long>(place));
  }
  general.avoids[exception] = false;
}

bool may_widen(const placed_result& own) {
  const std::vector<region::equation>& chain = own.where.equations();
  const auto needs_no_fact = [](const region::equation& e) {
    return !in_variable(e.polynomial, e.variable).leading().has_symbols();
  };
  return own.node->guards.empty() && own.where.unsolved().empty() &&
         std::all_of(chain.begin(), chain.end(), needs_no_fact) &&
         is_rational_form(own.result, own.where.field());
}

/// The places of results that are `own` on just these parts; nothing unless each part has one.
std::optional<std::vector<std::size_t>> doubles_on(const std::vector<region>& parts,
                                                   const placed_result& own,
                                                   const std::vector<placed_result>& results,
                                                   const std::vector<bool>& is_gone) {
  std::vector<std::size_t> places;
  for (const region& part : parts) {
    const auto is_double = [&](const placed_result& other) {
      if (&other == &own || is_gone[&other - results.data()] || !other.node->guards.empty() ||
          !other.result.case_conditions.empty() || other.where.numbers() != own.where.numbers() ||
          other.where.equations().size() != part.equations().size() ||
          other.result.parameters.size() != own.result.parameters.size() ||
          !other.where.includes(part) || !part.includes(other.where))
        return false;
      symbol_substitution replace(field_map(other.where.values(), other.where.field()));
      return is_same(substituted(own.result, replace), other.result);
    };
    if (!is_defined(own.result, own.where, part)) return std::nullopt;
    const auto found = std::find_if(results.begin(), results.end(), is_double);
    if (found == results.end()) return std::nullopt;
    places.push_back(found - results.begin());
  }
  return places;
}

/// False if no fact can be given a further sign.
bool widen(placed_result& own, const std::vector<placed_result>& results,
           std::vector<bool>& is_gone) {
  for (std::size_t n = 0; n < own.where.facts().size(); ++n) {
    const sign_fact fact = own.where.facts()[n];
    for (const signs side : {negative_sign, positive_sign, zero_sign}) {
      if (fact.is_given || (fact.allowed & side) != 0) continue;
      const region free = own.where.with_signs(n, all_signs);
      std::vector<region> parts;
      if (side == zero_sign) {
        parts = free.where_zero({fact.value});
      } else if (auto part = free.where(fact.value, side)) {
        parts = {std::move(*part)};
      }
      const auto places = doubles_on(parts, own, results, is_gone);
      if (!places) continue;
      for (const std::size_t place : *places) is_gone[place] = true;
      own.where = own.where.with_signs(n, fact.allowed | side);
      auto context = std::make_shared<symbol_context>(*own.result.context);
      context->where = own.where;
      own.result.context = std::move(context);
      return true;
    }
  }
  return false;
}

}  // namespace

void merge_signs(std::vector<placed_result>& results) {
  const work_limit limit(limits::merging_work);
  std::vector<bool> is_gone(results.size());
  for (std::size_t n = 0; n < results.size() && limit.left() > 0; ++n) {
    try {
      while (!is_gone[n] && may_widen(results[n]) && widen(results[n], results, is_gone)) {
      }
    } catch (const timed_out&) {
      throw;
    } catch (const error&) {
      continue;  // The answer stays right, only longer.
    }
  }
  std::size_t place = 0;
  for (placed_result& own : std::exchange(results, {})) {
    if (!is_gone[place++]) results.push_back(std::move(own));
  }
}

void merge_exceptions(case_node& node) {
  if (!node.guards.empty()) return;
  const work_limit limit(limits::merging_work);
  for (entry& general : node.entries) {
    if (!is_rational_form(general.result, node.where.field())) continue;
    // From the last, since each exception leaves out the earlier ones.
    for (std::size_t n = node.exceptions.size(); n-- > 0;) {
      try {
        merge(node, general, n);
      } catch (const not_invertible&) {
        continue;  // The result has a pole there.
      } catch (const timed_out&) {
        throw;
      } catch (const error&) {
        return;  // The answer stays right, only longer.
      }
    }
  }
}

}  // namespace skewfactor::core
