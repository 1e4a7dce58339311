#include <ostream>

#include "ginac_ext/print/answer.h"
#include "ginac_ext/print/answer_text.h"

namespace skewfactor::syntax {
namespace {

using lines = std::vector<std::string>;

std::string as_factor(const std::string& text) {
  return text.find(' ') == std::string::npos ? text : core::parenthesized(text);
}

std::string product_of(const lines& factors) {
  lines parts;
  for (const std::string& factor : factors) parts.push_back(as_factor(factor));
  return core::join(parts, "*");
}

/// "modulo m, the remainder r is ...".
std::string sentence(const step_text& step) {
  return "modulo " + step.quadratic + ", " +
         (step.remainder.empty() ? "" : "the remainder " + step.remainder + " ") + step.remark;
}

std::string sentence(const motion_text& motion) {
  if (motion.kind == "identity" || motion.is_long) return motion.kind;
  if (motion.direction.empty()) return motion.kind + " with the axis " + motion.axis;
  return motion.kind + (motion.point.empty() ? " along " : " about the direction ") +
         motion.direction + (motion.point.empty() ? "" : " through " + motion.point);
}

void append_block(lines& out, const std::string& label, const lines& entries) {
  for (std::size_t n = 0; n < entries.size(); ++n) {
    out.push_back("  " + (n == 0 ? label : std::string(label.size(), ' ')) + " " + entries[n]);
  }
}

/// Writes each shared definition once, under the first result that needs it.
class plain_writer {
 public:
  explicit plain_writer(long digits) : writer({digits, true}) {}

  /// "if ..., ...:", on several lines if it is long.
  static lines heading(const std::string& word, const lines& premises) {
    constexpr std::size_t width = 96;
    lines out{word};
    for (const std::string& claim : premises) {
      if (out.back().size() > word.size() && out.back().size() + claim.size() > width)
        out.emplace_back(word.size(), ' ');
      out.back() += " " + claim + (&claim == &premises.back() ? "" : ",");
    }
    out.back() += ":";
    return out;
  }

  /// Under a heading, unless the result before has the same.
  lines layout_in_case(const result_text& result) {
    lines out;
    if (std::exchange(case_, result.premises) != result.premises) {
      out = heading(result.premises.empty() ? "always" : "if", result.premises);
    }
    for (const std::string& line : layout(result)) out.push_back("  " + line);
    return out;
  }

  lines layout(const std::string& word, const core::bare_case& values, bool with_reason) {
    return layout(word, case_text{to_text(values.premises, writer), values.reason}, with_reason);
  }

  lines layout(const std::string& word, const case_text& values, bool with_reason) {
    lines out = heading(word + (values.premises.empty() ? "" : " if"), values.premises);
    if (with_reason) {
      out.push_back("  " + values.reason);
    } else {
      out.back().pop_back();
    }
    append_definitions(out, {});
    return out;
  }

  lines layout(const result_text& result) {
    lines out{headline(result)};
    if (!result.kind.empty()) {
      out[0] +=
          "    # " + result.kind +
          (result.multiplicity > 1 ? ", multiplicity " + std::to_string(result.multiplicity) : "");
    }
    if (result.cofactor != "1") out.push_back("  with the cofactor " + result.cofactor);
    if (!result.parameters.empty())
      out.push_back("  for all real " + core::join(result.parameters, ", "));
    append_block(out, "with", result.conditions);
    for (const motion_text& motion : result.motions) out.push_back("  # " + sentence(motion));
    for (std::size_t n = 0; n < result.steps.size(); ++n) {
      out.push_back("  step " + std::to_string(n + 1) + ": " + sentence(result.steps[n]) +
                    "; right factor " + core::join(result.steps[n].factors, ", "));
    }
    append_definitions(out, result.definitions);
    return out;
  }

  void append_definitions(lines& out, const std::vector<core::text_definition>& local) {
    lines entries;
    const auto add = [&](const core::text_definition& d) {
      entries.push_back(d.name + " = " + d.text +
                        (d.approximation.empty() ? "" : "    # " + d.approximation));
    };
    for (; shown_ < writer.shared_definitions().size(); ++shown_)
      add(writer.shared_definitions()[shown_]);
    std::for_each(local.begin(), local.end(), add);
    append_block(out, "where", entries);
  }

  core::formula_writer writer;

 private:
  std::size_t shown_ = 0;
  std::optional<lines> case_;
};

bool has_conditions(const case_text& values) { return !values.premises.empty(); }

void write_head(std::ostream& out, const std::string& title, const lines& notes,
                const std::string& reason) {
  if (!title.empty()) out << title << '\n';
  for (const std::string& note : notes) out << "note: " << note << '\n';
  if (!reason.empty()) out << "reason: " << reason << '\n';
}

void write_lines(std::ostream& out, const lines& block) {
  for (const std::string& line : block) out << line << '\n';
}

}  // namespace

std::string headline(const result_text& result) {
  if (!result.kind.empty()) return result.values.front();
  if (result.values.empty()) return result.leading;
  std::string product = product_of(result.values);
  if (result.leading == "1") return product;
  return (result.leading == "-1" ? "-" : as_factor(result.leading) + "*") + product;
}

void write_plain(std::ostream& out, const answer_text& text) {
  write_head(out, text.title, text.notes, text.reason);
  plain_writer plain(0);
  const bool has_cases =
      text.status == status::cases ||
      std::any_of(text.unresolved.begin(), text.unresolved.end(), has_conditions);
  for (const result_text& result : text.results) {
    write_lines(out, has_cases || !result.premises.empty() ? plain.layout_in_case(result)
                                                           : plain.layout(result));
  }
  if (!has_cases) return;
  for (const case_text& empty : text.empty) write_lines(out, plain.layout("none", empty, false));
  for (const case_text& open : text.unresolved)
    write_lines(out, plain.layout("unresolved", open, true));
}

void write_plain(std::ostream& out, answer& found) {
  plain_writer plain(found.options.digits);
  found.prepare(plain.writer);
  result_writer writer(plain.writer, false);
  const std::vector<core::bare_case> unresolved = found.unresolved();
  const bool has_cases = (found.has_symbols() && found.summary().status == status::cases) ||
                         std::any_of(unresolved.begin(), unresolved.end(),
                                     [](const core::bare_case& c) { return !c.premises.empty(); });
  // Half a case analysis is of little use, so it gets more room.
  const std::size_t screen_lines = has_cases ? 60 : 24;
  std::size_t written = 0;
  const auto write_next = [&](std::ostream& to) {
    const bool is_full = found.options.fit_screen && written >= screen_lines;
    const std::optional<result_text> result = is_full ? std::nullopt : found.next(writer);
    if (!result) return false;
    const lines block = has_cases || !result->premises.empty() ? plain.layout_in_case(*result)
                                                               : plain.layout(*result);
    write_lines(to, block);
    written += block.size();
    return true;
  };
  const auto write = [&](const lines& block) { write_lines(out, block); };
  const waypoint& reach = found.options.on_waypoint;

  // The title needs the count, so the first results wait for it.
  constexpr long most_waiting = 20;
  std::ostringstream stopped_head;
  write_head(stopped_head, title_of(status::partial, "", found.zero_side, found.algebra.name()),
             found.remarks(), found.options.stop_reason);
  std::ostringstream waiting;
  while (found.listed() < most_waiting && write_next(waiting)) {
    if (reach) reach(0, stopped_head.str() + waiting.str());
  }
  lines notes = found.remarks();
  for (const std::string& note : found.late_notes()) notes.push_back(note);
  const std::string title = found.title();
  write_head(out, title, notes, found.summary().reason);
  out << waiting.str();
  const std::string ending = "... the list is not whole: " + found.options.stop_reason + "\n";
  do {
    if (reach) reach(0, ending);
  } while (out && write_next(out));
  if (found.listed() > 0 && found.has_more()) {
    const std::optional<core::rational>& count = found.summary().results;
    out << "... and " << (count ? (*count - found.listed()).text() + " " : "") << "more; "
        << found.options.hint << '\n';
  }
  if (has_cases) {
    bool is_first = true;
    for (const core::bare_case& empty : found.empty_cases()) {
      write(plain.layout("none", empty, std::exchange(is_first, false) || found.options.explain));
    }
    for (const core::bare_case& open : unresolved) write(plain.layout("unresolved", open, true));
  }
  lines failures;
  for (const step_text& step : found.certificate(plain.writer)) {
    failures.push_back(
        "fails: " +
        (step.factors.empty() ? "" : "after the right factor " + product_of(step.factors) + ", ") +
        sentence(step));
  }
  plain.append_definitions(failures, {});
  write(failures);
}

}  // namespace skewfactor::syntax
