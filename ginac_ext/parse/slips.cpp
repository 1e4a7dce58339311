#include "ginac_ext/parse/slips.h"
#include <map>
#include "ginac_ext/parse/characters.h"
#include "ginac_ext/symbolic/exact_bridge.h"
#include "libfactor/bridge/text.h"

namespace skewfactor::syntax {
namespace {

constexpr const char* decimal_digits = "0123456789";

/// The units of biquaternion_py.
const std::map<std::string, std::string>& doubled_units() {
  static const std::map<std::string, std::string> table{
      {"II", "i"}, {"JJ", "j"}, {"KK", "k"}, {"EE", "eps"}};
  return table;
}

bool is_among(const std::string& name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

/// The letter, and then digits, perhaps as a subscript.
bool is_numbered(const std::string& name, char letter) {
  const std::size_t start = name.size() > 1 && name[1] == '_' ? 2 : 1;
  return name.size() > start && name[0] == letter &&
         name.find_first_not_of(decimal_digits, start) == std::string::npos;
}

/// What a name stands for in other programs and in books.
std::optional<std::string> other_meaning(const std::string& name, const vocabulary& words,
                                         const std::set<std::string>& symbols) {
  const bool has_ijk = words.is_reserved("j");
  const bool has_eps = internals::table(words.home()).find_unit("eps").has_value();
  const std::string units =
      has_ijk ? "the units are i, j and k" : "this algebra has the units e1, e2, ...";
  if (is_among(name, {"pi", "PI"})) return "the constant is Pi";
  if (is_among(name, {"inf", "Inf", "oo", "infty", "Infinity", "infinity", "nan", "NaN"}))
    return "coefficients are finite numbers";
  const bool is_plain_e = is_among(name, {"e", "E"});
  if (is_among(name, {"EE", "Eps", "EPS", "Epsilon"}) ||
      (has_eps && is_among(name, {"e", "E", "ei", "ej", "ek", "ie", "je", "ke", "ep"})))
    return "the dual unit is eps";
  // In a row of coefficients a, b, c, d, e, the letter is what it seems.
  if (is_plain_e && !symbols.contains(name == "e" ? "d" : "D"))
    return has_ijk ? "the dual unit is eps, and Euler's number is exp(1)"
                   : "Euler's number is exp(1)";
  if (is_among(name, {"einf", "e_inf", "eInf", "einfty", "e_infty", "ninf", "n_inf", "eo", "e_o",
                      "eplus", "eminus"}) ||
      (!has_ijk && is_among(name, {"ei", "ni", "no", "n0", "n_0", "ep", "em", "en"})))
    return "the conformal algebra is Cl(4,1,0), where e4 + e5 is the point at infinity and "
           "(e5 - e4)/2 the origin";
  if (doubled_units().contains(name) || is_among(name, {"J", "K", "qi", "qj", "qk"}) ||
      is_among(name, {"i", "j", "k"}))
    return units;
  if (is_numbered(name, 'e')) return "for a blade, give the algebra, as with --algebra";
  if (is_numbered(name, 'E') && !has_ijk) return units;
  return std::nullopt;
}

/// Is it like `2e1` or `0.5e12`, and unlike the usual `1e6` and `1.5e3`?
bool may_be_blade(const std::string& number) {
  const std::size_t mark = number.find('e');
  if (mark == std::string::npos) return false;
  const std::string factor = number.substr(0, mark);
  const std::string blade = number.substr(mark + 1);
  if (blade.find_first_not_of("12345678") != std::string::npos ||
      std::set(blade.begin(), blade.end()).size() < blade.size())
    return false;
  const bool is_usual = factor == "1" || (factor.find('.') == 1 && factor[0] != '0');
  return !is_usual || blade == "1" || blade == "2";
}

bool is_sign(const token& word, std::initializer_list<std::string_view> signs) {
  return word.kind == token_kind::sign && is_among(word.text, signs);
}

bool ends_term(const token& word) {
  return word.kind == token_kind::number || word.kind == token_kind::name ||
         is_sign(word, {")", "]", "}"});
}

/// Would MATLAB or NumPy start a new entry at this token, inside square brackets?
bool starts_entry(const std::vector<token>& tokens, std::size_t n) {
  const token& word = tokens[n];
  if (!word.follows_blank || !ends_term(tokens[n - 1])) return false;
  if (is_sign(word, {"+", "-"})) return !tokens[n + 1].follows_blank;
  if (is_sign(word, {"("})) return !is_function(tokens[n - 1].text);
  return word.kind != token_kind::sign && word.kind != token_kind::end;
}

/// A pair of square brackets that is no index.
struct bracket {
  std::size_t opening = 0;
  std::size_t closing = 0;
  std::vector<std::size_t> blanks = {};
  bool has_comma = false;
  bool has_variable = false;
};

std::vector<bracket> brackets_with_gaps(const std::vector<token>& tokens,
                                        const std::string& variable) {
  std::vector<bracket> found;
  std::vector<bracket> open;
  for (std::size_t n = 0; n < tokens.size(); ++n) {
    if (!open.empty()) {
      if (starts_entry(tokens, n)) open.back().blanks.push_back(n);
      open.back().has_comma |= is_sign(tokens[n], {","});
      open.back().has_variable |= tokens[n].text == variable;
    }
    if (is_sign(tokens[n], {"(", "[", "{"})) open.push_back({n});
    if (open.empty() || !is_sign(tokens[n], {")", "]", "}"})) continue;
    bracket last = std::move(open.back());
    open.pop_back();
    last.closing = n;
    if (!open.empty()) open.back().has_variable |= last.has_variable;
    const bool is_index = last.opening > 0 && ends_term(tokens[last.opening - 1]);
    if (tokens[last.opening].text == "[" && !is_index && !last.blanks.empty() &&
        (last.has_comma || !last.has_variable))
      found.push_back(std::move(last));
  }
  return found;
}

}  // namespace

std::optional<std::string> doubt_symbol(const std::string& name, const vocabulary& words,
                                        const std::string& variable,
                                        const std::set<std::string>& symbols) {
  const std::string start = "'" + name + "' is read as a symbol; ";
  if (const auto meaning = other_meaning(name, words, symbols)) return start + *meaning;
  const std::string head = name.substr(0, name.size() - 1);
  const std::string last = name.substr(name.size() - 1);
  const auto is_factor = [&](const std::string& x) {
    return x == variable || (x != "I" && words.is_reserved(x));
  };
  const bool is_short =
      name.size() > 1 && head.find_first_not_of("0123456789_", 1) == std::string::npos;
  if (is_greek(name) || !is_short) return std::nullopt;
  if (is_factor(last)) return start + "for a product write " + head + "*" + last;
  if (!is_factor(head)) return std::nullopt;
  const bool is_digit = last.find_first_of(decimal_digits) == 0;
  return start +
         (is_digit && head == variable ? "for a power write " + head + "^"
                                       : "for a product write " + head + "*") +
         last;
}

std::vector<std::string> doubt_tokens(const std::vector<token>& tokens, const vocabulary& words,
                                      const std::function<bool(const std::string&)>& has_value) {
  // One note of each kind is enough.
  std::map<int, std::string> notes;
  const std::string variable = core::to_text(words.t());
  for (std::size_t n = 0; n < tokens.size(); ++n) {
    const std::string& text = tokens[n].text;
    if (tokens[n].kind == token_kind::number && may_be_blade(text)) {
      const std::size_t mark = text.find('e');
      notes.try_emplace(0, "'" + text + "' is read as the number " + text.substr(0, mark) + "*10^" +
                               text.substr(mark + 1) + "; a multiple of a blade is " +
                               text.substr(0, mark) + "*" + text.substr(mark) +
                               ", in a Clifford algebra");
    }
    if (tokens[n].kind != token_kind::name || has_value(text)) continue;
    if (is_among(text, {"ii", "jj", "kk"}) && !words.split(text).empty() &&
        tokens[n + 1].text != "=")
      notes.try_emplace(1, "'" + text + "' is read as the product " + text[0] + "*" + text[0]);
    if (n + 3 < tokens.size() && tokens[n + 1].text == "(" && tokens[n + 3].text == ")" &&
        tokens[n + 4].text != "=" && !words.is_reserved(text) && text != variable) {
      std::string note = "'" + text + "(" + tokens[n + 2].text + ")' is read as a product, since ";
      notes.try_emplace(2, note.append(text).append(" is no function"));
    }
  }
  if (const std::vector<bracket> spaced = brackets_with_gaps(tokens, variable); !spaced.empty()) {
    notes.try_emplace(3, located(tokens[spaced[0].blanks[0]].at,
                                 "this continues the entry before; a new entry needs a comma"));
  }
  std::vector<std::string> all;
  all.reserve(notes.size());
  for (auto& entry : notes) all.push_back(std::move(entry.second));
  return all;
}

void read_doubled_units(std::vector<token>& tokens, const std::optional<algebra>& home,
                        const std::string& variable, std::vector<std::string>& notes) {
  std::set<std::string> found;
  for (token& word : tokens) {
    const auto unit = doubled_units().find(word.text);
    if (unit == doubled_units().end() || word.text == variable ||
        (home && !internals::table(*home).find_unit(unit->second)))
      continue;
    found.insert(word.text + " as " + unit->second);
    word.text = unit->second;
  }
  const std::string list = core::join({found.begin(), found.end()}, ", ");
  if (!list.empty()) notes.push_back("the units of biquaternion_py are read: " + list);
}

void read_spaced_list(std::vector<token>& tokens, const std::string& variable,
                      std::vector<std::string>& notes) {
  if (!is_sign(tokens[0], {"["})) return;
  const std::vector<bracket> spaced = brackets_with_gaps(tokens, variable);
  if (spaced.empty()) return;
  const bracket& list = spaced.back();
  if (list.opening > 0 || list.closing + 2 < tokens.size() || list.has_comma) return;
  std::vector<token> parted;
  auto blank = list.blanks.begin();
  for (std::size_t n = 0; n < tokens.size(); ++n) {
    if (blank != list.blanks.end() && *blank == n) {
      parted.push_back({token_kind::sign, ",", tokens[n].at});
      ++blank;
    }
    parted.push_back(std::move(tokens[n]));
  }
  tokens = std::move(parted);
  notes.push_back("the blanks part the list into " + std::to_string(list.blanks.size() + 1) +
                  " coefficients, as commas would");
}

}  // namespace skewfactor::syntax
