#include <skewfactor/errors.h>
#include <skewfactor/parse.h>

#include "ginac_ext/symbolic/exact_bridge.h"
#include "ginac_ext/syntax/tokens.h"
#include "ginac_ext/syntax/vocabulary.h"

namespace skewfactor {
namespace syntax {
namespace {

constexpr long max_nesting = 500;

/// Runs an operation, and gives its error the column of the token, keeping the type.
template <class Operation>
element located(const token& where, const Operation& operation) {
  try {
    return operation();
  } catch (const limit_error& e) {
    throw limit_error(at_column(where.column, e.what()));
  } catch (const not_invertible& e) {
    throw not_invertible(at_column(where.column, e.what()));
  } catch (const input_error& e) {
    throw input_error(at_column(where.column, e.what()));
  } catch (const std::domain_error&) {
    throw input_error(at_column(where.column, "'" + where.text + "' has no value here"));
  }
}

///     sum     = product { ("+" | "-") product }
///     product = signed { ("*" | "/") signed }
///     signed  = ("+" | "-") signed | atom [ "^" signed ]
///     atom    = number | name | name "(" sum { "," sum } ")" | "(" sum ")"
class parser {
 public:
  parser(std::string_view text, const algebra& home, GiNaC::symtab& symbols)
      : tokens_(tokenize(text)), words_(home, symbols) {}

  element whole() {
    if (next().kind == token_kind::end) fail(next(), "the input is empty");
    const element value = sum();
    if (next().text == ")") fail(next(), "this ')' closes nothing");
    if (next().kind != token_kind::end) fail_on_leftover();
    element result = located(tokens_.front(), [&] { return words_.finish(value); });
    if (complex_unit_ != nullptr) {
      located(*complex_unit_, [&] { return exact_input({result}, words_.t()).to_element(0); });
    }
    return result;
  }

  GiNaC::lst relations() {
    using relational = GiNaC::relational;
    static const std::map<std::string, relational::operators> kinds{
        {"=", relational::equal},
        {"==", relational::equal},
        {"!=", relational::not_equal},
        {"<", relational::less},
        {">", relational::greater},
        {"<=", relational::less_or_equal},
        {">=", relational::greater_or_equal}};
    GiNaC::lst all;
    element left = sum();
    while (kinds.contains(next().text)) {
      const token& sign = take();
      const element right = sum();
      if (!left.is_real() || !right.is_real())
        fail(sign, "'" + sign.text + "' compares real numbers");
      all.append(relational(left.coordinates()[0], right.coordinates()[0], kinds.at(sign.text)));
      left = right;
    }
    if (next().kind != token_kind::end) fail_on_leftover();
    if (all.nops() == 0) fail(next(), "a relation is needed, such as a > 0");
    return all;
  }

 private:
  const token& next() const { return tokens_[position_]; }
  const token& take() { return tokens_[position_++]; }
  bool is_next(std::string_view signs) const {
    return next().kind == token_kind::sign && signs.find(next().text) != std::string_view::npos;
  }

  [[noreturn]] static void fail(const token& where, const std::string& cause) {
    throw input_error(at_column(where.column, cause));
  }

  [[noreturn]] void fail_on_leftover() const {
    if (next().text == ",") fail(next(), "unexpected ','; a decimal takes a point");
    if (next().text.find_first_of("<>=!") == 0) fail(next(), "unexpected '" + next().text + "'");
    fail(next(), "an operator is missing before '" + next().text + "'; a product takes '*'");
  }

  void close(const token& opening) {
    if (next().kind == token_kind::end) fail(opening, "this '(' is never closed");
    if (!is_next(")")) fail_on_leftover();
    take();
  }

  element sum() {
    element total = product();
    while (is_next("+-")) total = take().text == "+" ? total + product() : total - product();
    return total;
  }

  element product() {
    element total = signed_power();
    while (is_next("*/")) {
      const token& sign = take();
      const element factor = signed_power();
      total = located(sign, [&] {
        return words_.product(total, sign.text == "*" ? factor : words_.reciprocal(factor));
      });
    }
    return total;
  }

  element signed_power() {
    if (++depth_ > max_nesting) {
      throw limit_error(at_column(
          next().column, "the input nests deeper than " + std::to_string(max_nesting) + " levels"));
    }
    element value = !is_next("+-")       ? power()
                    : take().text == "+" ? signed_power()
                                         : -signed_power();
    --depth_;
    return value;
  }

  element power() {
    element base = atom();
    if (!is_next("^")) return base;
    const token& sign = take();
    const element exponent = signed_power();
    return located(sign, [&] { return words_.power(base, exponent); });
  }

  element atom() {
    if (next().kind == token_kind::end) fail(next(), "the input ends where a term should follow");
    const token& first = take();
    if (first.kind == token_kind::number)
      return located(first, [&] { return words_.number(first.text); });
    if (first.kind == token_kind::name && is_next("(")) return call(first);
    if (first.kind == token_kind::name) {
      if (first.text == "I" && complex_unit_ == nullptr) complex_unit_ = &first;
      return located(first, [&] { return words_.name(first.text); });
    }
    if (first.text != "(") fail(first, "a term should stand here, not '" + first.text + "'");
    element inside = sum();
    close(first);
    return inside;
  }

  element call(const token& function) {
    const token& opening = take();
    std::vector<element> arguments{sum()};
    while (is_next(",")) {
      take();
      arguments.push_back(sum());
    }
    close(opening);
    return located(function, [&] { return words_.call(function.text, arguments); });
  }

  std::vector<token> tokens_;
  vocabulary words_;
  std::size_t position_ = 0;
  long depth_ = 0;
  /// The first `I`, which is blamed if a coefficient is not real.
  const token* complex_unit_ = nullptr;
};

}  // namespace
}  // namespace syntax

element parse(std::string_view text, const algebra& home, GiNaC::symtab& symbols) {
  return syntax::parser(text, home, symbols).whole();
}

GiNaC::lst parse_relations(std::string_view text, const algebra& home, GiNaC::symtab& symbols) {
  return syntax::parser(text, home, symbols).relations();
}

}  // namespace skewfactor
