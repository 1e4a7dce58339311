#include "libfactor/solve/solution_set.h"

#include "libfactor/algebra/formula_writer.h"

namespace skewfactor::core {

listed_set::listed_set(std::vector<solution> results, tower field, std::string why_empty,
                       std::string gap, std::vector<step_note> failures)
    : results_(std::move(results)),
      field_(std::move(field)),
      why_empty_(std::move(why_empty)),
      gap_(std::move(gap)),
      failures_(std::move(failures)) {}

summary listed_set::summarize(bool /*thorough*/) {
  const rational count(static_cast<long>(results_.size()));
  if (!gap_.empty()) return {status::partial, count, gap_};
  if (results_.empty()) return {status::none, count, why_empty_};
  const bool has_family = std::any_of(results_.begin(), results_.end(),
                                      [](const solution& s) { return !s.groups.empty(); });
  return {has_family ? status::infinite : status::finite, count, ""};
}

solution_cursor listed_set::results() {
  return [this, alive = shared_from_this(), next = std::size_t{0}](
             std::vector<step_note>* /*steps*/) mutable -> std::optional<solution> {
    if (next == results_.size()) return std::nullopt;
    return results_[next++];
  };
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
