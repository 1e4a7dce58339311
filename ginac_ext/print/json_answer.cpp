#include <nlohmann/json.hpp>
#include <ostream>

#include "ginac_ext/print/answer.h"
#include "ginac_ext/print/answer_text.h"
#include "libfactor/bridge/ex_writer.h"

namespace skewfactor::syntax {
namespace {

using json = nlohmann::ordered_json;

constexpr int json_format = 1;

json or_null(const std::string& text) { return text.empty() ? json() : json(compact(text)); }

json to_json(const std::vector<std::string>& expressions) {
  json list = json::array();
  for (const std::string& text : expressions) list.push_back(compact(text));
  return list;
}

json to_json(const std::vector<core::text_definition>& definitions) {
  json list = json::array();
  for (const core::text_definition& d : definitions)
    list.push_back(json::array({d.name, compact(d.text)}));
  return list;
}

json to_json(const std::vector<step_text>& steps) {
  json list = json::array();
  for (const step_text& step : steps) {
    list.push_back({{"quadratic", compact(step.quadratic)},
                    {"remainder", or_null(step.remainder)},
                    {"kind", or_null(step.kind)},
                    {"remark", step.remark},
                    {"factors", to_json(step.factors)}});
  }
  return list;
}

/// Results are most of the output, so they are put together directly. An expression holds no
/// character that JSON escapes.
void append_expression(std::string& out, std::string text) {
  out.append(1, '"').append(compact(std::move(text))).append(1, '"');
}

void append_result(std::string& out, result_text result, bool explain) {
  const auto field = [&](const char* start, std::string& text) {
    out += start;
    text.empty() ? void(out += "null") : append_expression(out, std::move(text));
  };
  const auto listed = [](const auto& list) {
    return list.empty() ? std::string("[]") : to_json(list).dump();
  };
  out += R"({"parameters":)" + listed(result.parameters) + R"(,"definitions":)" +
         listed(result.definitions) + R"(,"conditions":)" + listed(result.all_conditions());
  if (!result.kind.empty()) {
    field(R"(,"zero":)", result.values.front());
    out += R"(,"kind":)" + json(result.kind).dump();
    out += R"(,"multiplicity":)" +
           (result.multiplicity > 0 ? std::to_string(result.multiplicity) : "null") + "}";
    return;
  }
  field(R"(,"cofactor":)", result.cofactor);
  field(R"(,"leading":)", result.leading);
  out += R"(,"factors":[)";
  for (std::string& factor : result.values)
    field(&factor == result.values.data() ? "" : ",", factor);
  out += ']';
  for (motion_text& motion : result.motions) {
    out.append(&motion == result.motions.data() ? R"(,"motions":[{"kind":")" : R"(,{"kind":")")
        .append(motion.kind);
    field(R"(","axis":)", motion.axis);
    field(R"(,"direction":)", motion.direction);
    field(R"(,"point":)", motion.point);
    out += &motion == &result.motions.back() ? "}]" : "}";
  }
  if (explain) out += R"(,"steps":)" + to_json(result.steps).dump();
  out += '}';
}

/// Its conditions stand alone, so they hold no names.
json conditions_of(const core::bare_case& values) {
  core::formula_writer writer({.writes_out = true});
  return to_json(to_text(values.premises, writer));
}

std::string dumped(const json& value) {
  return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

json stopped_verdict(const std::string& reason) {
  return {{"status", name_of(status::partial)},
          {"count", nullptr},
          {"truncated", true},
          {"reason", reason}};
}

json head_of(const answer& found, const std::optional<std::string>& input) {
  json head{{"format", json_format}, {"algebra", found.algebra.name()}};
  if (input) head["input"] = *input;
  if (found.variable != "t") head["variable"] = found.variable;
  if (found.zero_side) head["side"] = found.zero_side == side::left ? "left" : "right";
  if (found.options.digits > 0) head["digits"] = found.options.digits;
  if (found.motion) {
    head["motion"] = {{"study", found.motion->miss.degree() < 0},
                      {"generic", found.motion->is_generic},
                      {"bounded", found.motion->is_bounded},
                      {"miss", compact(core::to_text(found.motion->miss))}};
  }
  if (found.projection)
    head["projection"] = {{"polynomial", compact(found.projection->first)},
                          {"distance", found.projection->second}};
  return head;
}

json verdict_on(answer& found) {
  const core::summary& known = found.summary();
  const bool is_counted = known.status == status::finite || known.status == status::none;
  json verdict{{"status", name_of(known.status)},
               {"count", is_counted ? json(known.results->text()) : json()},
               {"truncated", found.exceeds_limit()}};
  if (!known.reason.empty()) verdict["reason"] = known.reason;
  for (const std::vector<std::string>& notes : {found.notes, found.late_notes()}) {
    for (const std::string& note : notes) verdict["notes"].push_back(note);
  }
  if (known.status == status::cases) verdict["unresolved"] = json::array();
  for (const core::bare_case& open : found.unresolved())
    verdict["unresolved"].push_back(conditions_of(open));
  for (const core::bare_case& empty : found.empty_cases())
    verdict["empty"].push_back({{"conditions", conditions_of(empty)}, {"reason", empty.reason}});
  return verdict;
}

}  // namespace

void write_json_error(std::ostream& out, const std::string& input, const std::string& cause) {
  out << dumped({{"format", json_format}, {"input", input}, {"status", "error"}, {"error", cause}})
      << '\n';
}

std::string stopped_json(const std::string& algebra, const std::string& reason,
                         const std::optional<std::string>& input) {
  json whole{{"format", json_format}, {"algebra", algebra}};
  if (input) whole["input"] = *input;
  whole["results"] = json::array();
  whole["definitions"] = json::array();
  whole.update(stopped_verdict(reason));
  return dumped(whole) + "\n";
}

// The results are streamed, so what is known only after them comes after them: the definitions that
// they share, and the status.
void write_json(std::ostream& out, answer& found, const std::optional<std::string>& input) {
  const std::string line_end = input ? "" : "\n";
  const auto closing = [&](const json& verdict) {
    return "]," + line_end + dumped(verdict).substr(1) + "\n";
  };
  json stopped = stopped_verdict(found.options.stop_reason);
  if (!found.notes.empty()) stopped["notes"] = found.notes;
  const std::string stopped_closing = closing(stopped);

  std::string text = dumped(head_of(found, input));
  text.back() = ',';
  out << text << line_end << R"("results":[)";
  core::formula_writer writer({.digits = found.options.digits, .keeps_cases_apart = true});
  found.prepare(writer);
  result_writer write(writer, true);
  std::string definitions = "]," + line_end + R"("definitions":[)";
  std::size_t defined = 0;
  const auto add_definitions = [&] {
    for (; defined < writer.shared_definitions().size(); ++defined) {
      const core::text_definition& d = writer.shared_definitions()[defined];
      append_expression(definitions += defined > 0 ? ",[" : "[", d.name);
      append_expression(definitions += ',', d.text);
      definitions += ']';
    }
  };
  for (std::size_t kept = 0;; kept = definitions.size(), add_definitions()) {
    if (found.options.on_waypoint)
      found.options.on_waypoint(kept, definitions.substr(kept) + stopped_closing);
    std::optional<result_text> result = found.next(write);
    if (!result) break;
    text.assign(found.listed() > 1 ? "," : "").append(line_end);
    append_result(text, std::move(*result), found.options.explain);
    if (!(out << text)) return;
  }
  json verdict = verdict_on(found);
  if (found.options.explain) verdict["certificate"] = to_json(found.certificate(writer));
  add_definitions();
  out << definitions << closing(verdict);
}

}  // namespace skewfactor::syntax
