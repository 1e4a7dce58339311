#include "ginac_ext/store/stored_answer.h"
#include "ginac_ext/symbolic/element_node.h"
#include "ginac_ext/symbolic/result_data.h"
#include "ginac_ext/symbolic/rounding.h"
#include "libfactor/regions/domain.h"

namespace skewfactor::syntax {
namespace {

using GiNaC::ex;
using GiNaC::is_a;
using GiNaC::lst;

template <class Result>
stored_result common_parts(const Result& r, const algebra& home) {
  stored_result stored{internals::data_of(r).asked.t};
  stored.leading = stored.cofactor = element(home, 1);
  stored.parameters = r.parameters();
  stored.conditions = r.conditions();
  stored.definitions = r.definitions();
  return stored;
}

bool has_symbol(const ex& e) {
  return std::any_of(e.preorder_begin(), e.preorder_end(), [](const ex& part) {
    return is_a<GiNaC::symbol>(part) && GiNaC::ex_to<GiNaC::symbol>(part).get_name() != "_t";
  });
}

/// What is left of the relations at these values; nothing if one fails. Throws input_error if none
/// fails, but one is not real there.
std::optional<lst> relations_at(const ex& relations, const GiNaC::exmap& given) {
  lst left;
  std::exception_ptr unreal;
  for (const ex& relation : relations) {
    bool is_real = false;
    try {
      const ex image = relation.subs(given);
      core::domain({image.lhs() - image.rhs()}, {}).values();
      is_real = true;
      core::domain({}, {image}).values();
      if (has_symbol(image)) left.append(image);
    } catch (const GiNaC::pole_error&) {
      return std::nullopt;
    } catch (const not_invertible&) {
      return std::nullopt;
    } catch (const limit_error&) {
      throw;
    } catch (const input_error&) {
      if (is_real) return std::nullopt;
      unreal = std::current_exception();
    }
  }
  if (unreal) std::rethrow_exception(unreal);
  return left;
}

void require_real_values(const GiNaC::exmap& given) {
  for (const auto& [key, value] : given) {
    if (holds_elements(value) || (value.has(GiNaC::I) && !value.imag_part().is_zero()))
      throw input_error("the value of " + core::to_text(key) + " must be real");
    if (core::is_algebraic(value)) core::domain({value}, {}).values();
  }
}

std::vector<std::string> texts_of(const ex& list, const ex& t) {
  std::vector<std::string> all;
  all.reserve(list.nops());
  for (const ex& entry : list) all.push_back(expression_text(entry, t));
  return all;
}

result_text text_of(const stored_result& result) {
  result_text text;
  text.parameters = texts_of(result.parameters, result.t);
  for (const ex& relation : result.conditions) {
    const auto occurs = [&](const ex& parameter) {
      return result.written_out(relation).has(parameter);
    };
    const bool is_premise =
        std::none_of(result.parameters.begin(), result.parameters.end(), occurs);
    (is_premise ? text.premises : text.conditions).push_back(expression_text(relation, result.t));
  }
  for (const ex& d : result.definitions)
    text.definitions.push_back({core::to_text(d.lhs()), core::to_text(d.rhs()), ""});
  text.leading = expression_text(result.leading, result.t);
  text.cofactor = expression_text(result.cofactor, result.t);
  text.values = texts_of(result.values, result.t);
  text.kind = result.kind;
  text.multiplicity = result.multiplicity;
  return text;
}

[[noreturn]] void refuse(const std::string& part) {
  throw input_error("the archive is damaged: an answer lacks its " + part);
}

std::string read_string(const GiNaC::archive_node& node, const std::string& name) {
  std::string text;
  if (!node.find_string(name, text)) refuse(name);
  return text;
}

unsigned read_number(const GiNaC::archive_node& node, const std::string& name) {
  unsigned number = 0;
  if (!node.find_unsigned(name, number)) refuse(name);
  return number;
}

template <class Stored>
void read_fields(Stored& stored, const GiNaC::archive_node& node, lst& symbols,
                 const std::string& prefix) {
  for (const auto& [name, field] : stored.fields()) {
    const bool is_list = is_a<lst>(*field);
    if (!node.find_ex(prefix + name, *field, symbols) || is_a<lst>(*field) != is_list) refuse(name);
    *field = with_given_symbols(*field, symbols);
  }
}

template <class Kind>
bool all_are(const ex& list) {
  return std::all_of(list.begin(), list.end(), [](const ex& e) { return is_a<Kind>(e); });
}

bool are_relations(const ex& list) { return is_a<lst>(list) && all_are<GiNaC::relational>(list); }

bool is_definition(const ex& e) {
  return e.info(GiNaC::info_flags::relation_equal) && is_a<GiNaC::symbol>(e.lhs());
}

}  // namespace

std::vector<std::pair<const char*, ex*>> stored_result::fields() {
  return {{"variable", &t},
          {"leading", &leading},
          {"cofactor", &cofactor},
          {"values", &values},
          {"parameters", &parameters},
          {"conditions", &conditions},
          {"definitions", &definitions}};
}

std::vector<std::pair<const char*, ex*>> stored_set::fields() {
  return {{"variable", &t}, {"unresolved", &unresolved}, {"assumptions", &assumptions}};
}

ex stored_result::written_out(ex e) const {
  for (std::size_t n = definitions.nops(); n-- > 0;) {
    try {
      e = e.subs(definitions.op(n), GiNaC::subs_options::no_pattern);
    } catch (const error&) {
      throw;
    } catch (const std::exception&) {
      throw input_error("the answer has no value with the definition " +
                        core::to_text(definitions.op(n)));
    }
  }
  return e;
}

std::optional<stored_result> stored_result::at(GiNaC::exmap given) const {
  require_real_values(given);
  for (const ex& d : definitions) given.erase(d.lhs());
  const std::optional<lst> left = relations_at(written_out(conditions), given);
  if (!left) return std::nullopt;
  stored_result image = *this;
  image.conditions = *left;
  for (ex* field : {&image.leading, &image.cofactor, &image.values, &image.definitions})
    *field = field->subs(given);
  lst free;
  for (const ex& parameter : parameters) {
    if (!given.contains(parameter)) free.append(parameter);
  }
  image.parameters = free;
  return image;
}

stored_result stored_result::evalf() const {
  stored_result image = *this;
  GiNaC::exmap numbers;
  for (const ex& d : definitions) numbers[d.lhs()] = rounded(d.rhs().subs(numbers));
  image.definitions = lst();
  for (ex* field : {&image.leading, &image.cofactor, &image.values, &image.conditions}) {
    const bool is_one =
        is_a<skewfactor_element>(*field) && field->is_equal(element(*field).algebra().unit(0));
    if (!is_one) *field = rounded(field->subs(numbers));
  }
  return image;
}

stored_set stored_set::at(const GiNaC::exmap& given) const {
  require_real_values(given);
  stored_set image = *this;
  const std::optional<lst> assumed = relations_at(assumptions, given);
  if (!assumed) throw input_error("these values break an assumption of the answer");
  image.assumptions = *assumed;
  lst open;
  for (const ex& relations : unresolved) {
    if (const auto left = relations_at(relations, given)) open.append(*left);
  }
  image.unresolved = open;
  image.results.clear();
  for (const stored_result& result : results) {
    if (auto there = result.at(given)) image.results.push_back(std::move(*there));
  }
  const auto is_plain = [](const stored_result& r) {
    return r.conditions.nops() + r.parameters.nops() == 0;
  };
  if (status == status::cases && open.nops() == 0 &&
      std::all_of(image.results.begin(), image.results.end(), is_plain)) {
    image.status = image.results.empty() ? status::none : status::finite;
    if (image.results.empty())
      image.reason = "no result of the answer with symbols holds at these values";
  }
  return image;
}

stored_result store(const factorization& f) {
  stored_result stored = common_parts(f, f.leading().algebra());
  stored.leading = f.leading();
  stored.cofactor = f.cofactor();
  lst factors;
  for (const element& factor : f.factors()) factors.append(factor);
  stored.values = factors;
  return stored;
}

stored_result store(const zero& z) {
  stored_result stored = common_parts(z, z.value().algebra());
  stored.values = lst{z.value()};
  stored.kind = z.kind();
  stored.multiplicity = z.multiplicity();
  return stored;
}

answer_text to_text(const stored_result& result) {
  answer_text text{element(result.leading).algebra().name(), core::to_text(result.t)};
  text.results = {text_of(result)};
  return text;
}

answer_text to_text(const stored_set& set) {
  answer_text text;
  text.algebra = set.algebra;
  text.variable = core::to_text(set.t);
  text.title = title_of(set.status, std::to_string(set.results.size()), set.zero_side, set.algebra);
  text.status = set.status;
  text.reason = set.reason;
  for (const stored_result& result : set.results) text.results.push_back(text_of(result));
  for (const ex& relations : set.unresolved) {
    case_text& open = text.unresolved.emplace_back();
    open.premises = texts_of(relations, set.t);
    open.reason = "results may be missing";
  }
  return text;
}

void write_archive(GiNaC::archive_node& node, stored_result result, const std::string& prefix) {
  node.add_string(prefix + "kind", result.kind);
  node.add_unsigned(prefix + "multiplicity", result.multiplicity);
  for (const auto& [name, field] : result.fields()) node.add_ex(prefix + name, *field);
}

void write_archive(GiNaC::archive_node& node, stored_set set) {
  node.add_string("algebra", set.algebra);
  node.add_string("question", !set.zero_side                ? "factorizations"
                              : set.zero_side == side::left ? "left"
                                                            : "right");
  node.add_string("status", name_of(set.status));
  node.add_string("reason", set.reason);
  for (const auto& [name, field] : set.fields()) node.add_ex(name, *field);
  node.add_unsigned("results", set.results.size());
  for (std::size_t n = 0; n < set.results.size(); ++n)
    write_archive(node, set.results[n], std::to_string(n) + ".");
}

stored_result read_result(const GiNaC::archive_node& node, lst& symbols,
                          const std::string& prefix) {
  stored_result result{
      {}, read_string(node, prefix + "kind"), read_number(node, prefix + "multiplicity")};
  read_fields(result, node, symbols, prefix);
  if (!all_are<skewfactor_element>(result.values) ||
      !all_are<skewfactor_element>(lst{result.leading, result.cofactor}) ||
      (!result.kind.empty() && result.values.nops() != 1)) {
    refuse("elements");
  }
  if (!are_relations(result.conditions)) refuse("conditions");
  if (!std::all_of(result.definitions.begin(), result.definitions.end(), is_definition))
    refuse("definitions");
  if (!all_are<GiNaC::symbol>(result.parameters)) refuse("parameters");
  return result;
}

stored_set read_set(const GiNaC::archive_node& node, lst& symbols) {
  stored_set set{{}, algebra(read_string(node, "algebra")).name()};
  const std::string question = read_string(node, "question");
  if (question != "factorizations") set.zero_side = question == "left" ? side::left : side::right;
  for (const status known : {status::finite, status::infinite, status::none, status::cases}) {
    if (read_string(node, "status") == name_of(known)) set.status = known;
  }
  set.reason = read_string(node, "reason");
  read_fields(set, node, symbols, "");
  if (!are_relations(set.assumptions) ||
      !std::all_of(set.unresolved.begin(), set.unresolved.end(), are_relations))
    refuse("conditions");
  for (unsigned n = read_number(node, "results"); n > 0; --n) {
    set.results.push_back(read_result(node, symbols, std::to_string(set.results.size()) + "."));
  }
  return set;
}

}  // namespace skewfactor::syntax
