#include "libfactor/solve/cases/case_set.h"
#include "libfactor/answer/case_conditions.h"
#include "libfactor/answer/members.h"
#include "libfactor/base/limits.h"
#include "libfactor/base/work_limit.h"

namespace skewfactor::core {
namespace {

class case_set : public solution_set {
 public:
  case_set(std::unique_ptr<case_tree> tree, std::vector<region> whole, symbol_context context)
      : tree_(std::move(tree)),
        whole_(std::move(whole)),
        context_(std::make_shared<symbol_context>(std::move(context))) {
    for (const case_node* root : tree_->roots()) collect(*root, true);
    // Results with the same conditions stay together, and those without any come first.
    std::stable_partition(results_.begin(), results_.end(),
                          [](const entry& r) { return r.result.case_conditions.empty(); });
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
  struct entry {
    solution result;
    const case_node* node;
    std::size_t number;
  };

  static void explain(const entry& item, std::vector<step_note>& steps) {
    const solution_cursor next = item.node->set->results();
    for (std::size_t n = 0; n < item.number; ++n) next(nullptr);
    next(&steps);
  }

  /// Nothing for an empty region.
  std::optional<std::vector<condition>> describe(const case_node& node, std::vector<bool> avoids) {
    const auto [known, is_new] = descriptions_.try_emplace({&node, avoids});
    if (!is_new) return known->second;
    try {
      // An exception that the others cover needs no word.
      const work_limit limit(limits::tidying_work);
      for (std::size_t n = 0; n < avoids.size(); ++n) {
        if (!avoids[n]) continue;
        std::vector<bool> others = avoids;
        others[n] = false;
        const std::optional<region> rest = node.without(others);
        if (rest && rest->where_zero(node.exceptions[n].polynomials).empty()) avoids = others;
      }
    } catch (const out_of_work&) {
      // The conditions stay right, only longer.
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
    const auto guarded = [&](std::vector<condition> conditions) {
      for (const formula& guard : node.guards) conditions.push_back({guard});
      return conditions;
    };
    for (const case_node::entry& own : node.entries) {
      const auto conditions = describe(node, own.avoids);
      if (!conditions) continue;
      solution result = own.result;
      result.case_conditions = guarded(*conditions);
      result.case_conditions.insert(result.case_conditions.end(),
                                    own.result.case_conditions.begin(),
                                    own.result.case_conditions.end());
      results_.push_back({std::move(result), &node, own.number});
    }
    const bool is_open = node.known.status == status::partial || node.is_cut_short;
    if (!is_open && node.guards.empty() && node.known.status != status::none) return;
    const auto conditions = describe(node, std::vector<bool>(node.exceptions.size(), true));
    if (!conditions) return;
    if (node.is_cut_short && conditions->empty() && node.guards.empty() &&
        !has_guard(node.entries.front().result) &&
        node.entries.front().result.algebra->is_definite() && node.exceptions.empty() &&
        !node.where.field()) {
      lazy_ = &node;
    } else if (is_open) {
      unresolved_.push_back(
          {*conditions, node.is_cut_short ? reason(why::case_cut_short) : node.known.cause});
      if (is_main && !omission_) omission_ = unresolved_.back().cause;
    } else {
      if (node.known.status == status::none)
        empty_.push_back({guarded(*conditions), node.known.cause});
      for (const formula& guard : node.guards) {
        unresolved_.emplace_back(bare_case{*conditions, why::guard_fails});
        unresolved_.back().conditions.push_back({guard, zero_sign});
      }
    }
  }

  summary conclude() {
    const rational count(static_cast<long>(results_.size()));
    const GiNaC::exvector& atoms = whole_.front().ring()->atoms();
    bool has_free = false;
    for (std::size_t n = 0; n < atoms.size(); ++n)
      has_free |= !whole_.front().ring()->is_constant(n);
    const auto is_plain = [](const entry& r) { return r.result.case_conditions.empty(); };
    const bool is_uniform =
        unresolved_.empty() && std::all_of(results_.begin(), results_.end(), is_plain);
    if (omission_) return {status::partial, count, omission_};
    if (is_uniform && results_.empty()) {
      reason cause = empty_.empty() ? reason(why::no_step_has_zero) : empty_.front().cause;
      if (empty_.size() > 1) cause = reason(why::other_cases_fail, cause);
      empty_.clear();
      return {status::none, count, cause};
    }
    const auto is_infinite = [&](const entry& r) {
      return r.result.is_family() && (has_free ? !has_guard(r.result) : has_members(r.result));
    };
    if (is_uniform && std::any_of(results_.begin(), results_.end(), is_infinite))
      return {status::infinite, count};
    if (is_uniform && std::none_of(results_.begin(), results_.end(),
                                   [](const entry& r) { return r.result.is_family(); })) {
      return {status::finite, count};
    }
    if (has_free) return {status::cases, count};
    return {status::partial, count, why::transcendental_zero};
  }

  std::unique_ptr<case_tree> tree_;
  std::vector<region> whole_;
  std::shared_ptr<const symbol_context> context_;
  std::map<std::pair<const case_node*, std::vector<bool>>, std::optional<std::vector<condition>>>
      descriptions_;
  std::vector<entry> results_;
  std::vector<bare_case> unresolved_;
  std::vector<bare_case> empty_;
  /// Why a case of the full dimension is not complete.
  reason omission_;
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

}  // namespace skewfactor::core
