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

  const auto poles = std::make_shared<region_observer>(general.where);
  rely_on_defined(formulas_of(result), false, search_context(poles));
  for (const scalar_vector& pole : poles->reliances()) {
    if (!covered->where_zero(pole).empty()) return std::nullopt;
  }
  return found - special.entries.begin();
}

/// With a root or an inverse that is not multiplied out, the denominators are not all in sight.
bool is_rational_form(const solution& result, const tower& field) {
  bool fits = result.case_conditions.empty();
  for_each_part(formulas_of(result), [&](const formula& part) {
    const bool is_plain = part->kind != operation::open_root && part->kind != operation::sqrt &&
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

}  // namespace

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
