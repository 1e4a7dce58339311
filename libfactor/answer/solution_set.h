// A set of factorizations or zeros, as the union of results that are produced on demand.
#pragma once

#include <skewfactor/errors.h>
#include "libfactor/answer/solution.h"
#include "libfactor/base/deadline.h"

namespace skewfactor::core {

struct summary {
  skewfactor::status status = status::none;
  /// The number of results, a family counting as one; absent if they were not counted.
  std::optional<rational> results;
  /// For `none` and `partial`.
  std::string reason;
};

/// Values of the symbols for which no results are listed, or not all.
struct bare_case {
  std::vector<premise> premises;
  std::string reason;
};

/// Gives the next result at each call, and nothing at the end. If `steps` is not null, it receives
/// the way to that result.
using solution_cursor = std::function<std::optional<solution>(std::vector<step_note>* steps)>;

class solution_set : public std::enable_shared_from_this<solution_set> {
 public:
  virtual ~solution_set() = default;

  /// Unless `thorough`, a count that is out of proportion to listing a few results is skipped, and
  /// the status is `partial` if it depends on that.
  virtual summary summarize(bool thorough) = 0;
  /// The same results in the same order each time. The cursor keeps the set alive.
  virtual solution_cursor results() = 0;
  /// For an empty set: every step that was tried and failed.
  virtual std::vector<step_note> dead_ends() { return {}; }
  /// With symbols: where results may be missing, and where it is proved that there are none.
  virtual std::vector<bare_case> unresolved() const { return {}; }
  virtual std::vector<bare_case> empty_cases() const { return {}; }
  /// Null without symbols.
  virtual std::shared_ptr<const symbol_context> context() const { return nullptr; }
  /// The field in which numbers that will meet the results are best read.
  virtual tower field() const = 0;
};

/// A set whose results are all at hand.
class listed_set : public solution_set {
 public:
  /// `omission` says what was not searched. `why_empty` and the failures are the reason if there
  /// are no results.
  listed_set(std::vector<solution> results, tower field, std::string why_empty,
             std::string omission = "", std::vector<step_note> failures = {});

  /// The steps to each result, if they are to be shown.
  std::vector<std::function<std::vector<step_note>()>> explanations;

  summary summarize(bool thorough) override;
  solution_cursor results() override;
  std::vector<step_note> dead_ends() override { return failures_; }
  tower field() const override { return field_; }

  /// Turns the right zeros of a polynomial into the left zeros of its conjugate.
  void conjugate_zeros();

 private:
  std::vector<solution> results_;
  tower field_;
  std::string why_empty_;
  std::string omission_;
  std::vector<step_note> failures_;
};

/// A set with its results changed on their way out.
class adapted_set : public solution_set {
 public:
  /// Is given the cursor of the inner set, and returns the cursor to use.
  using adapter = std::function<solution_cursor(solution_cursor)>;

  /// The adapter adds `added` results. A `omission` makes the set partial.
  adapted_set(std::shared_ptr<solution_set> inner, adapter adapt, long added = 0,
              std::string omission = "");

  summary summarize(bool thorough) override;
  solution_cursor results() override { return adapt_(inner_->results()); }
  std::vector<step_note> dead_ends() override { return inner_->dead_ends(); }
  tower field() const override { return inner_->field(); }

 private:
  std::shared_ptr<solution_set> inner_;
  adapter adapt_;
  long added_;
  std::string omission_;
};

/// A search that a deadline has cut short may have left its tables half filled. This passes on what
/// the inner set says until then, and throws timed_out afterwards.
class guarded_set : public solution_set {
 public:
  explicit guarded_set(std::shared_ptr<solution_set> inner) : inner_(std::move(inner)) {}

  summary summarize(bool thorough) override;
  solution_cursor results() override;
  std::vector<step_note> dead_ends() override;
  std::vector<bare_case> unresolved() const override { return inner_->unresolved(); }
  std::vector<bare_case> empty_cases() const override { return inner_->empty_cases(); }
  std::shared_ptr<const symbol_context> context() const override { return inner_->context(); }
  tower field() const override { return inner_->field(); }

  /// Calls the action with the inner set.
  template <class Action>
  auto with_inner(const Action& action) {
    if (is_spoiled_)
      throw timed_out("a deadline has cut this search short; ask the question again");
    check_deadline();
    try {
      return action(*inner_);
    } catch (const timed_out&) {
      is_spoiled_ = true;
      throw;
    }
  }

 private:
  std::shared_ptr<solution_set> inner_;
  bool is_spoiled_ = false;
};

/// An adapter that changes each result, which it is given with its number and its steps.
adapted_set::adapter for_each_result(
    const std::function<void(solution&, std::size_t, std::vector<step_note>*)>& change);

std::shared_ptr<listed_set> unsearched(const std::string& reason);

/// The steps that take the factors of a result off the monic p, from the right, each with a remark
/// on its remainder.
std::vector<step_note> steps_of(closed_polynomial p, const word& values,
                                const std::vector<quadratic>& classes,
                                const std::vector<std::string>& remarks);

/// A sentence for each of the first few failures, with the closed forms that they need.
std::string describe(const std::vector<step_note>& failures);
std::string describe(remainder_kind kind);

/// The reason for `partial` when a zero test was left open.
inline constexpr const char* undecided_step =
    "a step fails to every precision that was tried, but its numbers lie in too large a field to "
    "prove that; results through that step are left out";

/// The reason for `partial` when a summary is not thorough.
inline constexpr const char* uncounted_divisors =
    "not all divisors of the norm were searched, which takes time exponential in the degree; ask "
    "for the count or for all results";

}  // namespace skewfactor::core
