#include "ginac_ext/print/linkage_text.h"
#include <nlohmann/json.hpp>
#include "ginac_ext/print/answer_text.h"
#include "libfactor/answer/symbol_context.h"
#include "libfactor/bridge/constant.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/roots/decimal.h"
#include "libfactor/scalar/number_field.h"
#include "libfactor/solve/step/class_zeros.h"

namespace skewfactor {

namespace syntax {
namespace {

using core::formula;
using json = nlohmann::ordered_json;

constexpr int linkage_format = 1;
constexpr long rough_digits = 10;

/// Both forms are made from the JSON value.
class linkage_writer {
 public:
  linkage_writer(const linkage_set& set, long digits, bool for_json)
      : writer({digits, !for_json, for_json}),
        digits_(digits),
        t_(core::to_text(internals::data_of(set).t)) {
    writer.set_indeterminate(t_);
    for (const core::linkage& chain : internals::data_of(set).design.linkages) {
      if (chain.context) writer.avoid(chain.context->names());
    }
  }

  json operator()(const core::linkage& chain) {
    json object{{"kind", chain.kind},
                {"conditions", to_text(chain.premises, writer)},
                {"joints", json::array()}};
    for (const core::joint& j : chain.joints) {
      object["joints"].push_back(
          {{"type", j.kind == joint_kind::revolute ? "revolute" : "prismatic"},
           {"direction", text(j.axis.direction)},
           {"point", text(j.point)},
           {"links", {j.from, j.to}},
           {"factor", writer.text(j.factor)},
           {"angle", chain.algebra->dual_unit() ? json(movement(j)) : json()}});
    }
    for (const core::dh_row& row : chain.table) {
      object["dh"].push_back({{"theta", text(row.theta)},
                              {"d", writer.text(row.d)},
                              {"a", writer.text(row.a)},
                              {"alpha", text(row.alpha)}});
    }
    for (const std::optional<formula>& q : chain.quadrances)
      object["quadrances"].push_back(q ? json(writer.text(*q)) : json());
    object["coupler"] = chain.coupler;
    object["tool"] = writer.text(chain.tool);
    object["mobility"] = chain.mobility ? json(*chain.mobility) : json();
    object["closure"] = chain.closes_exactly ? "exact" : "derived";
    return object;
  }

  core::formula_writer writer;

 private:
  json text(const core::vector3& x) {
    return json::array({writer.text(x[0]), writer.text(x[1]), writer.text(x[2])});
  }

  std::string text(const core::angle& x) {
    if (digits_ > 0 && x.y->is_number() && x.x->is_number()) return decimal(x, digits_);
    if (is_zero(x.y) && x.x->is_number()) return core::is_negative(x.x) ? "Pi" : "0";
    if (is_zero(x.x) && x.y->is_number()) return core::is_negative(x.y) ? "-Pi/2" : "Pi/2";
    formula scale = 1;
    if (x.y.exact() != nullptr && x.x.exact() != nullptr) {
      scale =
          core::scalar(1 / gcd(core::content((*x.y.exact())[0]), core::content((*x.x.exact())[0])));
    }
    const std::string y = writer.text(scale * x.y);
    return "atan2(" + y + ", " + writer.text(scale * x.x) + ")";
  }

  std::string movement(const core::joint& j) {
    const std::string sine = writer.text(j.sine);
    const std::string cosine = writer.text(j.cosine);
    return j.kind == joint_kind::revolute ? "-2*atan2(" + sine + ", " + cosine + ")"
                                          : "2*(" + sine + ")/(" + cosine + ")";
  }

  long digits_;
  std::string t_;
};

std::string joined(const json& list) {
  std::string text;
  for (const json& entry : list)
    text += (text.empty() ? "" : ", ") + (entry.is_null() ? "none" : entry.get<std::string>());
  return text;
}

json pairs(const std::vector<core::text_definition>& definitions) {
  json list = json::array();
  for (const core::text_definition& d : definitions) list.push_back(json::array({d.name, d.text}));
  return list;
}

/// The decimals of a row, unless it has symbols.
std::string remark(const core::dh_row& row) {
  for (const formula& x : {row.theta.y, row.theta.x, row.d, row.a, row.alpha.y, row.alpha.x}) {
    if (!x->is_number()) return "";
  }
  core::approximator numbers;
  const auto length = [&](const formula& x) { return numbers.decimals(x, rough_digits)[0]; };
  return "    # " + decimal(row.theta, rough_digits, true) + " deg, " + length(row.d) + ", " +
         length(row.a) + ", " + decimal(row.alpha, rough_digits, true) + " deg";
}

void write_one(std::ostream& out, const json& object, const core::linkage& chain,
               bool with_decimals) {
  if (!object["conditions"].empty()) out << "  if " << joined(object["conditions"]) << '\n';
  std::size_t n = 0;
  for (const json& j : object["joints"]) {
    out << "  joint " << ++n << ", links " << j["links"][0] << "-" << j["links"][1] << ": ";
    if (!chain.algebra->dual_unit()) {
      out << "the point (" << joined(j["direction"]) << ")\n";
    } else if (j["type"] == "prismatic") {
      out << "slides along (" << joined(j["direction"]) << ")\n";
    } else {
      out << "turns about (" << joined(j["direction"]) << ") through (" << joined(j["point"])
          << ")\n";
    }
  }
  if (object.contains("quadrances"))
    out << "  quadrances: " << joined(object["quadrances"]) << '\n';
  for (n = 0; n < chain.table.size(); ++n) {
    out << "  row " << n + 1;
    for (const auto& [name, value] : object["dh"][n].items())
      out << (name == "theta" ? ": " : ", ") << name << " = " << value.get<std::string>();
    out << (with_decimals ? remark(chain.table[n]) : "") << '\n';
  }
}

}  // namespace

std::string decimal(const core::angle& x, long digits, bool in_degrees) {
  if (is_zero(x.y) && !core::is_negative(x.x)) return "0";
  constexpr long half_turn = 180;
  constexpr long patience = 64;
  const long start = core::bits_for_digits(digits);
  for (long precision = start;; precision *= 2) {
    core::approximator numbers(precision);
    core::ball y = numbers.enclose(x.y)[0];
    core::ball value(core::rational(), precision);
    // An interval around zero cannot tell Pi from -Pi, which are the same angle.
    const bool is_late = precision >= patience * start;
    if (is_late && y.sign() == 0) y = core::ball();
    arb_atan2(value.get(), y.get(), numbers.enclose(x.x)[0].get(), precision);
    if (in_degrees)
      value = core::rational(half_turn) * value / core::enclose_constant(GiNaC::Pi, precision);
    if (const auto text = core::decimal(value, digits, true)) return *text;
    if (precision > patience * patience * start)
      throw undecided("no precision gives the digits of an angle");
  }
}

void write_json(std::ostream& out, const linkage_set& set, long digits) {
  const core::linkage_design& design = internals::data_of(set).design;
  linkage_writer write(set, digits, true);
  json answer{{"format", linkage_format}, {"truncated", design.has_more}};
  if (digits > 0) answer["digits"] = digits;
  if (!design.reason.empty()) answer["reason"] = design.reason;
  if (!design.notes.empty()) answer["notes"] = design.notes;
  answer["linkages"] = json::array();
  for (std::size_t n = 0; n < design.linkages.size(); ++n) {
    json object = write(design.linkages[n]);
    object["motion"] = write.writer.text(core::to_closed(design.motions[design.motion_of[n]]));
    object["definitions"] = pairs(write.writer.take_local_definitions());
    answer["linkages"].push_back(std::move(object));
  }
  answer["definitions"] = pairs(write.writer.shared_definitions());
  out << answer.dump(-1, ' ', false, json::error_handler_t::replace) << '\n';
}

void write_plain(std::ostream& out, const linkage_set& set, long digits) {
  const core::linkage_design& design = internals::data_of(set).design;
  linkage_writer write(set, digits, false);
  const std::size_t count = design.linkages.size();
  out << (count == 0 && !design.has_more
              ? "no linkage"
              : std::to_string(count) + (count == 1 ? " linkage" : " linkages"))
      << (design.has_more ? ", and there may be more" : "") << '\n';
  for (const std::string& note : design.notes) out << "note: " << note << '\n';
  if (!design.reason.empty()) out << "reason: " << design.reason << '\n';
  std::size_t shown = 0;
  for (std::size_t n = 0; n < count; ++n) {
    const core::linkage& chain = design.linkages[n];
    if (n == 0 || design.motion_of[n] != design.motion_of[n - 1]) {
      out << "motion " << design.motion_of[n] + 1 << ": "
          << write.writer.text(core::to_closed(design.motions[design.motion_of[n]])) << '\n';
    }
    out << "linkage " << n + 1 << ": " << chain.kind << ", coupler " << chain.coupler
        << (chain.mobility ? ", mobility " + std::to_string(*chain.mobility) : "") << '\n';
    write_one(out, write(chain), chain, digits == 0);
    for (bool is_first = true; shown < write.writer.shared_definitions().size(); ++shown) {
      const core::text_definition& d = write.writer.shared_definitions()[shown];
      out << (std::exchange(is_first, false) ? "  where " : "        ") << d.name << " = " << d.text
          << '\n';
    }
  }
}

}  // namespace syntax

std::ostream& operator<<(std::ostream& out, const linkage_set& set) {
  std::ostringstream text;
  syntax::write_plain(text, set, 0);
  return out << text.str().substr(0, text.str().size() - 1);
}

}  // namespace skewfactor
