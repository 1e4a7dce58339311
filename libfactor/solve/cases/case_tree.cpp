#include "libfactor/solve/cases/case_tree.h"
#include <numeric>
#include "libfactor/answer/case_conditions.h"
#include "libfactor/base/limits.h"
#include "libfactor/base/work_limit.h"
#include "libfactor/regions/region_observer.h"

namespace skewfactor::core {
namespace {

/// Orders results so that the plainest come first.
long size_of(const solution& result) {
  long sum = 0;
  for (const formula& x : result.values) {
    if (x.exact() == nullptr || !result.case_conditions.empty())
      return std::numeric_limits<long>::max();
    for (const scalar& c : x.exact()->coordinates()) sum += length(c) + length(denominator({c}));
  }
  return sum;
}

/// A sign that holds at most points of a region holds at its smooth points too. The spectrum of a
/// norm with three quadratics counts on that.
void rely_on_smooth_points(const region& where, const search_context& ctx) {
  std::vector<region::equation> relations = where.equations();
  std::erase_if(relations, [](const region::equation& e) {
    return in_variable(e.polynomial, e.variable).degree() == 1;
  });
  std::map<std::size_t, long> uses;
  for (const region::equation& e : relations) {
    for (const std::size_t n : variables_of(e.polynomial)) ++uses[n];
  }
  for (const region::equation& e : relations) {
    scalar_vector gradient;
    for (const std::size_t n : variables_of(e.polynomial)) {
      if (n != e.variable && uses[n] > 1) continue;
      const scalar variable(fraction::atom(where.ring(), n));
      gradient.push_back(
          where.reduced(evaluate_right(derivative(in_variable(e.polynomial, n)), variable)));
    }
    ctx.rely_on_one_of(gradient);
  }
}

/// The equations that set a part apart, if they are shorter than the polynomials whose zeros it is.
scalar_vector plainest(const scalar_vector& polynomials, const region& whole,
                       const std::vector<region>& parts) {
  if (polynomials.size() == 1 || parts.size() != 1 || !parts[0].unsolved().empty() ||
      parts[0].numbers() != whole.numbers()) {
    return polynomials;
  }
  scalar_vector own;
  for (const region::equation& e : parts[0].equations()) {
    if (!is_zero(whole.reduced(e.polynomial))) own.push_back(e.polynomial);
  }
  const auto total = [](const scalar_vector& list) {
    return std::accumulate(list.begin(), list.end(), 0L,
                           [](long sum, const scalar& x) { return sum + length(x); });
  };
  if (own.empty() || total(own) >= total(polynomials)) return polynomials;
  for (const region& part : whole.where_zero(own)) {
    const auto vanishes = [&](const scalar& x) { return is_zero(part.reduced(x)); };
    if (!std::all_of(polynomials.begin(), polynomials.end(), vanishes)) return polynomials;
  }
  return own;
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
                     const std::vector<region>& regions,
                     std::shared_ptr<const symbol_context> context, case_search search,
                     bool is_optional)
    : algebra_(algebra),
      inputs_(std::move(inputs)),
      context_(std::move(context)),
      search_(std::move(search)) {
  for (const region& where : regions) main_.insert(roots_.emplace_back(add(where)));
  // Breadth first, so that the work goes to the largest cases.
  // Each case is tried with rational functions, and then with formulas.
  auto main_work = limits::main_case_work;
  auto special_work = limits::special_case_work;
  for (std::size_t n = 0; is_optional && n < main_work.size(); ++n) {
    main_work.at(n) = limits::optional_work;
    special_work.at(n) = limits::optional_work;
  }
  for (std::size_t n = 0; n < nodes_.size(); ++n) {
    const bool is_main = main_.contains(&nodes_[n]);
    for (const bool prefers_formulas : {false, true}) {
      limits::allowance& work = (is_main ? main_work : special_work)[prefers_formulas ? 1 : 0];
      const long granted = n < limits::cases ? std::min(work.each, work.left) : 0;
      const work_limit limit(granted);
      const bool is_done = solve(nodes_[n], is_main, prefers_formulas);
      work.left -= std::min(work.left, granted - limit.left());
      if (is_done) break;
    }
    if (is_optional && (nodes_[n].known.status == status::partial || nodes_[n].is_cut_short))
      throw out_of_work();
  }
  for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) merge_exceptions(*node);
}

case_node* case_tree::add(const region& where) { return &nodes_.emplace_back(where); }

bool case_tree::solve(case_node& node, bool is_main, bool prefers_formulas) {
  const std::size_t before = nodes_.size();
  const auto clear = [&] {
    while (nodes_.size() > before) {
      main_.erase(&nodes_.back());
      nodes_.pop_back();
    }
    node = case_node(node.where);
  };
  const auto give_up = [&](const reason& cause) {
    clear();
    node.known = {status::partial, std::nullopt, cause};
  };
  clear();
  if (!is_main && node.where.unsolved().size() > roots_.front()->where.unsolved().size()) {
    give_up(why::unsolved_equation);
    return true;
  }
  try {
    try {
      search_in(node, prefers_formulas);
    } catch (const sign_varies& question) {
      split(node, question.polynomial, question.is_zero_apart, is_main);
    }
  } catch (const no_such_values&) {
    clear();
  } catch (const out_of_work& fault) {
    give_up(quoted(fault));
    return false;
  } catch (const not_invertible& fault) {
    give_up(quoted(fault));
  } catch (const limit_error& fault) {
    give_up(quoted(fault));
  } catch (const input_error& fault) {
    if (is_main) throw;
    give_up(quoted(fault));
  } catch (const timed_out&) {
    throw;
  } catch (const error& fault) {
    give_up(quoted(fault));
  }
  return true;
}

void case_tree::split(case_node& node, const scalar& polynomial, bool is_zero_apart, bool is_main) {
  for (const signs side :
       {positive_sign, is_zero_apart ? negative_sign : negative_sign | zero_sign}) {
    const std::optional<region> part = node.where.where(polynomial, side);
    if (!part) continue;
    if ((part->signs_of(polynomial) & ~side) != 0) throw undecided("a sign could not be settled");
    node.parts.push_back(add(*part));
    if (is_main) main_.insert(node.parts.back());
  }
  if (!is_zero_apart) return;
  for (const region& part : node.where.where_zero({polynomial})) node.parts.push_back(add(part));
}

void case_tree::search_in(case_node& node, bool prefers_formulas) {
  const region& where = node.where;
  symbol_substitution reduce(field_map(where.values(), where.field()));
  std::vector<polynomial> inputs;
  inputs.reserve(inputs_.size());
  for (const polynomial& p : inputs_) inputs.push_back(reduce(p));

  const auto watcher = std::make_shared<region_observer>(where, prefers_formulas);
  const search_context ctx(watcher);
  std::vector<case_node::entry> entries;

  const polynomial& p = inputs.front();
  if (p.degree() >= 0) ctx.rely_on_one_of(p.leading().coordinates());
  if (p.degree() > 2) rely_on_smooth_points(where, ctx);
  std::shared_ptr<solution_set> set = search_(inputs, ctx);
  const solution_cursor next = set->results();
  std::vector<formula> formulas;
  std::size_t number = 0;
  for (std::optional<solution> found; (found = next(nullptr)); ++number) {
    if ((node.is_cut_short = number == limits::results_per_case)) break;
    if (!restrict_to(where, found->case_conditions)) continue;
    for (const formula& x : formulas_of(*found)) formulas.push_back(x);
    entries.push_back({std::move(*found), number, {}});
  }
  // Without zero divisors, the theorems keep all other denominators away from zero.
  rely_on_defined(formulas, algebra_.is_definite() || algebra_.is_definite_dual(), ctx);
  node.known = set->summarize(!node.is_cut_short);

  std::optional<region> rest = where;
  for (const scalar_vector& polynomials : watcher->reliances()) {
    if (!rest) break;
    const std::vector<region> parts = rest->where_zero(polynomials);
    if (parts.empty()) continue;
    case_node::exception& special = node.exceptions.emplace_back();
    special.polynomials = plainest(polynomials, *rest, parts);
    for (const region& part : parts) special.cases.push_back(add(part));
    rest = rest->where_not_all_zero(special.polynomials);
  }

  const auto context = std::make_shared<symbol_context>(symbol_context{
      where, set->field(), inputs.front(), context_->assumptions, true, context_->elements});
  std::vector<long> sizes(entries.empty() ? 0 : entries.back().number + 1);
  for (case_node::entry& entry : entries) {
    entry.result.context = context;
    entry.avoids.assign(node.exceptions.size(), true);
    sizes[entry.number] = size_of(entry.result);
  }
  std::stable_sort(entries.begin(), entries.end(),
                   [&](const auto& a, const auto& b) { return sizes[a.number] < sizes[b.number]; });
  node.entries = std::move(entries);
  node.guards = watcher->formulas();
  node.set = std::move(set);
}

}  // namespace skewfactor::core
