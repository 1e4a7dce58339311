#include <ostream>

#include "ginac_ext/symbolic/result_data.h"
#include "ginac_ext/syntax/answer.h"

namespace skewfactor {
namespace syntax {
namespace {

using lines = std::vector<std::string>;

std::string joined(const lines& parts, const std::string& between) {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : between) + part;
  return text;
}

std::string as_factor(const std::string& text) {
  return text.find(' ') == std::string::npos ? text : core::parenthesized(text);
}

std::string product_of(const lines& factors) {
  lines parts;
  for (const std::string& factor : factors) parts.push_back(as_factor(factor));
  return joined(parts, "*");
}

std::string headline(const result_text& result) {
  if (!result.kind.empty()) {
    const std::string multiplicity =
        result.multiplicity > 1 ? ", multiplicity " + std::to_string(result.multiplicity) : "";
    return result.values.front() + "    # " + result.kind + multiplicity;
  }
  if (result.values.empty()) return result.leading;
  std::string product = product_of(result.values);
  if (result.leading == "1") return product;
  return (result.leading == "-1" ? "-" : as_factor(result.leading) + "*") + product;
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
    if (std::exchange(premises_, result.premises) != result.premises) {
      out = heading(result.premises.empty() ? "always" : "if", result.premises);
    }
    for (const std::string& line : layout(result)) out.push_back("  " + line);
    return out;
  }

  lines layout(const std::string& word, const core::bare_case& values, bool with_reason) {
    lines out =
        heading(word + (values.premises.empty() ? "" : " if"), to_text(values.premises, writer));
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
    if (result.cofactor != "1") out.push_back("  with the cofactor " + result.cofactor);
    if (!result.parameters.empty())
      out.push_back("  for all real " + joined(result.parameters, ", "));
    append_block(out, "with", result.conditions);
    for (const motion_text& motion : result.motions) out.push_back("  # " + sentence(motion));
    for (std::size_t n = 0; n < result.steps.size(); ++n) {
      out.push_back("  step " + std::to_string(n + 1) + ": " + sentence(result.steps[n]) +
                    "; right factor " + joined(result.steps[n].factors, ", "));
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
  std::optional<lines> premises_;
};

std::string title(const answer& found) {
  const std::string noun = !found.zero_side                ? "factorization"
                           : found.zero_side == side::left ? "left zero"
                                                           : "right zero";
  const std::string over = " over " + found.algebra.name();
  const std::optional<core::rational>& count = found.summary.results;
  switch (found.summary.status) {
    case status::finite:
      return count->text() + " " + noun + (*count == 1 ? "" : "s") + over;
    case status::infinite:
      return "infinitely many " + noun + "s" + over;
    case status::none:
      return "no " + noun + over;
    case status::cases:
      return noun + "s" + over + ", by cases";
    default:
      return "partial answer: more " + noun + "s" + over + " may exist";
  }
}

std::ostream& write_result(std::ostream& out, const result& r) {
  const auto& held = internals::data_of(r);
  plain_writer plain(held.form == ex_form::numeric ? static_cast<long>(GiNaC::Digits) : 0);
  plain.writer.set_indeterminate(core::to_text(held.asked.t));
  const result_text text = to_text(held.solution, {}, plain.writer);
  return out << joined(text.premises.empty() ? plain.layout(text) : plain.layout_in_case(text),
                       "\n");
}

}  // namespace

void write_plain(std::ostream& out, answer& found) {
  plain_writer plain(found.options.digits);
  plain.writer.avoid(found.names());
  const std::vector<core::bare_case> unresolved = found.unresolved();
  const bool has_cases = found.summary.status == status::cases ||
                         std::any_of(unresolved.begin(), unresolved.end(),
                                     [](const core::bare_case& c) { return !c.premises.empty(); });
  out << title(found) << '\n';
  if (found.projection) {
    out << "note: the nearest motion polynomial, at the distance " << found.projection->second
        << ", takes the place of the input: " << found.projection->first << '\n';
  }
  if (found.motion && found.motion->is_motion) {
    out << "note: a " << (found.motion->is_generic ? "generic, " : "non-generic, ")
        << (found.motion->is_bounded ? "bounded" : "unbounded") << " motion polynomial\n";
  }
  for (const std::string& note : found.notes) out << "note: " << note << '\n';
  if (!found.summary.reason.empty()) out << "reason: " << found.summary.reason << '\n';
  // Half a case analysis is of little use, so it gets more room.
  const std::size_t screen_lines = has_cases ? 60 : 24;
  std::size_t written = 0;
  const auto write = [&](const lines& block) {
    for (const std::string& line : block) out << line << '\n';
    written += block.size();
  };
  while (out && (!found.options.fit_screen || written < screen_lines)) {
    const std::optional<result_text> result = found.next(plain.writer);
    if (!result) break;
    write(has_cases || !result->premises.empty() ? plain.layout_in_case(*result)
                                                 : plain.layout(*result));
  }
  if (found.listed() > 0 && found.has_more()) {
    const std::optional<core::rational>& count = found.summary.results;
    out << "... and " << (count ? (*count - found.listed()).text() + " " : "")
        << "more; --all lists them\n";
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

}  // namespace syntax

std::ostream& operator<<(std::ostream& out, const factorization& f) {
  return syntax::write_result(out, f);
}

std::ostream& operator<<(std::ostream& out, const zero& z) { return syntax::write_result(out, z); }

}  // namespace skewfactor
