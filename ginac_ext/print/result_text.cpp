#include "ginac_ext/print/result_text.h"

#include "libfactor/algebra/dual_parts.h"
#include "libfactor/answer/symbol_context.h"
#include "libfactor/kinematics/motion.h"

namespace skewfactor::syntax {
namespace {

std::string name_of(remainder_kind kind) {
  static const std::map<remainder_kind, std::string> names{
      {remainder_kind::zero, "zero"},
      {remainder_kind::generic, "generic"},
      {remainder_kind::right_ruling, "right_ruling"},
      {remainder_kind::left_ruling, "left_ruling"},
      {remainder_kind::null_point, "null_point"}};
  return names.at(kind);
}

motion_text to_text(const core::factor_motion& motion, core::formula_writer& writer) {
  static const std::map<motion_kind, std::string> names{
      {motion_kind::identity, "identity"},
      {motion_kind::rotation, "rotation"},
      {motion_kind::translation, "translation"},
      {motion_kind::vertical_darboux, "vertical Darboux motion"}};
  motion_text text{names.at(motion.kind), writer.text(motion.axis), "", ""};
  constexpr std::size_t longest_axis = 40;
  text.is_long = motion.axis->has_symbols && text.axis.size() > longest_axis;
  if (motion.axis.exact() == nullptr || motion.kind == motion_kind::identity) return text;
  const core::exact_element direction = primal_part(*motion.axis.exact());
  const core::exact_element moment = dual_part(*motion.axis.exact());
  text.direction = writer.text(is_zero(direction) ? moment : direction);
  if (!is_zero(direction)) text.point = writer.text(-moment * inverse(direction));
  return text;
}

}  // namespace

step_text to_text(const core::step_note& step, core::formula_writer& writer) {
  step_text text;
  text.quadratic = writer.text(step.quadratic);
  if (step.remainder) text.remainder = writer.text(*step.remainder);
  if (step.kind) text.kind = name_of(*step.kind);
  text.remark = step.remark;
  for (const core::closed_polynomial& factor : step.factors)
    text.factors.push_back(writer.text(factor));
  return text;
}

std::string compact(std::string text) {
  const auto is_relation = [](char c) { return c == '=' || c == '!' || c == '<' || c == '>'; };
  std::size_t kept = std::min(text.find(' '), text.size());
  for (std::size_t n = kept; n < text.size(); ++n) {
    if (text[n] != ' ' || (kept > 0 && is_relation(text[kept - 1])) || is_relation(text[n + 1]))
      text[kept++] = text[n];
  }
  text.resize(kept);
  return text;
}

std::string result_writer::finished(std::string text) const {
  return is_compact_ ? compact(std::move(text)) : std::move(text);
}

result_writer::known_factor* result_writer::remembered(const core::solution& result,
                                                       std::size_t n) {
  const core::formula& h = result.values[n];
  if (h.exact() == nullptr || result.context || result.pivot) return nullptr;
  if (const auto known = known_.find(h.get()); known != known_.end()) return &known->second;
  constexpr std::size_t most_bytes = 1 << 24;
  constexpr std::size_t overhead = 256;
  if (known_bytes_ > most_bytes) {
    known_.clear();
    known_bytes_ = 0;
  }
  known_factor fresh{h, finished(writer_.text(result.factor(n)))};
  known_bytes_ += fresh.text.size() + overhead;
  return &known_.emplace(h.get(), std::move(fresh)).first->second;
}

motion_text result_writer::motion_of(const core::solution& result, std::size_t n) {
  known_factor* known = remembered(result, n);
  if (known != nullptr && known->motion) return *known->motion;
  motion_text text = to_text(core::motion_of(result, n), writer_);
  for (std::string* part : {&text.axis, &text.direction, &text.point})
    *part = finished(std::move(*part));
  if (known != nullptr) known->motion = text;
  return text;
}

result_text result_writer::operator()(const core::solution& result,
                                      const std::vector<core::step_note>& steps) {
  core::formula_writer& writer = writer_;
  result_text text;
  if (result.context) writer.avoid(result.context->names());
  text.premises = to_text(result.premises, writer);
  for (std::size_t n = 0; n < result.parameter_count(); ++n) {
    text.parameters.push_back(writer.parameter_name(n));
  }
  text.kind = result.kind;
  text.multiplicity = result.multiplicity;
  text.cofactor = writer.text(result.cofactor);
  text.leading = writer.text(result.leading);
  // From the right, as they were found, so that the names count upwards along the steps.
  text.values.resize(result.values.size());
  for (std::size_t n = result.values.size(); n-- > 0;) {
    const known_factor* known = text.kind.empty() ? remembered(result, n) : nullptr;
    text.values[n] = known != nullptr    ? known->text
                     : text.kind.empty() ? writer.text(result.factor(n))
                                         : writer.text(result.values[n]);
  }
  for (const core::condition& c : result.conditions) {
    const std::string left = writer.text(c.left);
    text.conditions.push_back(left + (c.is_equation ? " == " : " != ") + writer.text(c.right));
  }
  for (std::size_t n = 0; n < core::motion_count(result); ++n)
    text.motions.push_back(motion_of(result, n));
  for (const core::step_note& step : steps) text.steps.push_back(to_text(step, writer));
  text.definitions = writer.take_local_definitions();
  return text;
}

std::vector<std::string> to_text(const std::vector<core::premise>& premises,
                                 core::formula_writer& writer) {
  std::vector<std::string> all;
  all.reserve(premises.size());
  for (const core::premise& claim : premises) {
    const std::string left = writer.text(claim.left);
    all.push_back(left + " " + core::relation_text(claim.allowed) + " " + writer.text(claim.right));
  }
  return all;
}

}  // namespace skewfactor::syntax
