// An answer with all its parts as text, from which the other notations are made.
#pragma once

#include <skewfactor/errors.h>
#include <skewfactor/solve.h>
#include "ginac_ext/print/answer.h"

namespace skewfactor::syntax {

struct case_text {
  /// They use no names.
  std::vector<std::string> premises;
  std::string reason;
};

struct answer_text {
  std::string algebra;
  std::string variable = "t";
  /// Empty for one result by itself.
  std::string title = {};
  skewfactor::status status = status::finite;
  std::string reason = {};
  std::vector<std::string> notes = {};
  /// The definitions of a result may use those of earlier ones, and may reuse their names.
  std::vector<result_text> results = {};
  bool has_more = false;
  std::vector<case_text> empty = {};
  std::vector<case_text> unresolved = {};
  /// With `explain`: the steps that fail in an empty set, and the names that they use.
  std::vector<step_text> certificate = {};
  std::vector<core::text_definition> certificate_definitions = {};
  /// Of the symbols that were given one, by their plain names.
  std::map<std::string, std::string> tex_names = {};
};

/// `on_progress` gets the answer so far, as a partial one, after each result.
answer_text to_text(answer& found,
                    const std::function<void(const answer_text&)>& on_progress = nullptr);
/// The answer of a search that is stopped before its first result.
answer_text stopped_text(const std::string& algebra, std::optional<side> zero_side,
                         const std::string& reason);
/// Of one result.
answer_text to_text(const result& r);

/// "finite" and so on.
const char* name_of(status value);
/// "2 factorizations over H" and so on.
std::string title_of(status value, const std::string& count, std::optional<side> zero_side,
                     const std::string& algebra);

/// The product, or the zero.
std::string headline(const result_text& result);
void write_plain(std::ostream& out, const answer_text& text);

/// Any value, in the same bytes on every run. A polynomial is written by falling powers of t.
std::string expression_text(const GiNaC::ex& value, const GiNaC::ex& t);

}  // namespace skewfactor::syntax
