#include "libfactor/answer/specialization.h"

#include "libfactor/answer/members.h"
#include "libfactor/answer/symbol_context.h"

namespace skewfactor::core {

answer whole_answer(solution_set& set) {
  answer whole{set.summarize(true), {},           set.field(), {}, set.unresolved(),
               set.empty_cases(),   set.context()};
  const solution_cursor next = set.results();
  while (std::optional<solution> result = next(nullptr))
    whole.results.push_back(std::move(*result));
  return whole;
}

answer answer_at(const answer& general, const GiNaC::exmap& values) {
  if (!general.context) return general;
  symbol_assignment assign(*general.context, values);
  const auto cases_at = [&](const std::vector<bare_case>& cases) {
    std::vector<bare_case> left;
    for (const bare_case& one : cases) {
      if (auto conditions = assign(one.conditions)) left.push_back({*conditions, one.cause});
    }
    return left;
  };
  answer image{general.known};
  image.unresolved = cases_at(general.unresolved);
  for (const solution& result : general.results) {
    if (std::optional<solution> there = assign(result)) image.results.push_back(std::move(*there));
  }
  image.known.results = static_cast<long>(image.results.size());
  image.field = assign.field();
  if (assign.leaves_symbols()) {
    image.empty = cases_at(general.empty);
    image.context = assign.context_for(general.context->source);
    return image;
  }
  if (image.known.status == status::partial) return image;
  const bool are_inhabited = std::all_of(image.results.begin(), image.results.end(), has_members);
  return listed(std::move(image.results), image.field, why::no_result_at_values,
                !image.unresolved.empty() ? image.unresolved.front().cause
                : are_inhabited           ? why::none
                                          : why::family_may_be_empty);
}

}  // namespace skewfactor::core
