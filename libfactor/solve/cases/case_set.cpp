#include "libfactor/solve/cases/case_set.h"
#include "libfactor/answer/case_conditions.h"
#include "libfactor/answer/members.h"
#include "libfactor/base/limits.h"
#include "libfactor/base/work_limit.h"

namespace skewfactor::core {
namespace {

class case_set : public solution_set {
 public:
  case_set(std::unique_ptr<case_tree> tree, const symbolic_input& input)
      : tree_(std::move(tree)), whole_(input.admitted.regions()) {
    answer_.context = input.context;
    for (const case_node* root : tree_->roots()) collect(*root, true);
    merge_signs(placed_);
    for (placed_result& own : placed_) {
      std::vector<condition> conditions = conditions_of(own.where, whole_);
      for (const formula& guard : own.node->guards) conditions.push_back({guard});
      std::vector<condition>& all = own.result.case_conditions;
      all.insert(all.begin(), conditions.begin(), conditions.end());
    }
    // Results with the same conditions stay together, and those without any come first.
    std::stable_partition(placed_.begin(), placed_.end(),
                          [](const placed_result& r) { return r.result.case_conditions.empty(); });
    for (auto first = placed_.begin(); first != placed_.end();) {
      const std::vector<condition> own = first->result.case_conditions;
      first = std::stable_partition(first + 1, placed_.end(), [&](const placed_result& r) {
        const std::vector<condition>& other = r.result.case_conditions;
        return std::equal(own.begin(), own.end(), other.begin(), other.end(), reads_the_same);
      });
    }
    for (const placed_result& own : placed_) answer_.results.push_back(own.result);
    conclude(answer_, omission_);
  }

  summary summarize(bool thorough) override {
    return lazy_ ? lazy_->set->summarize(thorough) : answer_.known;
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
      if (next == placed_.size()) return std::nullopt;
      if (steps != nullptr) explain(placed_[next], *steps);
      return answer_.results[next++];
    };
  }

  std::vector<bare_case> unresolved() const override { return answer_.unresolved; }
  std::vector<bare_case> empty_cases() const override { return answer_.empty; }
  std::shared_ptr<const symbol_context> context() const override { return answer_.context; }
  tower field() const override { return nullptr; }

 private:
  static void explain(const placed_result& item, std::vector<step_note>& steps) {
    const solution_cursor next = item.node->set->results();
    for (std::size_t n = 0; n < item.number; ++n) next(nullptr);
    next(&steps);
  }

  /// Nothing for an empty region.
  const std::optional<region>& place_of(const case_node& node, std::vector<bool> avoids) {
    const auto [known, is_new] = places_.try_emplace({&node, avoids});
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
    return known->second = node.without(avoids);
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
      if (const std::optional<region>& where = place_of(node, own.avoids))
        placed_.push_back({own.result, *where, &node, own.number});
    }
    const bool is_open = node.known.status == status::partial || node.is_cut_short;
    if (!is_open && node.guards.empty() && node.known.status != status::none) return;
    const std::optional<region>& rest =
        place_of(node, std::vector<bool>(node.exceptions.size(), true));
    if (!rest) return;
    const std::vector<condition> conditions = conditions_of(*rest, whole_);
    if (node.is_cut_short && conditions.empty() && node.guards.empty() &&
        !has_guard(node.entries.front().result) &&
        node.entries.front().result.algebra->is_definite() && node.exceptions.empty() &&
        !node.where.field()) {
      lazy_ = &node;
    } else if (is_open) {
      answer_.unresolved.push_back(
          {conditions, node.is_cut_short ? reason(why::case_cut_short) : node.known.cause});
      if (is_main && !omission_) omission_ = answer_.unresolved.back().cause;
    } else {
      if (node.known.status == status::none)
        answer_.empty.push_back({guarded(conditions), node.known.cause});
      for (const formula& guard : node.guards) {
        answer_.unresolved.emplace_back(bare_case{conditions, why::guard_fails});
        answer_.unresolved.back().conditions.push_back({guard, zero_sign});
      }
    }
  }

  std::unique_ptr<case_tree> tree_;
  std::vector<region> whole_;
  std::map<std::pair<const case_node*, std::vector<bool>>, std::optional<region>> places_;
  std::vector<placed_result> placed_;
  answer answer_;
  /// Why a case of the full dimension is not complete.
  reason omission_;
  /// The only case, if its results are too many to list beforehand.
  const case_node* lazy_ = nullptr;
};

domain domain_of(const std::vector<polynomial>& given, const GiNaC::exvector& assumptions) {
  tower field;
  for (const polynomial& p : given) field = larger(field, field_of(p));
  return {ring_of(given.front())->atoms(), assumptions, field};
}

summary status_of(answer& whole) {
  const std::vector<solution>& results = whole.results;
  const rational count = std::ssize(results);
  const ring_pointer& ring = whole.context->where.ring();
  bool has_free = false;
  for (std::size_t n = 0; n < ring->atoms().size(); ++n) has_free |= !ring->is_constant(n);
  const auto is_plain = [](const solution& r) { return r.case_conditions.empty(); };
  const bool is_uniform =
      whole.unresolved.empty() && std::all_of(results.begin(), results.end(), is_plain);
  if (is_uniform && results.empty()) {
    reason cause = whole.empty.empty() ? reason(why::no_step_has_zero) : whole.empty.front().cause;
    if (whole.empty.size() > 1) cause = reason(why::other_cases_fail, cause);
    whole.empty.clear();
    return {status::none, count, cause};
  }
  const auto is_infinite = [&](const solution& r) {
    return r.is_family() && (has_free ? !has_guard(r) : has_members(r));
  };
  if (is_uniform && std::any_of(results.begin(), results.end(), is_infinite))
    return {status::infinite, count};
  if (is_uniform && std::none_of(results.begin(), results.end(), std::mem_fn(&solution::is_family)))
    return {status::finite, count};
  if (has_free) return {status::cases, count};
  return {status::partial, count, why::transcendental_zero};
}

}  // namespace

symbolic_input::symbolic_input(const algebra_table& algebra, const std::vector<polynomial>& given,
                               const GiNaC::exvector& assumptions, element_symbols elements)
    : algebra(algebra),
      admitted(domain_of(given, assumptions)),
      carry_over(field_map(admitted.values(), admitted.numbers())) {
  scalar_vector numbers;
  for (const polynomial& p : given) {
    for (const scalar& c : flatten(p, algebra, p.degree() + 1)) numbers.push_back(c);
    polynomials.push_back(carry_over(p));
  }
  admitted.require(carry_over.scalars(denominator(numbers)), nonzero_signs);
  if (admitted.regions().empty()) throw not_invertible("a coefficient divides by zero");
  context = std::make_shared<symbol_context>(symbol_context{admitted.regions().front(), nullptr,
                                                            polynomials.front(), assumptions, false,
                                                            std::move(elements)});
}

std::shared_ptr<solution_set> solve_by_cases(const symbolic_input& input, const case_search& search,
                                             bool is_optional) {
  return std::make_shared<case_set>(
      std::make_unique<case_tree>(input.algebra, input.polynomials, input.admitted.regions(),
                                  input.context, search, is_optional),
      input);
}

void conclude(answer& whole, const reason& omission) {
  whole.known =
      omission ? summary{status::partial, std::ssize(whole.results), omission} : status_of(whole);
}

}  // namespace skewfactor::core
