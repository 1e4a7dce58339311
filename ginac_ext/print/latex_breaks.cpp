#include "ginac_ext/print/latex_breaks.h"

#include <algorithm>
#include "libfactor/text/simplifier.h"

namespace skewfactor::print {
namespace {

using core::expression;
using core::expression_kind;

// In points, for Computer Modern, and rounded up.
constexpr long digit_width = 5;
constexpr long letter_width = 6;
constexpr long sign_width = 13;
constexpr long bracket_width = 6;
constexpr long radical_width = 11;

long width_of(const expression& x);

long width_as_factor(const expression& x) {
  return width_of(x) + (is_looser_than_product(x) ? 2 * bracket_width : 0);
}

long width_of(const expression& x) {
  const auto letters = std::ssize(x->text);
  const core::expressions& parts = x->operands;
  long total = 0;
  switch (x->kind) {
    case expression_kind::number:
      return digit_width * letters +
             (x->text.find_first_of("eE") == std::string::npos ? 0 : sign_width);
    case expression_kind::unit:
      return letter_width + (x->text == "eps" ? 0 : (digit_width - 1) * (letters - 1));
    case expression_kind::negation:
      return bracket_width + width_as_factor(parts[0]);
    case expression_kind::quotient:
      if (const expression flat = unstacked(*x)) return width_of(flat);
      return std::max(width_of(parts[0]), width_of(parts[1])) + digit_width;
    case expression_kind::power:
      return width_of(parts[0]) + (is_compound(parts[0]) ? 2 * bracket_width : 0) +
             width_of(parts[1]);
    case expression_kind::product:
      for (const expression& part : parts) {
        const bool has_dot = total > 0 && (part->kind == expression_kind::number ||
                                           part->kind == expression_kind::quotient);
        total += width_as_factor(part) + (has_dot ? bracket_width : 0);
      }
      return total;
    case expression_kind::sum:
      for (const expression& term : parts)
        total += sign_width + width_as_factor(core::tree::unsigned_part(term));
      return total - (core::tree::is_negated(parts[0]) ? digit_width : sign_width);
    default:
      break;
  }
  if (parts.empty()) return letter_width + digit_width * (letters - 1);
  if (x->text == "rootof")
    return 2 * sign_width + 2 * bracket_width + width_of(parts[0]) + width_of(parts[2]);
  if (const expression unit = core::said_to_be_invertible(*x))
    return width_of(unit) + 10 * digit_width;
  for (const expression& part : parts) total += width_of(part) + (total > 0 ? digit_width : 0);
  if (x->kind == expression_kind::relation) return total + sign_width - digit_width;
  const long name = x->text.ends_with("_part") ? sign_width : digit_width * letters;
  return total + (x->text == "sqrt" ? radical_width : name + 2 * bracket_width);
}

class breaker {
 public:
  breaker(long room, latex_printer& write) : room_(room), write_(write) {}

  void add(const expression& x) {
    const core::expressions& parts = x->operands;
    if (width_of(x) <= room_ || x->kind >= expression_kind::list)
      return push(write_(x), width_of(x));
    switch (x->kind) {
      case expression_kind::number:
        return add_digits(x);
      case expression_kind::negation:
        open("-", bracket_width);
        return add_factor(parts[0]);
      case expression_kind::sum:
        for (const expression& term : parts) {
          const bool is_negative = core::tree::is_negated(term);
          if (is_negative || &term != parts.data()) open(is_negative ? "- " : "+ ", sign_width);
          add_factor(core::tree::unsigned_part(term));
        }
        return;
      case expression_kind::product:
        for (const expression& part : parts) {
          const std::size_t first = pieces.size();
          add_factor(part);
          if (&part == parts.data()) continue;
          pieces[first].is_factor = true;
          pieces[first].factor_width = width_as_factor(part);
        }
        return;
      case expression_kind::quotient:
        if (const expression flat = unstacked(*x)) return add(flat);
        add_factor(parts[0]);
        open("\\big/ ", bracket_width);
        return is_compound(parts[1]) ? add_bracketed({parts[1]}) : add(parts[1]);
      case expression_kind::power:
        add_bracketed({parts[0]});
        return close("^{" + write_(parts[1]) + "}", width_of(parts[1]));
      case expression_kind::relation:
        add(parts[0]);
        open(latex_printer::relation_sign(x->text) + " ", sign_width);
        return add(parts[1]);
      case expression_kind::call:
        if (x->text != "sqrt") open(write_.function_name(*x), digit_width * std::ssize(x->text));
        add_bracketed(write_.arguments(*x));
        if (x->text == "sqrt") close("^{1/2}", sign_width);
        return;
      default:
        return push(write_(x), width_of(x));
    }
  }

  latex_pieces pieces;

 private:
  void push(const std::string& text, long width) {
    pieces.push_back(std::exchange(opening_, {}));
    close(text, width);
  }
  /// These two stay on the row of the next piece, and of the last one.
  void open(const std::string& text, long width) {
    opening_ = {opening_.text + text, opening_.width + width};
  }
  void close(const std::string& text, long width) {
    pieces.back().text += text;
    pieces.back().width += width;
  }

  void add_factor(const expression& x) { is_looser_than_product(x) ? add_bracketed({x}) : add(x); }

  void add_bracketed(const core::expressions& entries) {
    const bool is_tall = std::any_of(entries.begin(), entries.end(), [&](const expression& x) {
      return write_(x).find("\\frac") != std::string::npos;
    });
    const std::string size = is_tall ? "\\bigg" : "\\big";
    open(size + "l(", bracket_width);
    for (const expression& entry : entries) {
      add(entry);
      close(&entry == &entries.back() ? size + "r)" : ",", bracket_width);
    }
  }

  void add_digits(const expression& x) {
    const std::size_t each = room_ / digit_width / 2;
    const std::size_t end = std::min(x->text.find_first_of("eE"), x->text.size());
    for (std::size_t n = 0; n < end; n += each) {
      const expression part =
          core::tree::decimal(x->text.substr(n, n + each < end ? each : std::string::npos));
      push(write_(part), width_of(part));
    }
  }

  long room_;
  latex_printer& write_;
  latex_piece opening_;
};

}  // namespace

latex_pieces pieces_of(const expression& x, long room, latex_printer& write) {
  if (width_of(x) <= room) return {{write(x), width_of(x)}};
  // The rest of the room is for the indentation, and for the signs and brackets around a piece.
  breaker cut(room * 3 / 4, write);
  cut.add(x);
  return std::move(cut.pieces);
}

}  // namespace skewfactor::print
