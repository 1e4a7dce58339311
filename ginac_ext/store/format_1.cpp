#include "ginac_ext/store/format_1.h"

#include "ginac_ext/symbolic/element_node.h"

namespace skewfactor::store {
namespace {

/// The parts of a set, or with a prefix those of one of its results.
struct archived_parts {
  [[noreturn]] static void refuse(const std::string& name) {
    throw input_error("the archive is damaged: an answer lacks its " + name);
  }

  std::string word(const std::string& name) const {
    std::string text;
    if (!node.find_string(prefix + name, text)) refuse(name);
    return text;
  }

  unsigned number(const std::string& name) const {
    unsigned value = 0;
    if (!node.find_unsigned(prefix + name, value)) refuse(name);
    return value;
  }

  template <class Kind>
  GiNaC::ex one(const std::string& name) const {
    GiNaC::ex value;
    if (!node.find_ex(prefix + name, value, symbols) || !GiNaC::is_a<Kind>(value)) refuse(name);
    return with_given_symbols(value, symbols);
  }

  template <class Kind>
  static GiNaC::ex of_kind(const GiNaC::ex& list, const std::string& name) {
    if (!std::all_of(list.begin(), list.end(),
                     [](const GiNaC::ex& e) { return GiNaC::is_a<Kind>(e); }))
      refuse(name);
    return list;
  }

  template <class Kind>
  GiNaC::ex list(const std::string& name) const {
    return of_kind<Kind>(one<GiNaC::lst>(name), name);
  }

  const GiNaC::archive_node& node;
  GiNaC::lst& symbols;
  std::string prefix = {};
};

void add_archived_result(record& to, const archived_parts& parts) {
  const GiNaC::ex t = parts.one<GiNaC::symbol>("variable");
  const auto coefficients = [&](const element& p) {
    json all = json::array();
    for (int n = 0; n <= p.degree(t); ++n) all.push_back(to.table.add(GiNaC::ex(p.coeff(t, n))));
    return all;
  };
  json entry{{"kind", parts.word("kind")}, {"multiplicity", parts.number("multiplicity")}};
  std::size_t count = 0;
  for (const GiNaC::ex& u : parts.list<GiNaC::symbol>("parameters"))
    entry["parameters"].push_back(to.parameter(u, count++));
  for (const GiNaC::ex& d : parts.list<GiNaC::relational>("definitions")) {
    if (!d.info(GiNaC::info_flags::relation_equal) || !GiNaC::is_a<GiNaC::symbol>(d.lhs()))
      archived_parts::refuse("definitions");
    to.table.bind(d.lhs(), to.table.add_row({"named", to.table.add(d.rhs()), "c"}));
  }
  for (const GiNaC::ex& relation : parts.list<GiNaC::relational>("conditions"))
    entry["conditions"].push_back(to.condition(relation));
  entry["leading"] = to.table.add_whole(parts.one<skewfactor_element>("leading"));
  entry["cofactor"] = coefficients(element(parts.one<skewfactor_element>("cofactor")));
  for (const GiNaC::ex& x : parts.list<skewfactor_element>("values")) {
    parts.word("kind").empty() ? entry["factors"].push_back(coefficients(element(x)))
                               : entry["values"].push_back(to.table.add(x));
  }
  to.head["results"].push_back(entry);
}

}  // namespace

record read_format_1(const GiNaC::archive_node& node, GiNaC::lst& symbols, bool is_set) {
  const archived_parts parts{node, symbols};
  // One zero by itself was stored without its side.
  const std::string question = is_set                       ? parts.word("question")
                               : parts.word("kind").empty() ? "factorizations"
                                                            : "either";
  record made(is_set ? internals::table(algebra(parts.word("algebra")))
                     : *algebra_in(parts.one<skewfactor_element>("leading")),
              std::nullopt);
  made.head["question"] = question;
  made.set_variable(parts.one<GiNaC::symbol>("variable"));
  if (!is_set) add_archived_result(made, parts);
  if (is_set) {
    made.head.update({{"status", parts.word("status")}, {"reason", parts.word("reason")}});
    for (const GiNaC::ex& relation : parts.list<GiNaC::relational>("assumptions"))
      made.assume(relation);
    for (const GiNaC::ex& open : parts.list<GiNaC::lst>("unresolved")) {
      json& entry = made.head["unresolved"].emplace_back(json::object());
      for (const GiNaC::ex& relation :
           archived_parts::of_kind<GiNaC::relational>(open, "conditions"))
        entry["conditions"].push_back(made.condition(relation));
    }
    for (unsigned n = 0; n < parts.number("results"); ++n)
      add_archived_result(made, {node, symbols, std::to_string(n) + "."});
  }
  made.head["decimals"] = made.table.is_rounded;
  return made;
}

}  // namespace skewfactor::store
