#include "libfactor/answer/solution_set.h"

#include "libfactor/formula/formula_writer.h"

namespace skewfactor::core {

listed_set::listed_set(std::vector<solution> results, tower field, std::string why_empty,
                       std::string omission, std::vector<step_note> failures)
    : results_(std::move(results)),
      field_(std::move(field)),
      why_empty_(std::move(why_empty)),
      omission_(std::move(omission)),
      failures_(std::move(failures)) {}

summary listed_set::summarize(bool /*thorough*/) {
  const rational count(static_cast<long>(results_.size()));
  if (!omission_.empty()) return {status::partial, count, omission_};
  if (results_.empty()) {
    return {status::none, count,
            why_empty_ + (failures_.empty() ? "" : ": " + describe(failures_))};
  }
  const bool has_family = std::any_of(results_.begin(), results_.end(),
                                      [](const solution& s) { return !s.groups.empty(); });
  return {has_family ? status::infinite : status::finite, count, ""};
}

solution_cursor listed_set::results() {
  return [this, alive = shared_from_this(),
          next = std::size_t{0}](std::vector<step_note>* steps) mutable -> std::optional<solution> {
    if (next == results_.size()) return std::nullopt;
    if (steps != nullptr && next < explanations.size()) *steps = explanations[next]();
    return results_[next++];
  };
}

void listed_set::conjugate_zeros() {
  const auto conjugated = [](const formula& x) { return conjugate(x); };
  for (solution& zero : results_) {
    // A quadric is its own conjugate.
    if (zero.groups.size() == 1 && zero.groups[0].vector_norm) continue;
    zero.values[0] = conjugate(zero.values[0]);
    zero.reread(0, [](const word& member) { return word{conjugate(member[0])}; });
  }
  for (step_note& failure : failures_) {
    if (failure.remainder) failure.remainder = failure.remainder->map(conjugated);
    if (failure.kind == remainder_kind::left_ruling) failure.kind = remainder_kind::right_ruling;
    if (const std::size_t at = failure.remark.find("left ruling"); at != std::string::npos) {
      failure.remark.replace(at, 4, "right");
    }
  }
}

adapted_set::adapted_set(std::shared_ptr<solution_set> inner, adapter adapt, long added,
                         std::string omission)
    : inner_(std::move(inner)),
      adapt_(std::move(adapt)),
      added_(added),
      omission_(std::move(omission)) {}

summary adapted_set::summarize(bool thorough) {
  summary result = inner_->summarize(thorough);
  if (result.results) result.results = *result.results + added_;
  return omission_.empty() ? result : summary{status::partial, result.results, omission_};
}

adapted_set::adapter for_each_result(
    const std::function<void(solution&, std::size_t, std::vector<step_note>*)>& change) {
  return [change](const solution_cursor& next) -> solution_cursor {
    return [change, next, number = std::size_t{0}](std::vector<step_note>* steps) mutable {
      std::optional<solution> result = next(steps);
      if (result) change(*result, number++, steps);
      return result;
    };
  };
}

summary guarded_set::summarize(bool thorough) {
  return with_inner([&](solution_set& set) { return set.summarize(thorough); });
}

solution_cursor guarded_set::results() {
  return [this, alive = shared_from_this(),
          next = with_inner(std::mem_fn(&solution_set::results))](std::vector<step_note>* steps) {
    return with_inner([&](solution_set& /*set*/) { return next(steps); });
  };
}

std::vector<step_note> guarded_set::dead_ends() {
  return with_inner(std::mem_fn(&solution_set::dead_ends));
}

std::shared_ptr<listed_set> unsearched(const std::string& reason) {
  return std::make_shared<listed_set>(std::vector<solution>(), nullptr, "", reason);
}

std::vector<step_note> steps_of(closed_polynomial p, const word& values,
                                const std::vector<quadratic>& classes,
                                const std::vector<std::string>& remarks) {
  std::vector<step_note> steps;
  for (std::size_t n = values.size(); n-- > 0;) {
    steps.push_back({classes[n].polynomial(),
                     reduce(p, classes[n]).polynomial(),
                     std::nullopt,
                     remarks[n],
                     {closed_polynomial::with_zero(values[n])}});
    p = remove_right_factor(p, values[n]);
  }
  return steps;
}

std::string describe(remainder_kind kind) {
  switch (kind) {
    case remainder_kind::zero:
      return "zero";
    case remainder_kind::generic:
      return "a line with an invertible slope";
    case remainder_kind::right_ruling:
      return "a right ruling of the null quadric";
    case remainder_kind::left_ruling:
      return "a left ruling of the null quadric";
    default:
      return "a point of the null quadric";
  }
}

std::string describe(const std::vector<step_note>& failures) {
  constexpr std::size_t most_sentences = 12;
  formula_writer writer({});
  std::string text;
  const auto append_definitions = [&](const std::vector<text_definition>& definitions) {
    for (const text_definition& d : definitions) text += ", with " + d.name + " = " + d.text;
  };
  for (std::size_t n = 0; n < std::min(failures.size(), most_sentences); ++n) {
    const step_note& step = failures[n];
    text += n == 0 ? "" : "; ";
    std::string found;
    for (const closed_polynomial& factor : step.factors) {
      found += (found.empty() ? "" : "*") + parenthesized(writer.text(factor));
    }
    if (!found.empty()) text += "after the right factor " + found + ", ";
    text += "modulo " + writer.text(step.quadratic) + " ";
    if (step.remainder) text += "the remainder " + writer.text(*step.remainder) + " ";
    text += step.remark;
    append_definitions(writer.take_local_definitions());
  }
  if (failures.size() > most_sentences) {
    text += "; and " + std::to_string(failures.size() - most_sentences) + " more such steps";
  }
  append_definitions(writer.shared_definitions());
  return text;
}

}  // namespace skewfactor::core
