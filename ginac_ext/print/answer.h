// A whole answer, as plain text or as JSON.
#pragma once

#include <deque>
#include <iosfwd>

#include "ginac_ext/print/result_text.h"
#include "libfactor/kinematics/motion.h"

namespace skewfactor::syntax {

/// Is called where the text so far could end, with what would end it as a partial answer: the first
/// `kept` bytes of the ending before, and then `rest`.
using waypoint = std::function<void(std::size_t kept, const std::string& rest)>;

struct answer_options {
  /// The most results to list; absent for all.
  std::optional<long> limit;
  /// Plain text also ends with the result that fills a screen.
  bool fit_screen = false;
  /// Search as far as it takes to count the results.
  bool thorough = false;
  /// If positive, numbers are decimals with that many digits.
  long digits = 0;
  bool explain = false;
  /// How to see the results that are left out.
  std::string hint = "--all lists them";
  waypoint on_waypoint = nullptr;
  /// The reason in such an ending.
  std::string stop_reason = {};
};

/// Lists the results of a set up to a limit, as text, without keeping them.
class answer {
 public:
  /// `zero_side` is absent for factorizations.
  answer(const core::algebra_table& algebra, std::optional<side> zero_side,
         std::shared_ptr<core::solution_set> set, const answer_options& options);

  /// Nothing at the limit and at the end.
  std::optional<result_text> next(result_writer& writer);
  /// It may take far longer than the first results, so ask for those before.
  const core::summary& summary();
  /// Does the set have results that `next` has not given yet?
  bool has_more();
  /// Does the set have more results than the limit?
  bool exceeds_limit();
  bool has_symbols() const { return set_->context() != nullptr; }
  long listed() const { return listed_; }
  std::vector<core::bare_case> unresolved() const { return set_->unresolved(); }
  std::vector<core::bare_case> empty_cases() const { return set_->empty_cases(); }
  /// Tells a new writer the names that are in use.
  void prepare(core::formula_writer& writer) const;
  std::string title();
  /// The notes, with those on the motion and the projection in words.
  std::vector<std::string> remarks() const;
  /// The note on a reason that writes t for another indeterminate, if there is such a reason.
  std::vector<std::string> late_notes();

  /// With `explain`: the steps that fail in an empty set.
  std::vector<step_text> certificate(core::formula_writer& writer) const;

  const core::algebra_table& algebra;
  const std::optional<side> zero_side;
  const answer_options options;
  std::string variable = "t";
  /// Remarks on the input, for a reader.
  std::vector<std::string> notes;
  /// For input over the dual quaternions.
  std::optional<core::motion_class> motion;
  /// What was factored in place of the input, and how far that is from it.
  std::optional<std::pair<std::string, std::string>> projection;

 private:
  bool fetch();

  std::shared_ptr<core::solution_set> set_;
  core::solution_cursor cursor_;
  std::optional<core::summary> summary_;
  std::deque<std::pair<core::solution, std::vector<core::step_note>>> waiting_;
  long listed_ = 0;
  long fetched_ = 0;
};

void write_plain(std::ostream& out, answer& found);
/// With an `input`, the answer repeats it, and stands on one line.
void write_json(std::ostream& out, answer& found,
                const std::optional<std::string>& input = std::nullopt);
/// The answer of a search that is stopped before it has begun.
std::string stopped_json(const std::string& algebra, const std::string& reason,
                         const std::optional<std::string>& input);
/// The line for an input that has no answer.
void write_json_error(std::ostream& out, const std::string& input, const std::string& cause);

}  // namespace skewfactor::syntax
