#include "ginac_ext/print/linkage_text.h"
#include <nlohmann/json.hpp>
#include "ginac_ext/print/written_result.h"
#include "libfactor/answer/symbol_context.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/constant.h"
#include "libfactor/formula/formula_evaluator.h"
#include "libfactor/roots/decimal.h"
#include "libfactor/scalar/number_field.h"

namespace skewfactor::print {
namespace {

namespace tree = core::tree;
using core::formula;
using json = nlohmann::ordered_json;

constexpr int linkage_format = 1;

/// Both forms are made from the JSON value.
class linkage_writer {
 public:
  linkage_writer(const core::linkage_design& design, const GiNaC::ex& t, long digits, bool for_json)
      : writer({digits, !for_json, for_json}, t), digits_(digits) {
    for (const core::linkage& chain : design.linkages) {
      if (chain.context) writer.avoid(names_in(*chain.context));
    }
  }

  template <class Value>
  std::string plain(const Value& x) {
    return core::to_text(writer(x));
  }

  json operator()(const core::linkage& chain) {
    json object{{"kind", chain.kind}, {"conditions", json::array()}, {"joints", json::array()}};
    for (const core::expression& c : to_expressions(chain.case_conditions, writer))
      object["conditions"].push_back(core::to_text(c));
    for (const core::joint& j : chain.joints) {
      object["joints"].push_back(
          {{"type", j.kind == joint_kind::revolute ? "revolute" : "prismatic"},
           {"direction", text(j.axis.direction)},
           {"point", text(j.point)},
           {"links", {j.from, j.to}},
           {"factor", plain(j.factor)},
           {"angle", chain.algebra->dual_unit() ? json(movement(j)) : json()}});
    }
    for (const core::dh_row& row : chain.table) {
      object["dh"].push_back({{"theta", text(row.theta)},
                              {"d", plain(row.d)},
                              {"a", plain(row.a)},
                              {"alpha", text(row.alpha)}});
    }
    for (const std::optional<formula>& q : chain.quadrances)
      object["quadrances"].push_back(q ? json(plain(*q)) : json());
    object["coupler"] = chain.coupler;
    object["tool"] = plain(chain.tool);
    object["mobility"] = chain.mobility ? json(*chain.mobility) : json();
    object["closure"] = chain.closes_exactly ? "exact" : "derived";
    return object;
  }

  core::formula_writer writer;

 private:
  json text(const core::vector3& x) { return json::array({plain(x[0]), plain(x[1]), plain(x[2])}); }

  std::string text(const core::angle& x) {
    if (digits_ > 0 && x.y->is_number() && x.x->is_number()) return decimal(x, digits_);
    if (is_zero(x.y) && x.x->is_number()) return core::is_negative(x.x) ? "Pi" : "0";
    if (is_zero(x.x) && x.y->is_number()) return core::is_negative(x.y) ? "-Pi/2" : "Pi/2";
    formula scale = 1;
    if (x.y.exact() != nullptr && x.x.exact() != nullptr) {
      scale =
          core::scalar(1 / gcd(core::content((*x.y.exact())[0]), core::content((*x.x.exact())[0])));
    }
    return core::to_text(tree::call("atan2", {writer(scale * x.y), writer(scale * x.x)}));
  }

  std::string movement(const core::joint& j) {
    const core::expressions parts{writer(j.sine), writer(j.cosine)};
    return core::to_text(j.kind == joint_kind::revolute
                             ? tree::product(tree::number(-2), tree::call("atan2", parts))
                             : tree::quotient(tree::product(tree::number(2), parts[0]), parts[1]));
  }

  long digits_;
};

std::string joined(const json& list) {
  std::string text;
  for (const json& entry : list)
    text += (text.empty() ? "" : ", ") + (entry.is_null() ? "none" : entry.get<std::string>());
  return text;
}

json pairs(const std::vector<core::definition>& definitions) {
  json list = json::array();
  for (const core::definition& d : definitions)
    list.push_back(json::array({d.name->text, core::to_text(d.value)}));
  return list;
}

/// The decimals of a row, unless it has symbols.
std::string remark(const core::dh_row& row) {
  for (const formula& x : {row.theta.y, row.theta.x, row.d, row.a, row.alpha.y, row.alpha.x}) {
    if (!x->is_number()) return "";
  }
  core::approximator numbers;
  const auto length = [&](const formula& x) {
    return numbers.decimals(x, limits::approximation_digits)[0];
  };
  return "    # " + decimal(row.theta, limits::approximation_digits, true) + " deg, " +
         length(row.d) + ", " + length(row.a) + ", " +
         decimal(row.alpha, limits::approximation_digits, true) + " deg";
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
  const long start = core::bits_for_digits(digits);
  for (long precision = start;; precision *= 2) {
    core::approximator numbers(precision);
    core::ball y = numbers.enclose(x.y)[0];
    core::ball value(core::rational(), precision);
    // An interval around zero cannot tell Pi from -Pi, which are the same angle.
    const bool is_late = precision >= limits::angle_precision_growth * start;
    if (is_late && y.sign() == 0) y = core::ball();
    arb_atan2(value.get(), y.get(), numbers.enclose(x.x)[0].get(), precision);
    if (in_degrees)
      value = core::rational(half_turn) * value / core::enclose_constant(GiNaC::Pi, precision);
    if (const auto text = core::decimal(value, digits, true)) return *text;
    if (precision > limits::angle_precision_growth * limits::angle_precision_growth * start)
      throw undecided("no precision gives the digits of an angle");
  }
}

std::vector<std::string> notes_on(const core::linkage_design& design, const GiNaC::ex& t) {
  std::vector<std::string> all;
  for (const core::reason& note : design.notes) {
    const std::string words = to_text(note, t);
    if (std::find(all.begin(), all.end(), words) == all.end()) all.push_back(words);
  }
  return all;
}

void write_json(std::ostream& out, const core::linkage_design& design, const GiNaC::ex& t,
                long digits) {
  linkage_writer write(design, t, digits, true);
  json answer{{"format", linkage_format}, {"truncated", design.has_more}};
  if (digits > 0) answer["digits"] = digits;
  if (design.cause) answer["reason"] = to_text(design.cause, t);
  if (!design.notes.empty()) answer["notes"] = notes_on(design, t);
  answer["linkages"] = json::array();
  for (std::size_t n = 0; n < design.linkages.size(); ++n) {
    json object = write(design.linkages[n]);
    object["motion"] = write.plain(core::to_closed(design.motions[design.motion_of[n]]));
    object["definitions"] = pairs(write.writer.take_local_definitions());
    answer["linkages"].push_back(std::move(object));
  }
  answer["definitions"] = pairs(write.writer.take_shared_definitions());
  out << answer.dump(-1, ' ', false, json::error_handler_t::replace) << '\n';
}

void write_plain(std::ostream& out, const core::linkage_design& design, const GiNaC::ex& t,
                 long digits) {
  linkage_writer write(design, t, digits, false);
  const std::size_t count = design.linkages.size();
  out << (count == 0 && !design.has_more
              ? "no linkage"
              : std::to_string(count) + (count == 1 ? " linkage" : " linkages"))
      << (design.has_more ? ", and there may be more" : "") << '\n';
  for (const std::string& note : notes_on(design, t)) out << "note: " << note << '\n';
  if (design.cause) out << "reason: " << to_text(design.cause, t) << '\n';

  for (std::size_t n = 0; n < count; ++n) {
    const core::linkage& chain = design.linkages[n];
    if (n == 0 || design.motion_of[n] != design.motion_of[n - 1]) {
      out << "motion " << design.motion_of[n] + 1 << ": "
          << write.plain(core::to_closed(design.motions[design.motion_of[n]])) << '\n';
    }
    out << "linkage " << n + 1 << ": " << chain.kind << ", coupler " << chain.coupler
        << (chain.mobility ? ", mobility " + std::to_string(*chain.mobility) : "") << '\n';
    write_one(out, write(chain), chain, digits == 0);
    bool is_first = true;
    for (const core::definition& d : write.writer.take_shared_definitions()) {
      out << (std::exchange(is_first, false) ? "  where " : "        ") << d.name->text << " = "
          << core::to_text(d.value) << '\n';
    }
  }
}

}  // namespace skewfactor::print
