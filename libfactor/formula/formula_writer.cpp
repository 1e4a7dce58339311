#include "libfactor/formula/formula_writer.h"

#include "libfactor/algebra/polynomial_text.h"
#include "libfactor/bridge/rootof.h"

namespace skewfactor::core {
namespace {

constexpr long approximation_digits = 10;
/// A polynomial with a longer text is named, and not repeated in each `rootof`.
constexpr std::size_t longest_inline_polynomial = 32;

/// Nothing for a value that is zero to all its places.
void append_decimal(std::vector<signed_text>& terms, const std::string& number,
                    const std::string& unit) {
  if (number.find_first_of("123456789") == std::string::npos) return;
  const bool negative = number.front() == '-';
  terms.push_back(times({negative, number.substr(negative ? 1 : 0)}, unit));
}

}  // namespace

std::string nth_name(std::string letter, std::size_t number, const std::set<std::string>& taken) {
  const auto collides = [&](const std::string& name) {
    return name.size() > letter.size() && name.starts_with(letter) &&
           name.find_first_not_of("0123456789", letter.size()) == std::string::npos;
  };
  while (std::any_of(taken.begin(), taken.end(), collides)) letter += letter.front();
  return letter + std::to_string(number);
}

formula_writer::formula_writer(options settings)
    : options_(settings), scalars_([this](const GiNaC::ex& closed_form, const tower& field) {
        const std::string value =
            options_.with_approximations
                ? join(decimal_terms(scalar::generator_of(field), approximation_digits))
                : "";
        return GiNaC::symbol(add_shared('w', to_text(closed_form), value));
      }) {}

std::string formula_writer::text(const closed_polynomial& p) {
  return join(terms_by_power(
      p, [&](const formula& c) { return terms(c); }, t_));
}

std::vector<text_definition> formula_writer::take_local_definitions() {
  local_visits_.clear();
  local_counts_.clear();
  if (options_.keeps_cases_apart) open_names_.clear();
  return std::exchange(local_, {});
}

std::string formula_writer::add_shared(char letter, const std::string& text,
                                       const std::string& approximation) {
  if (options_.writes_out)
    return text.starts_with("rootof") && letter == 'z' ? text : parenthesized(text);
  const auto [entry, is_new] = shared_places_.try_emplace(letter + text, shared_.size());
  if (is_new)
    shared_.push_back({nth_name({letter}, ++shared_counts_[letter], taken_), text, approximation});
  return shared_[entry->second].name;
}

std::string formula_writer::add_definition(const formula& x, char letter, const std::string& text) {
  if (!is_local(x)) return add_shared(letter, text, "");
  local_.push_back({nth_name({letter}, ++shared_counts_[letter], taken_), text, ""});
  return local_.back().name;
}

void formula_writer::define_open_root(const formula& x) {
  const auto defined = [&](char letter, const std::string& text) {
    const auto [entry, is_new] = open_names_.try_emplace(text);
    if (is_new) entry->second = add_definition(x, letter, text);
    return entry->second;
  };
  std::string polynomial = text(closed_polynomial(x->operands));
  if (!x->is_real_root && polynomial.size() > longest_inline_polynomial) {
    polynomial = defined('p', polynomial);
  }
  const std::string name =
      defined('z', "rootof(" + polynomial + ", " + t_ + ", " + std::to_string(x->index) + ")");
  visits_for(x).at(x.get()).name =
      x->is_real_root ? name : (x->imaginary ? "imag_part" : "real_part") + parenthesized(name);
}

void formula_writer::define(const formula& x) {
  const std::string body = join(inline_terms(x->operands[0]));
  std::string name;
  if (x->has_parameters) {
    const char letter = x->letter == 'v' ? 'v' : 'g';
    name = nth_name({letter}, ++local_counts_[letter], taken_);
    local_.push_back({name, body, ""});
  } else if (x->has_symbols) {
    name = add_definition(x, x->letter == 'v' ? 'q' : x->letter, body);
  } else {
    const bool approximate = options_.with_approximations && x->letter == 'h';
    // The letter v belongs to the local names.
    name = add_shared(x->letter == 'v' ? 'q' : x->letter, body,
                      approximate ? join(decimal_terms(x, approximation_digits)) : "");
  }
  visits_for(x).at(x.get()).name = name;
}

std::vector<signed_text> formula_writer::terms(const formula& x) {
  const auto is_done = [&](const formula& part) {
    return part->operands.empty() || (options_.digits > 0 && part->is_number()) ||
           visits_for(part).contains(part.get());
  };
  visit_bottom_up(x, is_done, [&](const formula& part) {
    visits_for(part).emplace(part.get(), visited{part, ""});
    if (part->kind == operation::named) define(part);
    if (part->kind == operation::open_root) define_open_root(part);
  });
  return inline_terms(x);
}

std::vector<signed_text> formula_writer::decimal_terms(const formula& x, long digits) {
  std::vector<signed_text> result;
  const std::vector<std::string> numbers = numbers_.decimals(x, digits);
  for (std::size_t n = 0; n < numbers.size(); ++n) {
    append_decimal(result, numbers[n], n == 0 ? "" : x->algebra->unit_name(n));
  }
  return result;
}

const std::string& formula_writer::root_name(const root_reference& root) {
  std::string& name = root_names_[{root.roots.get(), root.index}];
  if (!name.empty()) return name;
  std::string& polynomial = polynomial_texts_[root.roots];
  if (polynomial.empty()) {
    polynomial = text(without_denominators(root.roots->polynomial()).map([](const scalar& c) {
      return formula(c);
    }));
    if (polynomial.size() > longest_inline_polynomial) polynomial = add_shared('p', polynomial, "");
  }
  std::vector<signed_text> value;
  for (const bool imaginary : {false, true}) {
    if (!options_.with_approximations) break;
    const formula part = formula::root_part(root, imaginary);
    append_decimal(value, numbers_.decimals(part, approximation_digits)[0], imaginary ? "I" : "");
  }
  return name = add_shared(
             'z', "rootof(" + polynomial + ", " + t_ + ", " + std::to_string(root.index) + ")",
             options_.with_approximations ? join(value) : "");
}

std::string formula_writer::root_part_text(const formula& x) {
  std::string power = root_name(x->root) + (x->index == 1 ? "" : "^" + std::to_string(x->index));
  if (x->root.is_real()) return power;
  return (x->imaginary ? "imag_part" : "real_part") + parenthesized(power);
}

signed_text formula_writer::factor(const formula& x) {
  const std::vector<signed_text> all = inline_terms(x);
  return all.size() == 1 ? all.front() : signed_text{false, parenthesized(join(all))};
}

std::vector<signed_text> formula_writer::sum_terms(const formula& x) {
  formula constant = x->value;
  std::vector<signed_text> rest;
  for (std::size_t n = 0; n < x->operands.size(); ++n) {
    const rational& weight = x->weights[n];
    if (options_.digits > 0 && x->operands[n]->is_number()) {
      constant = constant + scalar(weight) * x->operands[n];
      continue;
    }
    const signed_text term = factor(x->operands[n]);
    rest.push_back(times({(weight.sign() < 0) != term.negative, abs(weight).text()}, term.text));
  }
  std::vector<signed_text> all = terms(constant);
  all.insert(all.end(), rest.begin(), rest.end());
  return all;
}

std::vector<signed_text> formula_writer::inline_terms(const formula& x) {
  if (options_.digits > 0 && x->is_number()) return decimal_terms(x, options_.digits);
  switch (x->kind) {
    case operation::constant:
      return terms_of(x->value, std::ref(scalars_));
    case operation::parameter:
      return {{false, parameter_name(x->index)}};
    case operation::root_part:
      return {{false, root_part_text(x)}};
    case operation::sum:
      return sum_terms(x);
    case operation::sqrt:
      return {{false, "sqrt" + parenthesized(join(inline_terms(x->operands[0])))}};
    case operation::real:
      return inline_terms(x->operands[0]);
    case operation::named:
    case operation::open_root:
      return {{false, visits_for(x).at(x.get()).name}};
    default:
      break;
  }
  const formula& first = x->operands[0];
  const bool is_name = first->kind == operation::named || first->kind == operation::parameter;
  if (x->kind == operation::inverse) {
    const std::string base = join(inline_terms(first));
    return {{false, (is_name ? base : parenthesized(base)) + "^(-1)"}};
  }
  for (const std::size_t n : {1, 0}) {
    // A real divisor commutes with everything, and goes under a stroke.
    const formula& part = x->operands[n];
    if (part->kind != operation::inverse || part->algebra != nullptr || !part->has_symbols)
      continue;
    const signed_text above = factor(x->operands[1 - n]);
    const std::string below = join(inline_terms(part->operands[0]));
    const bool is_bare = below.find_first_of(" */-") == std::string::npos;
    return {{above.negative, above.text + "/" + (is_bare ? below : parenthesized(below))}};
  }
  const signed_text left = factor(first);
  if (first.get() == x->operands[1].get() && (is_name || first->has_symbols)) {
    const bool is_bare = is_name || inline_terms(first).size() > 1 ||
                         left.text.find_first_of("*/^") == std::string::npos;
    return {{false, (is_bare ? left.text : parenthesized(left.text)) + "^2"}};
  }
  const signed_text right = factor(x->operands[1]);
  return {times({left.negative != right.negative, left.text}, right.text)};
}

}  // namespace skewfactor::core
