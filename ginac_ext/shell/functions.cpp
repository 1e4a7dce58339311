#include "ginac_ext/shell/functions.h"
#include "ginac_ext/parse/unknown.h"
#include "ginac_ext/store/answer_node.h"
#include "libfactor/bridge/text.h"

namespace skewfactor::shell {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;

namespace {

struct registered : GiNaC::function {
  using function::registered_functions;
};

template <class Body>
ex with_causes(const std::string& name, const Body& body) {
  try {
    return body();
  } catch (const error&) {
    throw;
  } catch (const std::domain_error&) {
    throw;
  } catch (const std::bad_alloc&) {
    throw limit_error("'" + name + "' ran out of memory");
  } catch (const std::exception& fault) {
    throw input_error("'" + name + "' failed: " + fault.what());
  }
}

void require_numbers(const std::string& name, arguments& given) {
  for (std::size_t n = 0; n < given.size(); ++n) {
    if (holds_elements(given[n]))
      throw input_error("'" + name + "' is for expressions that commute, and takes no elements");
  }
}

}  // namespace

void arguments::evaluate_all() {
  for (std::size_t n = 0; n < size(); ++n) (*this)[n];
}

const syntax::written_pointer& arguments::form_at(std::size_t n) {
  if (!forms_.at(n)) forms_[n] = shell.form_of(tree(n));
  return forms_[n];
}

std::vector<syntax::written_pointer> arguments::forms() const {
  std::vector<syntax::written_pointer> known = forms_;
  std::erase(known, nullptr);
  return known;
}

const GiNaC::symbol& arguments::indeterminate(std::size_t polynomials) {
  std::set<std::string> names;
  bool is_equation = false;
  for (std::size_t n = 0; n < polynomials; ++n) {
    const std::string own =
        tree(n).kind == syntax::node_kind::name ? shell.parameter_of(tree(n).text) : "";
    if (!own.empty()) return shell.symbol(own);
    const ex& value = (*this)[n];
    const skewfactor_answer* answer = skewfactor_answer::in(value);
    const syntax::written_pointer form =
        answer != nullptr && !answer->is_set() ? syntax::as_given(answer->value()) : form_at(n);
    names.insert(form->free_symbols.begin(), form->free_symbols.end());
    is_equation = is_equation || is_a<GiNaC::relational>(value);
  }
  std::erase_if(names, [&](const std::string& name) { return !shell.symbols.contains(name); });
  return shell.symbol(syntax::indeterminate_among(
      names, is_equation, "a further argument names another indeterminate", shell.notes));
}

const GiNaC::symbol& arguments::symbol_at(std::size_t n) {
  if (!is_a<GiNaC::symbol>((*this)[n]))
    throw input_error("argument " + std::to_string(n + 1) + " must be a symbol");
  return ex_to<GiNaC::symbol>((*this)[n]);
}

const GiNaC::matrix& arguments::matrix_at(std::size_t n) {
  if (!is_a<GiNaC::matrix>((*this)[n]))
    throw input_error("argument " + std::to_string(n + 1) + " must be a matrix");
  return ex_to<GiNaC::matrix>((*this)[n]);
}

GiNaC::lst arguments::list_at(std::size_t n) {
  const ex& value = (*this)[n];
  return is_a<GiNaC::lst>(value) ? ex_to<GiNaC::lst>(value) : GiNaC::lst{value};
}

std::vector<element> arguments::elements_at(std::size_t n) {
  std::vector<element> all;
  for (const ex& entry : list_at(n)) all.push_back(shell.as_element(entry));
  return all;
}

int arguments::integer_at(std::size_t n) {
  constexpr int largest = 1000000;
  const ex& value = (*this)[n];
  if (!value.info(GiNaC::info_flags::integer) ||
      GiNaC::abs(ex_to<GiNaC::numeric>(value)) > largest) {
    throw input_error("argument " + std::to_string(n + 1) +
                      " must be a whole number, of a size up to a million");
  }
  return ex_to<GiNaC::numeric>(value).to_int();
}

std::string arguments::word_at(std::size_t n) {
  const std::string& name = symbol_at(n).get_name();
  return name.starts_with('"') ? name.substr(1, name.size() - 2) : name;
}

std::string shell_function::name() const { return {usage, std::string_view(usage).find('(')}; }

const std::vector<function_group>& function_groups() {
  static const std::vector groups{session_functions(), solving_functions(), algebra_functions(),
                                  motion_functions(),  linkage_functions(), ginsh_functions()};
  return groups;
}

const shell_function* find_function(const std::string& name) {
  static const auto table = [] {
    std::map<std::string, const shell_function*> all;
    for (const function_group& group : function_groups()) {
      for (const shell_function& function : group.functions) all[function.name()] = &function;
    }
    return all;
  }();
  const auto found = table.find(name);
  return found == table.end() ? nullptr : found->second;
}

std::vector<std::string> function_names() {
  std::set<std::string> names;
  for (const GiNaC::function_options& known : registered::registered_functions())
    names.insert(known.get_name());
  for (const function_group& group : function_groups()) {
    for (const shell_function& function : group.functions) names.insert(function.name());
  }
  return {names.begin(), names.end()};
}

bool is_function_name(const std::string& name) {
  static const std::vector<std::string> names = function_names();
  return std::binary_search(names.begin(), names.end(), name);
}

ex apply(const shell_function& function, arguments& given) {
  const std::string_view usage = function.usage;
  const std::string_view needed = usage.substr(0, usage.find_first_of("[)"));
  const bool needs_none = needed.ends_with('(');
  const std::size_t least = needs_none ? 0 : std::count(needed.begin(), needed.end(), ',') + 1;
  const std::size_t most =
      usage.ends_with("()") ? 0 : std::count(usage.begin(), usage.end(), ',') + 1;
  if (given.size() < least ||
      (given.size() > most && usage.find("...") == std::string_view::npos)) {
    throw input_error("the call is " + std::string(usage));
  }
  if (function.is_commutative) require_numbers(function.name(), given);
  return with_causes(function.name(), [&] { return function.body(given); });
}

ex call_registered(const std::string& name, arguments& given) {
  if (!is_function_name(name)) throw input_error(syntax::unknown_function(name, function_names()));
  require_numbers(name, given);
  GiNaC::exvector values;
  for (std::size_t n = 0; n < given.size(); ++n) values.push_back(given[n]);
  const auto& known = registered::registered_functions();
  // GiNaC computes these exactly, whatever that takes.
  const long largest = name == "factorial" || name == "binomial" ? 100000 : 10000;
  for (const ex& x : values) {
    if (!syntax::is_function(name) && x.info(GiNaC::info_flags::rational) &&
        GiNaC::abs(GiNaC::ex_to<GiNaC::numeric>(x)) > largest)
      throw limit_error("'" + name + "' takes exact numbers up to " + std::to_string(largest));
  }
  for (unsigned serial = 0; serial < known.size(); ++serial) {
    if (known[serial].get_name() != name || known[serial].get_nparams() != values.size()) continue;
    return with_causes(name, [&] { return ex(GiNaC::function(serial, values)); });
  }
  throw input_error("'" + name + "' does not take " + std::to_string(values.size()) + " arguments");
}

const ex& no_value() {
  static const ex nothing = GiNaC::symbol("nothing");
  return nothing;
}

bool is_name(const std::string& text) {
  const auto fits = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
  };
  return !text.empty() && std::all_of(text.begin(), text.end(), fits) &&
         (text[0] < '0' || text[0] > '9');
}

unsigned index_below(const ex& index, std::size_t bound) {
  if (!index.info(GiNaC::info_flags::nonnegint) ||
      ex_to<GiNaC::numeric>(index) >= GiNaC::numeric(bound)) {
    throw input_error(bound == 0 ? "this has no operands"
                                 : "a whole number from 0 to " + std::to_string(bound - 1) +
                                       " is needed, not " + core::to_text(index));
  }
  return ex_to<GiNaC::numeric>(index).to_int();
}

GiNaC::exvector operands_of(const ex& e) {
  GiNaC::exvector all(e.begin(), e.end());
  if (is_a<GiNaC::add>(e) || is_a<GiNaC::mul>(e)) core::sort_by_text(all);
  return all;
}

void name_algebras(std::vector<syntax::token>& tokens) {
  for (auto word = tokens.begin(); word != tokens.end(); ++word) {
    if (word->kind != syntax::token_kind::name || (word->text != "Cl" && word->text != "Q"))
      continue;
    const auto end =
        std::find_if(word + 1, tokens.end(), [](const syntax::token& x) { return x.text == ")"; });
    const auto is_part = [](const syntax::token& x) {
      return x.kind == syntax::token_kind::number || x.kind == syntax::token_kind::sign;
    };
    std::string name;
    for (auto part = word; end != tokens.end() && part <= end; ++part) name += part->text;
    const bool opens =
        name.starts_with("Cl(") || name.starts_with("Cl+(") || name.starts_with("Q(");
    if (!opens || name.find(',') == std::string::npos || !std::all_of(word + 1, end, is_part))
      continue;
    *word = {syntax::token_kind::string, name, word->at};
    tokens.erase(word + 1, end + 1);
  }
}

}  // namespace skewfactor::shell
