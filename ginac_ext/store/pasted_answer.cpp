#include "ginac_ext/store/pasted_answer.h"
#include <skewfactor/parse.h>
#include <deque>
#include "ginac_ext/parse/vocabulary.h"
#include "ginac_ext/store/answer_node.h"
#include "ginac_ext/symbolic/exact_bridge.h"

namespace skewfactor::syntax {
namespace {

using GiNaC::ex;
using GiNaC::lst;
using lines = std::vector<std::string>;

std::string trimmed(const std::string& line) {
  const std::size_t first = line.find_first_not_of(" \t");
  return first == std::string::npos ? ""
                                    : line.substr(first, line.find_last_not_of(" \t") + 1 - first);
}

bool take(std::string& line, std::string_view start) {
  if (!line.starts_with(start)) return false;
  line.erase(0, start.size());
  return true;
}

/// At the commas outside brackets.
lines split(const std::string& text) {
  lines parts(1);
  long depth = 0;
  for (const char c : text) {
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    c == ',' && depth == 0 ? parts.push_back("") : parts.back().push_back(c);
  }
  std::erase_if(parts, [](const std::string& part) { return trimmed(part).empty(); });
  return parts;
}

/// The status, the side and the algebra of a title.
std::optional<stored_set> read_title(const std::string& line) {
  const std::size_t over = line.find(" over ");
  if (over == std::string::npos) return std::nullopt;
  std::string name = line.substr(over + 6, line.find(' ', over + 6) - over - 6);
  if (name.ends_with(',')) name.pop_back();
  for (const status known :
       {status::finite, status::infinite, status::none, status::cases, status::partial}) {
    for (const std::optional<side> where : {std::optional<side>(), {side::left}, {side::right}}) {
      if (line == title_of(known, line.substr(0, line.find(' ')), where, name))
        return stored_set{{}, name, where, known};
    }
  }
  return std::nullopt;
}

/// A result, or a case without results, as it was printed.
struct block {
  enum { result, unresolved, empty } role = result;
  std::string head = {};
  lines premises = {};
  std::string cofactor = "1";
  lines parameters = {};
  lines conditions = {};
  lines definitions = {};
};

class block_reader {
 public:
  void add(const std::string& raw) {
    std::string line = trimmed(raw);
    const std::size_t indent = raw.find_first_not_of(' ');
    const bool goes_on = list_ != nullptr && indent > list_indent_;
    if (line.empty() || line[0] == '#' || line.starts_with("step ") || line.starts_with("fails: "))
      return;
    if (heading_ != nullptr) return add_heading(line);
    if (std::exchange(skips_reason_, false)) return;
    if (goes_on) return list_->push_back(line);
    list_ = nullptr;
    list_indent_ = indent;
    if (take(line, "none if ") || take(line, "unresolved if ") || line == "unresolved:" ||
        line == "none:") {
      blocks.push_back({trimmed(raw).starts_with("none") ? block::empty : block::unresolved});
      heading_ = &blocks.back().premises;
      return add_heading(line.find(' ') == std::string::npos ? ":" : line);
    }
    if (take(line, "if ") || take(line, "always")) {
      heading_ = &(case_ = {});
      return add_heading(line);
    }
    if (!continues_result(line)) return blocks.push_back({block::result, line, case_});
    if (blocks.empty()) throw input_error("'" + line + "' belongs under a result");
    if (take(line, "with the cofactor ")) {
      blocks.back().cofactor = line;
    } else if (take(line, "for all real ")) {
      blocks.back().parameters = split(line);
    } else {
      list_ = take(line, "with ") ? &blocks.back().conditions : &blocks.back().definitions;
      take(line, "where ");
      list_->push_back(line);
    }
  }

  std::deque<block> blocks;

 private:
  void add_heading(std::string line) {
    const bool has_colon = line.ends_with(':');
    if (has_colon) line.pop_back();
    for (const std::string& claim : split(line)) heading_->push_back(claim);
    if (line.ends_with(',')) return;
    skips_reason_ = has_colon && heading_ != &case_;
    heading_ = nullptr;
  }

  lines case_;
  lines* heading_ = nullptr;
  lines* list_ = nullptr;
  std::size_t list_indent_ = 0;
  bool skips_reason_ = false;
};

class block_evaluator {
 public:
  block_evaluator(const algebra& home, GiNaC::symtab& symbols)
      : home_(home), working_(with_odd_part(home)), symbols_(symbols), scope_(symbols) {}

  /// The symbols that were met stay known; the definitions do not.
  void keep_symbols() {
    for (const auto& entry : scope_) {
      if (!defined_.contains(entry.first)) symbols_.insert(entry);
    }
  }

  lst relations(const block& from) {
    for (const std::string& line : from.definitions) {
      const std::size_t sign = line.find(" = ");
      if (sign == std::string::npos) throw input_error("'" + line + "' is no definition");
      const element x = parse(line.substr(sign + 3), working_, scope_);
      defined_.insert(line.substr(0, sign));
      scope_[line.substr(0, sign)] = x.is_real() ? x.coordinates()[0] : ex(x);
    }
    lst all;
    for (const lines* list : {&from.premises, &from.conditions}) {
      for (const std::string& text : *list)
        all.append(parse_relations(text, working_, scope_).op(0));
    }
    return all;
  }

  stored_result result(const block& from, bool is_zero) {
    stored_result made;
    made.conditions = relations(from);
    const std::size_t mark = from.head.find('#');
    const std::string text = trimmed(from.head.substr(0, mark));
    const std::string name =
        is_zero || mark != std::string::npos ? "t" : indeterminate_in(factors_of(text));
    made.t = scope_.try_emplace(name, symbol_named(name)).first->second;
    made.cofactor = value(from.cofactor);
    lst parameters;
    for (const std::string& name : from.parameters) parameters.append(value(name).coordinates()[0]);
    made.parameters = parameters;
    element leading(home_, 1);
    lst values;
    if (is_zero || mark != std::string::npos) {
      const lines remarks = split(mark == std::string::npos ? "point" : from.head.substr(mark + 1));
      made.kind = remarks.empty() ? "point" : trimmed(remarks[0]);
      made.multiplicity =
          remarks.size() > 1 ? std::atol(remarks[1].substr(remarks[1].rfind(' ') + 1).c_str()) : 1;
      values.append(value(text));
    } else {
      for (const std::string& factor : factors_of(text)) {
        const element x = value(factor);
        x.has(made.t) || values.nops() > 0 ? void(values.append(x)) : void(leading *= x);
      }
    }
    made.leading = leading;
    made.values = values;
    return made;
  }

 private:
  element value(const std::string& text) {
    return restricted(parse(text, working_, scope_), home_);
  }

  /// The x of a last factor `(x - h)` or `x`; else t.
  std::string indeterminate_in(const lines& factors) {
    const std::string& last = factors.back();
    const bool is_sum = last.starts_with('(');
    const std::string name = is_sum ? last.substr(1, last.find(' ') - 1) : last;
    const auto is_letter = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
    const bool is_symbol =
        !name.empty() && std::isdigit(static_cast<unsigned char>(name[0])) == 0 &&
        std::all_of(name.begin(), name.end(), is_letter) && !defined_.contains(name) &&
        !vocabulary(working_, scope_).is_reserved(name);
    return is_symbol && (is_sum || factors.size() > 1) ? name : "t";
  }

  /// At the stars outside brackets. A constant stays whole.
  static lines factors_of(std::string text) {
    lines parts(1);
    long depth = 0;
    if (text.starts_with("-(") || text.starts_with("-t")) text.replace(0, 1, "-1*");
    for (const char c : text) {
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ' ' && depth == 0) return {text};
      c == '*' && depth == 0 ? parts.push_back("") : parts.back().push_back(c);
    }
    return parts;
  }

  algebra home_;
  algebra working_;
  GiNaC::symtab& symbols_;
  GiNaC::symtab scope_;
  std::set<std::string> defined_;
};

}  // namespace

bool starts_answer(const std::string& line) {
  return line.starts_with("if ") || read_title(trimmed(line));
}

bool continues_result(const std::string& line) {
  const std::string text = trimmed(line);
  return text.starts_with("for all real ") || text.starts_with("with ") ||
         text.starts_with("where ");
}

ex read_pasted(const std::string& text, const algebra& home, GiNaC::symtab& symbols) {
  std::istringstream stream(text);
  std::optional<stored_set> set;
  block_reader reader;
  bool is_first = true;
  for (std::string line; std::getline(stream, line); is_first = false) {
    if (is_first && (set = read_title(trimmed(line)))) continue;
    if (set && take(line, "reason: ")) {
      set->reason = line;
    } else if (set && line.starts_with("... ")) {
      set->status = status::partial;
      set->reason = "the list was cut short when it was printed";
    } else if (!line.starts_with("note: ")) {
      reader.add(line);
    }
  }
  block_evaluator evaluate(set ? algebra(set->algebra) : home, symbols);
  if (!set && (reader.blocks.size() != 1 || reader.blocks[0].role != block::result)) {
    throw input_error("several results need the title of their answer");
  }
  stored_set whole = set.value_or(stored_set{});
  lst unresolved;
  for (const block& next : reader.blocks) {
    if (next.role == block::result) {
      whole.results.push_back(evaluate.result(next, whole.zero_side.has_value()));
    } else if (const lst relations = evaluate.relations(next); next.role == block::unresolved) {
      unresolved.append(relations);
    }
  }
  evaluate.keep_symbols();
  if (!set) return skewfactor_answer::make(whole.results.front());
  whole.t = whole.results.empty() ? symbols.try_emplace("t", GiNaC::realsymbol("t")).first->second
                                  : whole.results.front().t;
  const std::string count = trimmed(text.substr(0, text.find('\n')));
  const bool is_whole = whole.status == status::finite
                            ? count.starts_with(std::to_string(whole.results.size()) + " ")
                        : whole.status == status::none ? whole.results.empty()
                                                       : !whole.results.empty();
  if (!is_whole && whole.status != status::partial) {
    whole.status = status::partial;
    whole.reason = "the results that were pasted are not those that the title counts";
  }
  whole.unresolved = unresolved;
  return skewfactor_answer::make(whole);
}

}  // namespace skewfactor::syntax
