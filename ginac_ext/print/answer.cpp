#include "ginac_ext/print/answer.h"
#include "ginac_ext/print/answer_text.h"
#include "libfactor/answer/symbol_context.h"

namespace skewfactor::syntax {

answer::answer(const core::algebra_table& algebra, std::optional<side> zero_side,
               std::shared_ptr<core::solution_set> set, const answer_options& options)
    : algebra(algebra),
      zero_side(zero_side),
      options(options),
      set_(std::move(set)),
      cursor_(set_->results()) {}

const core::summary& answer::summary() {
  if (summary_) return *summary_;
  // Listing can meet a question that a quick summary has not. So either the listing is short and
  // comes first, or the summary is thorough.
  constexpr long short_listing = 1000;
  const bool is_short = !options.thorough && options.limit && *options.limit <= short_listing;
  while (is_short && fetched_ < *options.limit && fetch()) {
  }
  summary_ = set_->summarize(!is_short);
  if (is_short && !summary_->results && fetch()) summary_ = set_->summarize(false);
  return *summary_;
}

bool answer::fetch() {
  std::vector<core::step_note> steps;
  std::optional<core::solution> result = cursor_(options.explain ? &steps : nullptr);
  if (!result) return false;
  waiting_.emplace_back(std::move(*result), std::move(steps));
  ++fetched_;
  return true;
}

bool answer::has_more() {
  return summary().results ? *summary().results > listed_ : !waiting_.empty() || fetch();
}

bool answer::exceeds_limit() {
  const std::optional<core::rational>& count = summary().results;
  return options.limit && count.value_or(fetched_) > *options.limit;
}

std::optional<result_text> answer::next(result_writer& writer) {
  if (listed_ == options.limit || (waiting_.empty() && !fetch())) return std::nullopt;
  result_text text = writer(waiting_.front().first, waiting_.front().second);
  waiting_.pop_front();
  ++listed_;
  return text;
}

std::vector<step_text> answer::certificate(core::formula_writer& writer) const {
  std::vector<step_text> steps;
  if (!options.explain) return steps;
  for (const core::step_note& step : set_->dead_ends()) {
    step_text& text = steps.emplace_back(to_text(step, writer));
    for (const core::text_definition& d : writer.take_local_definitions()) {
      text.remark += ", with " + d.name + " = " + d.text;
    }
  }
  return steps;
}

void answer::prepare(core::formula_writer& writer) const {
  writer.set_indeterminate(variable);
  if (set_->context()) writer.avoid(set_->context()->names());
}

std::string answer::title() {
  return title_of(summary().status, summary().results.value_or(0).text(), zero_side,
                  algebra.name());
}

std::vector<std::string> answer::remarks() const {
  std::vector<std::string> all;
  if (projection) {
    all.push_back("the nearest motion polynomial, at the distance " + projection->second +
                  ", takes the place of the input: " + projection->first);
  }
  if (motion && motion->is_motion) {
    all.push_back(std::string(motion->is_generic ? "a generic, " : "a non-generic, ") +
                  (motion->is_bounded ? "bounded" : "unbounded") + " motion polynomial");
  }
  all.insert(all.end(), notes.begin(), notes.end());
  return all;
}

std::vector<std::string> answer::late_notes() {
  if (variable == "t" || (summary().reason.empty() && empty_cases().empty())) return {};
  return {"the reasons write t for " + variable};
}

}  // namespace skewfactor::syntax
