#include "libfactor/solve/cases/case_tree.h"
#include "libfactor/solve/cases/premises.h"
#include "libfactor/solve/cases/region_observer.h"
#include "libfactor/scalar/work_limit.h"

namespace skewfactor::core {
namespace {

// The limits on work are in operations on terms.
constexpr long main_case_work = 400000000;
constexpr long special_case_work = 8000000;
constexpr long all_special_work = 40000000;
constexpr std::size_t most_cases = 400;
constexpr std::size_t most_entries = 720;

/// Orders results so that the plainest come first.
long size_of(const solution& result) {
  long sum = 0;
  for (const formula& x : result.values) {
    if (x.exact() == nullptr || !result.premises.empty()) return std::numeric_limits<long>::max();
    for (const scalar& c : x.exact()->coordinates()) sum += length(c) + length(denominator({c}));
  }
  return sum;
}

}  // namespace

std::optional<region> case_node::without(const std::vector<bool>& avoids) const {
  std::optional<region> rest = where;
  for (std::size_t n = 0; rest && n < avoids.size(); ++n) {
    if (avoids[n]) rest = rest->where_not_all_zero(exceptions[n].polynomials);
  }
  return rest;
}

case_tree::case_tree(const algebra_table& algebra, std::vector<polynomial> inputs,
                     const std::vector<region>& regions, GiNaC::exvector assumptions,
                     case_search search)
    : algebra_(algebra),
      inputs_(std::move(inputs)),
      assumptions_(std::move(assumptions)),
      search_(std::move(search)) {
  for (const region& where : regions) main_.insert(roots_.emplace_back(add(where)));
  // Breadth first, so that the work goes to the largest cases.
  long main_work = main_case_work;
  long special_work = all_special_work;
  for (std::size_t n = 0; n < nodes_.size(); ++n) {
    const bool is_main = main_.contains(&nodes_[n]);
    long& left = is_main ? main_work : special_work;
    const long granted = n >= most_cases ? 0 : is_main ? left : std::min(left, special_case_work);
    const work_limit limit(granted);
    solve(nodes_[n], is_main);
    left -= std::min(left, granted - limit.left());
  }
  for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) merge_exceptions(*node);
}

case_node* case_tree::add(const region& where) { return &nodes_.emplace_back(where); }

void case_tree::solve(case_node& node, bool is_main) {
  const std::size_t before = nodes_.size();
  const auto give_up = [&](const std::string& reason) {
    while (nodes_.size() > before) {
      main_.erase(&nodes_.back());
      nodes_.pop_back();
    }
    node = case_node(node.where);
    node.known = {status::partial, std::nullopt, reason};
  };
  const auto is_assumed = [&] {
    return is_main || node.where.unsolved().size() <= roots_.front()->where.unsolved().size();
  };
  if (!is_assumed()) return give_up("an equation could not be solved for a symbol");
  try {
    try {
      search_in(node);
    } catch (const sign_varies& question) {
      split(node, question.polynomial, question.is_zero_apart, is_main);
    }
  } catch (const not_invertible& fault) {
    give_up(fault.what());
  } catch (const limit_error& fault) {
    give_up(fault.what());
  } catch (const input_error& fault) {
    if (is_main) throw;
    give_up(fault.what());
  } catch (const error& fault) {
    give_up(fault.what());
  }
}

void case_tree::split(case_node& node, const scalar& polynomial, bool is_zero_apart, bool is_main) {
  for (const signs side : {positive_sign, is_zero_apart ? negative_sign : negative_sign | zero_sign}) {
    const std::optional<region> part = node.where.where(polynomial, side);
    if (!part) continue;
    if ((part->signs_of(polynomial) & ~side) != 0) throw undecided("a sign could not be settled");
    node.parts.push_back(add(*part));
    if (is_main) main_.insert(node.parts.back());
  }
  if (!is_zero_apart) return;
  for (const region& part : node.where.where_zero({polynomial})) node.parts.push_back(add(part));
}

void case_tree::search_in(case_node& node) {
  const region& where = node.where;
  symbol_substitution reduce(field_map(where.values(), where.field()));
  std::vector<polynomial> inputs;
  for (const polynomial& p : inputs_) inputs.push_back(p.map([&](const exact_element& c) { return reduce(c); }));

  region_observer watcher(where);
  std::vector<case_node::entry> entries;
  std::shared_ptr<solution_set> set;
  {
    const observed_by scope(watcher);
    const polynomial& p = inputs.front();
    if (p.degree() >= 0) rely_on_one_of(p.leading().coordinates());
    if (p.degree() > 2) {
      // What holds at most points of the region, such as a sign, holds at its smooth points too.
      for (tower level = field_of(p); has_symbols(level); level = level->below) {
        const scalar_vector& c = level->relation.coefficients();
        if (GiNaC::is_a<GiNaC::function>(level->known_as.closed_form(nullptr)) && c.size() == 3) continue;
        rely_on(evaluate_right(derivative(level->relation), scalar::generator_of(level)));
      }
    }
    set = search_(inputs);
    const solution_cursor next = set->results();
    std::vector<formula> formulas;
    std::size_t number = 0;
    for (std::optional<solution> found; (found = next(nullptr)); ++number) {
      if ((node.is_cut_short = number == most_entries)) break;
      if (!restrict_to(where, found->premises)) continue;
      for (const formula& x : formulas_of(*found)) formulas.push_back(x);
      entries.push_back({std::move(*found), number, {}});
    }
    // Without zero divisors, the theorems keep all other denominators away from zero.
    rely_on_defined(formulas, algebra_.is_definite() || algebra_.is_definite_dual());
    node.known = set->summarize(!node.is_cut_short);
  }

  std::optional<region> rest = where;
  for (const scalar_vector& polynomials : watcher.reliances()) {
    if (!rest) break;
    case_node::exception special{polynomials, {}};
    for (const region& part : rest->where_zero(polynomials)) special.cases.push_back(add(part));
    if (special.cases.empty()) continue;
    node.exceptions.push_back(std::move(special));
    rest = rest->where_not_all_zero(polynomials);
  }

  const auto context = std::make_shared<symbol_context>(
      symbol_context{where, set->field(), inputs.front(), assumptions_});
  std::vector<long> sizes(entries.empty() ? 0 : entries.back().number + 1);
  for (case_node::entry& entry : entries) {
    entry.result.context = context;
    entry.avoids.assign(node.exceptions.size(), true);
    sizes[entry.number] = size_of(entry.result);
  }
  std::stable_sort(entries.begin(), entries.end(),
                   [&](const auto& a, const auto& b) { return sizes[a.number] < sizes[b.number]; });
  node.entries = std::move(entries);
  node.guards = watcher.formulas();
  node.set = std::move(set);
}

}  // namespace skewfactor::core
