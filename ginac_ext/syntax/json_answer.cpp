#include <nlohmann/json.hpp>
#include <ostream>

#include "ginac_ext/syntax/answer.h"
#include "ginac_ext/syntax/answer_text.h"
#include "libfactor/scalar/ex_writer.h"

namespace skewfactor::syntax {
namespace {

using json = nlohmann::ordered_json;

constexpr int json_format = 1;

/// An expression without spaces, except around a relation.
std::string compact(const std::string& text) {
  std::string result;
  for (std::size_t n = 0; n < text.size(); ++n) {
    const auto is_relation = [](char c) {
      return std::string_view("=!<>").find(c) != std::string_view::npos;
    };
    const bool is_kept = text[n] != ' ' || is_relation(text[n - 1]) || is_relation(text[n + 1]);
    if (is_kept) result += text[n];
  }
  return result;
}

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

json to_json(const result_text& result, bool explain) {
  const std::vector<std::string> conditions = result.all_conditions();
  json object{{"parameters", to_json(result.parameters)},
              {"definitions", to_json(result.definitions)},
              {"conditions", to_json(conditions)}};
  if (result.kind.empty()) {
    object["cofactor"] = compact(result.cofactor);
    object["leading"] = compact(result.leading);
    object["factors"] = to_json(result.values);
    for (const motion_text& motion : result.motions) {
      object["motions"].push_back({{"kind", motion.kind},
                                   {"axis", compact(motion.axis)},
                                   {"direction", or_null(motion.direction)},
                                   {"point", or_null(motion.point)}});
    }
    if (explain) object["steps"] = to_json(result.steps);
  } else {
    object["zero"] = compact(result.values.front());
    object["kind"] = result.kind;
    object["multiplicity"] = result.multiplicity > 0 ? json(result.multiplicity) : json();
  }
  return object;
}

/// Its conditions stand alone, so they hold no names.
json conditions_of(const core::bare_case& values) {
  core::formula_writer writer({.writes_out = true});
  return to_json(to_text(values.premises, writer));
}

std::string dumped(const json& value) {
  return value.dump(-1, ' ', false, json::error_handler_t::replace);
}

}  // namespace

void write_json_error(std::ostream& out, const std::string& input, const std::string& cause) {
  out << dumped({{"format", json_format}, {"input", input}, {"status", "error"}, {"error", cause}})
      << '\n';
}

void write_json(std::ostream& out, answer& found, const std::optional<std::string>& input) {
  const char* line_end = input ? "" : "\n";
  const core::summary& known = found.summary;
  const bool is_counted = known.status == status::finite || known.status == status::none;
  json head{{"format", json_format},
            {"algebra", found.algebra.name()},
            {"status", name_of(known.status)},
            {"count", is_counted ? json(known.results->text()) : json()},
            {"truncated", found.exceeds_limit()}};
  if (input) head["input"] = *input;
  if (found.variable != "t") head["variable"] = found.variable;
  if (found.zero_side) head["side"] = found.zero_side == side::left ? "left" : "right";
  if (found.options.digits > 0) head["digits"] = found.options.digits;
  if (!known.reason.empty()) head["reason"] = known.reason;
  if (!found.notes.empty()) head["notes"] = found.notes;
  if (found.motion) {
    head["motion"] = {{"study", found.motion->miss.degree() < 0},
                      {"generic", found.motion->is_generic},
                      {"bounded", found.motion->is_bounded},
                      {"miss", compact(core::to_text(found.motion->miss))}};
  }
  if (found.projection)
    head["projection"] = {{"polynomial", compact(found.projection->first)},
                          {"distance", found.projection->second}};
  if (known.status == status::cases) head["unresolved"] = json::array();
  for (const core::bare_case& open : found.unresolved())
    head["unresolved"].push_back(conditions_of(open));
  for (const core::bare_case& empty : found.empty_cases()) {
    head["empty"].push_back({{"conditions", conditions_of(empty)}, {"reason", empty.reason}});
  }
  std::string opening = dumped(head);
  opening.pop_back();
  // The results are streamed, so the definitions that they share come after them.
  out << opening << "," << line_end << "\"results\":[";
  core::formula_writer writer({.digits = found.options.digits, .keeps_cases_apart = true});
  found.prepare(writer);
  while (const std::optional<result_text> result = found.next(writer)) {
    out << (found.listed() > 1 ? "," : "") << line_end
        << to_json(*result, found.options.explain).dump();
    if (!out) return;
  }
  out << "]," << line_end;
  if (found.options.explain)
    out << "\"certificate\":" << to_json(found.certificate(writer)).dump() << "," << line_end;
  out << "\"definitions\":" << to_json(writer.shared_definitions()).dump() << "}\n";
}

}  // namespace skewfactor::syntax
