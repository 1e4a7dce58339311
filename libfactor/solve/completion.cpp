#include "libfactor/solve/completion.h"

namespace skewfactor::core {
namespace {

bool is_uncounted(const reason& cause) {
  if (cause.kind != why::of_primal_part) return cause.kind == why::uncounted_divisors;
  return is_uncounted(std::get<std::vector<reason>>(cause.arguments[0])[0]);
}

}  // namespace

std::shared_ptr<solution_set> by_subspaces(block_question asked, const search_context& ctx) {
  const normal_form& form = asked.form;
  if (form.monic.degree() == 1 && !asked.zero_side) {
    solution only = form.frame;
    only.values = {-form.monic[0]};
    return as_set(listed({only}, field_of(form.monic)));
  }
  try {
    return std::make_shared<block_search>(std::move(asked), ctx);
  } catch (const limit_error& fault) {
    return as_set(unsearched(quoted(fault)));
  } catch (const undecided& question) {
    return as_set(unsearched(quoted(question)));
  }
}

bool has_omission(solution_set& set) {
  const summary known = set.summarize(false);
  return known.status == status::partial && !is_uncounted(known.cause);
}

std::shared_ptr<solution_set> completed(
    const std::shared_ptr<solution_set>& quick,
    const std::function<std::shared_ptr<solution_set>()>& other) {
  if (!has_omission(*quick)) return quick;
  std::shared_ptr<solution_set> whole = other();
  if (!has_omission(*whole)) return whole;
  return whole->summarize(false).results >= quick->summarize(false).results ? whole : quick;
}

}  // namespace skewfactor::core
