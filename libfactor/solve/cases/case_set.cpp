#include "libfactor/solve/cases/case_set.h"
#include "libfactor/answer/case_conditions.h"
#include "libfactor/answer/members.h"
#include "libfactor/base/work_limit.h"
#include "libfactor/regions/region_observer.h"

namespace skewfactor::core {
namespace {

constexpr long tidying_work = 2000000;
constexpr const char* guard_fails = "roots of the norm meet, or a step fails";

bool is_family(const solution& result) { return !result.groups.empty(); }

/// A guard may leave a family without members.
bool has_guard(const solution& result) {
  return std::any_of(result.conditions.begin(), result.conditions.end(),
                     [](const condition& c) { return !c.is_equation; });
}

/// Is the family proved to have members? It has no free symbols.
bool has_members(const solution& family) {
  try {
    return !has_guard(family) || small_member(family).groups.empty();
  } catch (const timed_out&) {
    throw;
  } catch (const error&) {
    return false;
  }
}

class case_set : public solution_set {
 public:
  case_set(std::unique_ptr<case_tree> tree, std::vector<region> whole, symbol_context context)
      : tree_(std::move(tree)),
        whole_(std::move(whole)),
        context_(std::make_shared<symbol_context>(std::move(context))) {
    for (const case_node* root : tree_->roots()) collect(*root, true);
    // Results with the same premises stay together, and those without any come first.
    std::stable_partition(results_.begin(), results_.end(),
                          [](const listed& r) { return r.result.premises.empty(); });
    summary_ = conclude();
  }

  summary summarize(bool thorough) override {
    return lazy_ ? lazy_->set->summarize(thorough) : summary_;
  }

  solution_cursor results() override {
    if (lazy_) {
      const auto attach = [context = lazy_->entries.front().result.context](
                              solution& result, std::size_t /*number*/,
                              std::vector<step_note>* /*steps*/) { result.context = context; };
      return for_each_result(attach)(lazy_->set->results());
    }
    return [this, alive = shared_from_this(), next = std::size_t{0}](
               std::vector<step_note>* steps) mutable -> std::optional<solution> {
      if (next == results_.size()) return std::nullopt;
      if (steps != nullptr) explain(results_[next], *steps);
      return results_[next++].result;
    };
  }

  std::vector<bare_case> unresolved() const override { return unresolved_; }
  std::vector<bare_case> empty_cases() const override { return empty_; }
  std::shared_ptr<const symbol_context> context() const override { return context_; }
  tower field() const override { return nullptr; }

 private:
  struct listed {
    solution result;
    const case_node* node;
    std::size_t number;
  };

  static void explain(const listed& item, std::vector<step_note>& steps) {
    region_observer watcher(item.node->where);
    const observed_by scope(watcher);
    const solution_cursor next = item.node->set->results();
    for (std::size_t n = 0; n < item.number; ++n) next(nullptr);
    next(&steps);
  }

  /// Nothing for an empty region.
  std::optional<std::vector<premise>> describe(const case_node& node, std::vector<bool> avoids) {
    const auto [known, is_new] = descriptions_.try_emplace({&node, avoids});
    if (!is_new) return known->second;
    try {
      // An exception that the others cover needs no word.
      const work_limit limit(tidying_work);
      for (std::size_t n = 0; n < avoids.size(); ++n) {
        if (!avoids[n]) continue;
        std::vector<bool> others = avoids;
        others[n] = false;
        const std::optional<region> rest = node.without(others);
        if (rest && rest->where_zero(node.exceptions[n].polynomials).empty()) avoids = others;
      }
    } catch (const out_of_work&) {
      // The premises stay right, only longer.
    }
    if (const std::optional<region> rest = node.without(avoids))
      known->second = conditions_of(*rest, whole_);
    return known->second;
  }

  void collect(const case_node& node, bool is_main) {
    for (const case_node* part : node.parts) {
      collect(*part, is_main && part->where.equations().size() == node.where.equations().size() &&
                         part->where.unsolved().size() == node.where.unsolved().size());
    }
    if (node.set || node.known.status == status::partial) collect_own(node, is_main);
    for (const case_node::exception& special : node.exceptions) {
      for (const case_node* part : special.cases) collect(*part, false);
    }
  }

  void collect_own(const case_node& node, bool is_main) {
    const auto guarded = [&](std::vector<premise> premises) {
      for (const formula& guard : node.guards) premises.push_back({guard});
      return premises;
    };
    for (const case_node::entry& entry : node.entries) {
      const auto premises = describe(node, entry.avoids);
      if (!premises) continue;
      solution result = entry.result;
      result.premises = guarded(*premises);
      result.premises.insert(result.premises.end(), entry.result.premises.begin(),
                             entry.result.premises.end());
      results_.push_back({std::move(result), &node, entry.number});
    }
    const bool is_open = node.known.status == status::partial || node.is_cut_short;
    if (!is_open && node.guards.empty() && node.known.status != status::none) return;
    const auto premises = describe(node, std::vector<bool>(node.exceptions.size(), true));
    if (!premises) return;
    if (node.is_cut_short && premises->empty() && node.guards.empty() &&
        !has_guard(node.entries.front().result) &&
        node.entries.front().result.algebra->is_definite() && node.exceptions.empty() &&
        !node.where.field()) {
      lazy_ = &node;
    } else if (is_open) {
      unresolved_.push_back({*premises, node.is_cut_short
                                            ? "a case has more results than are listed"
                                            : node.known.reason});
      if (is_main && omission_.empty()) omission_ = unresolved_.back().reason;
    } else {
      if (node.known.status == status::none)
        empty_.push_back({guarded(*premises), node.known.reason});
      for (const formula& guard : node.guards) {
        unresolved_.emplace_back(bare_case{*premises, guard_fails});
        unresolved_.back().premises.push_back({guard, zero_sign});
      }
    }
  }

  summary conclude() {
    const rational count(static_cast<long>(results_.size()));
    const GiNaC::exvector& atoms = whole_.front().ring()->atoms();
    bool has_free = false;
    for (std::size_t n = 0; n < atoms.size(); ++n)
      has_free |= !whole_.front().ring()->is_constant(n);
    const auto is_plain = [](const listed& r) { return r.result.premises.empty(); };
    const bool is_uniform =
        unresolved_.empty() && std::all_of(results_.begin(), results_.end(), is_plain);
    if (!omission_.empty()) return {status::partial, count, omission_};
    if (is_uniform && results_.empty()) {
      std::string reason =
          empty_.empty() ? "no step that was tried has a zero" : empty_.front().reason;
      if (empty_.size() > 1) reason += "; the other values of the symbols fail likewise";
      empty_.clear();
      return {status::none, count, reason};
    }
    const auto is_infinite = [&](const listed& r) {
      return is_family(r.result) && (has_free ? !has_guard(r.result) : has_members(r.result));
    };
    if (is_uniform && std::any_of(results_.begin(), results_.end(), is_infinite))
      return {status::infinite, count, ""};
    if (is_uniform && std::none_of(results_.begin(), results_.end(),
                                   [](const listed& r) { return is_family(r.result); })) {
      return {status::finite, count, ""};
    }
    if (has_free) return {status::cases, count, ""};
    return {status::partial, count, "a transcendental number cannot be told from zero"};
  }

  std::unique_ptr<case_tree> tree_;
  std::vector<region> whole_;
  std::shared_ptr<const symbol_context> context_;
  std::map<std::pair<const case_node*, std::vector<bool>>, std::optional<std::vector<premise>>>
      descriptions_;
  std::vector<listed> results_;
  std::vector<bare_case> unresolved_;
  std::vector<bare_case> empty_;
  /// Why a case of the full dimension is not complete.
  std::string omission_;
  /// The only case, if its results are too many to list beforehand.
  const case_node* lazy_ = nullptr;
  summary summary_;
};

}  // namespace

std::shared_ptr<solution_set> solve_by_cases(const algebra_table& algebra,
                                             const std::vector<polynomial>& inputs,
                                             const GiNaC::exvector& assumptions,
                                             const case_search& search) {
  scalar_vector numbers;
  tower field;
  for (const polynomial& p : inputs) {
    for (const scalar& c : flatten(p, algebra, p.degree() + 1)) numbers.push_back(c);
    field = larger(field, field_of(p));
  }
  domain admitted(ring_of(inputs.front())->atoms(), assumptions, field);
  symbol_substitution carry_over(field_map(admitted.values(), admitted.numbers()));
  std::vector<polynomial> own;
  own.reserve(inputs.size());
  for (const polynomial& p : inputs) own.push_back(carry_over(p));
  admitted.require(carry_over.scalars(denominator(numbers)), nonzero_signs);
  if (admitted.regions().empty()) throw not_invertible("a coefficient divides by zero");

  auto tree = std::make_unique<case_tree>(algebra, own, admitted.regions(), assumptions, search);
  return std::make_shared<case_set>(
      std::move(tree), admitted.regions(),
      symbol_context{admitted.regions().front(), nullptr, own.front(), assumptions});
}

std::shared_ptr<solution_set> answer_at(solution_set& answer, const GiNaC::exmap& values) {
  const summary known = answer.summarize(false);
  if (known.status == status::partial || known.results.value_or(0) > 5040) return nullptr;
  try {
    symbol_assignment assign(*answer.context(), values);
    if (assign.leaves_symbols()) return nullptr;
    for (const bare_case& open : answer.unresolved()) {
      if (assign(open.premises)) return nullptr;
    }
    std::vector<solution> results;
    const solution_cursor next = answer.results();
    while (const std::optional<solution> result = next(nullptr)) {
      if (std::optional<solution> image = assign(*result)) results.push_back(std::move(*image));
    }
    if (!std::all_of(results.begin(), results.end(), has_members)) return nullptr;
    std::string why_empty = "no result of the answer with symbols holds at these values";
    return std::make_shared<listed_set>(std::move(results), assign.field(), why_empty);
  } catch (const undecided&) {
    return nullptr;
  } catch (const limit_error&) {
    return nullptr;
  }
}

}  // namespace skewfactor::core
