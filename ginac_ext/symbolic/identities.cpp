// `simplify` for expressions of element symbols. No identity is written down: a part is replaced by
// a shorter expression wherever their coordinates agree.
#include "ginac_ext/symbolic/symbolic_node.h"
#include "ginac_ext/symbolic/written_input.h"
#include "libfactor/base/limits.h"
#include "libfactor/base/work_limit.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/formula/expander.h"

namespace skewfactor {
namespace {

using GiNaC::ex;

/// Each time that a symbol occurs counts for more than any name of a function.
std::size_t text_size(const element& x) {
  const ex& whole = x;
  const auto symbols =
      std::count_if(whole.preorder_begin(), whole.preorder_end(), is_element_symbol);
  return core::to_text(x).size() + limits::occurrence_penalty * symbols;
}

/// The short expressions that the parts of x may come to.
std::vector<element> candidates_for(const element& x) {
  std::vector<element> plain;
  for (const core::element_symbol& symbol : element_symbols_in(x))
    plain.push_back(restricted(skewfactor_symbolic::symbol(symbol), x.algebra()));
  const auto reciprocal = [](const element& y) {
    return skewfactor_symbolic::make(skewfactor_symbolic::form::power, {y}, -1);
  };
  std::vector<element> all{element(x.algebra(), 1)};
  std::vector<element> letters;
  for (const element& a : plain) {
    letters.insert(letters.end(), {a, conjugate(a), reciprocal(a)});
    all.insert(all.end(), {norm(a), scalar_part(a), reciprocal(norm(a))});
  }
  all.insert(all.begin() + 1, letters.begin(), letters.end());
  for (const element& part :
       is_element_symbol(x) ? std::vector<element>() : skewfactor_symbolic::in(x)->operands()) {
    if (is_symbolic(part) && !is_element_symbol(part))
      all.insert(all.end(), {norm(part), scalar_part(part)});
  }
  for (std::size_t a = 0; letters.size() <= limits::paired_operands / 2 && a < letters.size();
       ++a) {
    for (const element& b : letters) all.push_back(letters[a] * b);
  }
  return all;
}

/// x as a real multiple of a candidate, where that is shorter.
element matched(const element& x) {
  if (!is_symbolic(x) || is_element_symbol(x)) return x;
  std::vector<element> all = candidates_for(x);
  all.push_back(x);
  whole_reader read({}, all, GiNaC::symbol());
  core::expander expand(limits::family_work);
  const std::optional<core::exact_element> value = expand(read(x));
  if (!value) return x;
  const auto is_free = [symbols = element_symbols_in(x)](const ex& e) {
    return std::none_of(symbols.begin(), symbols.end(), [&](const core::element_symbol& s) {
      return std::any_of(s.coordinates.begin(), s.coordinates.end(),
                         [&](const ex& c) { return e.has(c); });
    });
  };
  element best = read.exact.to_element(*value);
  if (is_free(best)) return best;
  best = x;
  const std::size_t unit = value->coordinates().size() - 1;
  for (const element& candidate : all) {
    const std::optional<core::exact_element> own = expand(read(candidate));
    if (!own || own->coordinates().size() != unit + 1) continue;
    const core::scalar weight =
        divide((*value)[unit], (*own)[unit], core::theorem::rational_functions);
    if (const ex number = to_ex(weight); is_free(number) && weight * *own == *value &&
                                         text_size(number * candidate) < text_size(best))
      best = number * candidate;
  }
  return best;
}

bool is_central_by_form(const element& x) {
  const skewfactor_symbolic* node = skewfactor_symbolic::in(x);
  if (node == nullptr || is_element_symbol(x)) return false;
  if (node->kind() == skewfactor_symbolic::form::power)
    return is_central_by_form(node->operands()[0]);
  const core::algebra_table& table = table_of(x);
  return node->kind() == skewfactor_symbolic::form::scalar_part ||
         (node->kind() == skewfactor_symbolic::form::norm &&
          (table.is_quaternion() || table.dual_unit()));
}

/// Tries each two terms of a sum, and each run of factors of a product, for something shorter.
element with_parts_matched(const element& x) {
  using form = skewfactor_symbolic::form;
  const skewfactor_symbolic* node = skewfactor_symbolic::in(x);
  if (node == nullptr || (node->kind() != form::sum && node->kind() != form::product) ||
      node->nops() > limits::paired_operands)
    return matched(x);
  const form kind = node->kind();
  std::vector<element> parts = node->operands();
  const auto central = std::stable_partition(parts.begin(), parts.end(), [&](const element& y) {
    return kind == form::product && is_central_by_form(y);
  });
  std::stable_sort(parts.begin(), central, [](const element& a, const element& b) {
    const auto base = [](const element& y) {
      return core::to_text(skewfactor_symbolic::in(y)->kind() == form::power ? ex(y).op(0) : ex(y));
    };
    return base(a) < base(b);
  });
  const std::size_t count_central = central - parts.begin();
  const element sorted = skewfactor_symbolic::make(kind, parts);
  if (!sorted.is_equal(x) && text_size(sorted) < text_size(x)) return with_parts_matched(sorted);
  for (std::size_t last = 1; last < parts.size(); ++last) {
    for (std::size_t first = last; first-- > 0;) {
      // A central factor can join any other, and other factors only their neighbours.
      const bool is_pair = kind == form::sum || first < count_central;
      std::vector<element> rest = parts;
      const auto from = rest.begin() + static_cast<long>(first);
      const auto to = rest.begin() + static_cast<long>(last);
      const element piece = skewfactor_symbolic::make(
          kind, is_pair ? std::vector{*from, *to} : std::vector(from, to + 1));
      *to = matched(piece);
      if (to->is_equal(piece)) continue;
      rest.erase(from, is_pair ? from + 1 : to);
      if (const element shorter = skewfactor_symbolic::make(kind, rest);
          text_size(shorter) < text_size(x))
        return with_parts_matched(shorter);
    }
  }
  return matched(sorted);
}

element simplified_inside(const element& x) {
  const skewfactor_symbolic* node = skewfactor_symbolic::in(x);
  if (node == nullptr) return simplified(x);
  if (is_element_symbol(x)) return x;
  std::vector<element> parts = node->operands();
  std::transform(parts.begin(), parts.end(), parts.begin(), simplified_inside);
  return with_parts_matched(skewfactor_symbolic::make(node->kind(), parts, node->exponent()));
}

}  // namespace

element simplify(const element& x) {
  if (!is_symbolic(x) || is_inexact(x)) return is_symbolic(x) ? x : simplified(x);
  element kept = simplified_inside(x);
  try {
    const element spread = kept.expand();
    if (spread.is_equal(kept) || text_size(spread) > limits::paired_operands * text_size(kept))
      return kept;
    const element other = simplified_inside(spread);
    return text_size(other) < text_size(kept) ? other : kept;
  } catch (const limit_error&) {
    return kept;
  }
}

}  // namespace skewfactor
