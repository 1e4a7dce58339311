#include "libfactor/bridge/text.h"

#include <algorithm>
#include <sstream>
#include <tuple>

#include "libfactor/bridge/ex_forms.h"

namespace skewfactor::core {
namespace {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

struct factor_text {
  /// Constants come first, then symbols, then the rest.
  int rank = 0;
  std::string base;
  long degree = 0;
  std::string text;

  auto key() const { return std::tuple(rank, base, -degree, text); }
  bool operator<(const factor_text& other) const { return key() < other.key(); }
};

struct written_monomial {
  numeric coefficient = 1;
  std::vector<factor_text> above;
  std::vector<factor_text> below;

  long degree() const {
    long sum = 0;
    for (const factor_text& f : above) sum += f.degree;
    return sum;
  }
  bool operator<(const written_monomial& other) const {
    if (degree() != other.degree()) return degree() > other.degree();
    if (above < other.above || other.above < above) return above < other.above;
    if (below < other.below || other.below < below) return below < other.below;
    return coefficient < other.coefficient;
  }
};

bool has_symbol(const ex& e) {
  if (is_a<GiNaC::symbol>(e)) return !e.is_equal(bound_variable());
  return std::any_of(e.begin(), e.end(), has_symbol);
}

class printer {
 public:
  explicit printer(notation style) : style_(style) {}

  std::vector<written_monomial> monomials(const ex& e) const {
    std::vector<written_monomial> result;
    if (is_a<GiNaC::add>(e)) {
      for (const ex& term : e) append(result, term);
    } else if (!e.is_zero()) {
      append(result, e);
    }
    std::sort(result.begin(), result.end());
    return result;
  }

  std::vector<signed_text> terms(const std::vector<written_monomial>& sum) const {
    std::vector<signed_text> result;
    result.reserve(sum.size());
    for (const written_monomial& m : sum) result.push_back(term(m));
    return result;
  }

  std::string text(const ex& e) const {
    std::vector<signed_text> all = terms(monomials(e));
    if (all.size() == 2 && all[0].negative && !all[1].negative && !has_symbol(e)) {
      std::swap(all[0], all[1]);
    }
    return join(all);
  }

  signed_text single_term(const ex& e) const {
    written_monomial m;
    multiply(m, e, 1);
    return term(m);
  }

 private:
  bool latex() const { return style_ == notation::latex; }

  std::string own_text(const ex& e) const {
    std::ostringstream out;
    if (latex()) out << GiNaC::latex;
    out << e;
    return out.str();
  }

  /// CLN leaves an even power of I as a complex number whose imaginary part is zero.
  static bool is_real_in_disguise(const ex& e) {
    return is_a<numeric>(e) && !e.info(GiNaC::info_flags::real) &&
           ex_to<numeric>(e).imag().is_zero();
  }

  void append(std::vector<written_monomial>& sum, const ex& e) const {
    if (is_real_in_disguise(e)) return append(sum, ex_to<numeric>(e).real());
    if (is_a<numeric>(e) && !e.info(GiNaC::info_flags::real) && !e.real_part().is_zero()) {
      append(sum, e.real_part());
      append(sum, e.imag_part() * GiNaC::I);
      return;
    }
    multiply(sum.emplace_back(), e, 1);
  }

  /// Multiplies m by `e^n`, for an integer n.
  void multiply(written_monomial& m, const ex& e, const numeric& n) const {
    if (is_a<GiNaC::mul>(e)) {
      for (const ex& factor : e) multiply(m, factor, n);
    } else if (is_real_in_disguise(e)) {
      multiply(m, ex_to<numeric>(e).real(), n);
    } else if (is_a<numeric>(e) && e.info(GiNaC::info_flags::real)) {
      m.coefficient *= ex_to<numeric>(e).power(n);
    } else if (is_a<numeric>(e) && e.real_part().is_zero()) {
      m.coefficient *= ex_to<numeric>(e).imag().power(n);
      insert(m, {3, "I", 0, latex() ? "\\mathrm{i}" : "I"}, n);
    } else if (is_a<GiNaC::add>(e) || is_a<numeric>(e)) {
      multiply_by_sum(m, e, n);
    } else if (is_a<GiNaC::power>(e) && e.op(1).info(GiNaC::info_flags::integer)) {
      multiply(m, e.op(0), n * ex_to<numeric>(e.op(1)));
    } else if (is_a<GiNaC::power>(e) && e.op(1).info(GiNaC::info_flags::negative)) {
      insert(m, atom(e, radical(e.op(0), -e.op(1))), -n);
    } else {
      insert(m, atom(e, atom_text(e)), n);
    }
  }

  /// GiNaC gives a sum in a product the sign that its hash order suggests, so we choose anew.
  void multiply_by_sum(written_monomial& m, const ex& e, const numeric& n) const {
    std::vector<written_monomial> sum = monomials(e);
    numeric scale = 1;
    for (const written_monomial& term : sum) scale = GiNaC::lcm(scale, term.coefficient.denom());
    if (sum.front().coefficient.is_negative()) scale = -scale;
    for (written_monomial& term : sum) term.coefficient *= scale;
    m.coefficient /= scale.power(n);
    const std::string inside = parenthesized(join(terms(sum)), style_);
    insert(m, {2, inside, sum.front().degree(), inside}, n);
  }

  static factor_text atom(const ex& e, const std::string& text) {
    if (is_a<GiNaC::symbol>(e)) return {1, text, 1, text};
    return {has_symbol(e) ? 2 : 0, std::to_string(text.size() + 1000000) + text, 0, text};
  }

  void insert(written_monomial& m, factor_text f, const numeric& n) const {
    const numeric size = GiNaC::abs(n);
    if (size != 1) f.text += latex() ? "^{" + own_text(size) + "}" : "^" + own_text(size);
    f.degree *= size.int_length() < 30 ? size.to_long() : 1;
    std::vector<factor_text>& side = n.is_negative() ? m.below : m.above;
    side.insert(std::upper_bound(side.begin(), side.end(), f), f);
  }

  std::string operand(const ex& e) const {
    const bool bare = is_a<GiNaC::symbol>(e) || is_a<GiNaC::constant>(e) ||
                      is_a<GiNaC::function>(e) || e.info(GiNaC::info_flags::nonnegint);
    return bare ? text(e) : parenthesized(text(e), style_);
  }

  std::string radical(const ex& base, const ex& exponent) const {
    if (exponent.is_equal(numeric(1, 2))) {
      return latex() ? "\\sqrt{" + text(base) + "}" : "sqrt(" + text(base) + ")";
    }
    return operand(base) + (latex() ? "^{" + text(exponent) + "}" : "^" + operand(exponent));
  }

  std::string arguments(const ex& e) const {
    std::string list;
    for (const ex& argument : e) list += (list.empty() ? "" : ", ") + text(argument);
    return list;
  }

  /// A root whose variable is renamed if a coefficient has a symbol of the same name.
  static ex without_capture(const ex& root) {
    std::string name = "t";
    const auto is_taken = [&](const ex& e) {
      return is_a<GiNaC::symbol>(e) && !e.is_equal(root.op(1)) &&
             ex_to<GiNaC::symbol>(e).get_name() == name;
    };
    while (std::any_of(root.preorder_begin(), root.preorder_end(), is_taken)) name += "t";
    const GiNaC::symbol variable(name);
    return GiNaC::lst{root.op(0).subs(root.op(1) == variable), variable, root.op(2)};
  }

  std::string atom_text(const ex& e) const {
    if (is_a<GiNaC::power>(e)) return radical(e.op(0), e.op(1));
    if (!is_a<GiNaC::function>(e)) return own_text(e);
    std::string name = ex_to<GiNaC::function>(e).get_name();
    if (latex()) {
      std::replace(name.begin(), name.end(), '_', '-');
      name = "\\mathrm{" + name + "}";
    }
    return name + parenthesized(arguments(is_rootof(e) ? without_capture(e) : e), style_);
  }

  std::string product(const numeric& number, const std::vector<factor_text>& factors) const {
    std::string result = number.is_integer() && number == 1 ? "" : own_text(number);
    for (const factor_text& f : factors) {
      result += (result.empty() ? "" : latex() ? " " : "*") + f.text;
    }
    return result.empty() ? "1" : result;
  }

  signed_text term(const written_monomial& m) const {
    const numeric size = GiNaC::abs(m.coefficient);
    const std::string top = product(size.numer(), m.above);
    const std::string bottom = product(size.denom(), m.below);
    const bool negative = m.coefficient.is_negative();
    if (bottom == "1") return {negative, top};
    if (latex()) return {negative, "\\frac{" + top + "}{" + bottom + "}"};
    const bool several = m.below.size() + (size.denom() != 1 ? 1 : 0) > 1;
    return {negative, top + "/" + (several ? "(" + bottom + ")" : bottom)};
  }

  notation style_;
};

}  // namespace

std::string to_text(const ex& e, notation style) { return printer(style).text(e); }

std::vector<signed_text> terms_of(const ex& e, notation style) {
  const printer print(style);
  return print.terms(print.monomials(e));
}

signed_text as_term(const ex& e, notation style) { return printer(style).single_term(e); }

signed_text times(signed_text term, const std::string& factor, notation style) {
  if (factor.empty()) return term;
  term.text =
      term.text == "1" ? factor : term.text + (style == notation::latex ? " " : "*") + factor;
  return term;
}

std::string join(const std::vector<signed_text>& terms) {
  std::string sum;
  for (const signed_text& term : terms) {
    if (sum.empty()) {
      sum = term.negative ? "-" : "";
    } else {
      sum += term.negative ? " - " : " + ";
    }
    sum += term.text;
  }
  return sum.empty() ? "0" : sum;
}

std::string join(const std::vector<std::string>& parts, const std::string& between) {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : between) + part;
  return text;
}

std::string parenthesized(const std::string& text, notation style) {
  return style == notation::latex ? "\\left(" + text + "\\right)" : "(" + text + ")";
}

void sort_by_text(GiNaC::exvector& expressions) {
  std::vector<std::pair<std::string, ex>> keyed;
  for (const ex& e : expressions) keyed.emplace_back(to_text(e), e);
  std::stable_sort(keyed.begin(), keyed.end(), [](const auto& a, const auto& b) {
    return a.first.size() != b.first.size() ? a.first.size() < b.first.size() : a.first < b.first;
  });
  for (std::size_t n = 0; n < keyed.size(); ++n) expressions[n] = keyed[n].second;
}

}  // namespace skewfactor::core
