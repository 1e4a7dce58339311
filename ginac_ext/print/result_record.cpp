#include "ginac_ext/print/result_record.h"
#include <nlohmann/json.hpp>
#include "libfactor/bridge/text.h"

namespace skewfactor::syntax {

std::string record_writer::quoted(const std::string& words) { return nlohmann::json(words).dump(); }

std::string record_writer::list(const std::vector<std::string>& entries) const {
  return syntax_.list_start + core::join(entries, ", ") + syntax_.list_end;
}

std::string record_writer::record(const fields& entries) const {
  std::string text;
  for (const auto& [key, value] : entries)
    text.append(text.empty() ? "" : ", ").append(quoted(key)).append(syntax_.arrow).append(value);
  return syntax_.record_start + text + syntax_.record_end;
}

std::string record_writer::expression(const std::string& plain) {
  return plain.empty() ? syntax_.nothing : write_(plain);
}

std::string record_writer::expressions(const std::vector<std::string>& plain) {
  std::vector<std::string> all = plain;
  for (std::string& entry : all) entry = write_(entry);
  return list(all);
}

std::string record_writer::operator()(const result_text& result) {
  fields all{{"parameters", expressions(result.parameters)},
             {"conditions", expressions(result.all_conditions())}};
  if (!result.kind.empty()) {
    all.insert(all.end(),
               {{"zero", write_(result.values.front())},
                {"kind", quoted(result.kind)},
                {"multiplicity",
                 result.multiplicity > 0 ? std::to_string(result.multiplicity) : syntax_.nothing}});
  } else {
    all.insert(all.end(), {{"cofactor", write_(result.cofactor)},
                           {"leading", write_(result.leading)},
                           {"factors", expressions(result.values)}});
  }
  std::vector<std::string> motions;
  motions.reserve(result.motions.size());
  for (const motion_text& motion : result.motions) {
    motions.push_back(record({{"kind", quoted(motion.kind)},
                              {"axis", expression(motion.axis)},
                              {"direction", expression(motion.direction)},
                              {"point", expression(motion.point)}}));
  }
  if (!motions.empty()) all.emplace_back("motions", list(motions));
  if (!result.steps.empty()) all.emplace_back("steps", (*this)(result.steps));
  return record(all);
}

std::string record_writer::operator()(const std::vector<step_text>& steps) {
  std::vector<std::string> all;
  all.reserve(steps.size());
  for (const step_text& step : steps) {
    all.push_back(record({{"quadratic", expression(step.quadratic)},
                          {"remainder", expression(step.remainder)},
                          {"kind", step.kind.empty() ? syntax_.nothing : quoted(step.kind)},
                          {"remark", quoted(step.remark)},
                          {"factors", expressions(step.factors)}}));
  }
  return list(all);
}

std::string record_writer::operator()(const std::vector<case_text>& cases) {
  std::vector<std::string> all;
  all.reserve(cases.size());
  for (const case_text& values : cases) all.push_back(expressions(values.premises));
  return list(all);
}

}  // namespace skewfactor::syntax
