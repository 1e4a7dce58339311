#include "libfactor/formula/zero_test.h"

#include <skewfactor/errors.h>

#include <map>
#include <set>
#include <unordered_map>

#include "libfactor/base/limits.h"
#include "libfactor/bridge/ex_writer.h"
#include "libfactor/formula/approximator.h"
#include "libfactor/formula/expander.h"

namespace skewfactor::core {
namespace {

/// The value is `U / (whole * W)`. W and the coordinates of U are algebraic integers. Under every
/// conjugation W is at most 2^below, and the sizes of the coordinates of U add up to at most
/// 2^above.
struct quotient_bound {
  rational whole = 1;
  long above = 0;
  long below = 0;
};

class separation_bound {
 public:
  explicit separation_bound(long most_bits) : most_bits_(most_bits) {}

  /// A b such that each coordinate of x is zero or at least 2^-b in size.
  std::optional<long> bits(const formula& x) {
    visit_bottom_up(
        x, [&](const formula& part) { return too_large_ || bounds_.contains(part.get()); },
        [&](const formula& part) {
          if (too_large_) return;
          const quotient_bound& b = bounds_[part.get()] = bound(part);
          too_large_ = too_large_ || b.above + b.below + b.whole.bits() > most_bits_;
        });
    if (too_large_) return std::nullopt;
    const quotient_bound& b = bounds_.at(x.get());
    const rational total = (field_degree() - 1) * b.above + (b.whole.bits() + b.below);
    return total <= most_bits_ ? std::optional(total.to_long()) : std::nullopt;
  }

 private:
  rational field_degree() const {
    rational degree = (has_imaginary_unit_ ? 2 : 1) * radical_degree_;
    for (const generator* g : generators_) degree = degree * g->relation.degree();
    for (const auto& [roots, used] : roots_) {
      auto left = static_cast<long>(roots->size());
      for (const std::size_t index : used) {
        degree = degree * std::max(left--, 1L);
        if (index >= roots->real_count()) degree = degree * std::max(left--, 1L);
      }
    }
    return degree;
  }

  void note_field(const tower& field) {
    for (const generator* g = field.get(); g != nullptr; g = g->below.get()) generators_.insert(g);
  }

  quotient_bound constant(const exact_element& x) {
    too_large_ = too_large_ || x.has_symbols();
    if (too_large_) return {};
    note_field(x.field());
    algebraic_size size;
    for (const scalar& c : x.coordinates()) size = common_size(size, size_of(c));
    const rational count(static_cast<long>(x.coordinates().size()));
    return {size.denominator, size.denominator.bits() + size.bits + count.bits(), 0};
  }

  quotient_bound root_part(const formula& x) {
    const root_set* roots = x->root.roots.get();
    too_large_ = too_large_ || has_symbols(roots->polynomial());
    if (too_large_) return {};
    if (!roots_.contains(roots)) root_sizes_[roots] = size_of_roots(roots->polynomial());
    roots_[roots].insert(x->root.index);
    note_field(field_of(roots->polynomial()));
    has_imaginary_unit_ = has_imaginary_unit_ || x->imaginary;
    const algebraic_size& size = root_sizes_[roots];
    const rational whole = 2 * pow(size.denominator, x->index);
    return {whole, whole.bits() + x->index * size.bits, 0};
  }

  quotient_bound sum(const formula& x) {
    std::vector<quotient_bound> terms{constant(x->value)};
    for (std::size_t n = 0; n < x->operands.size(); ++n) {
      const quotient_bound& b = bounds_.at(x->operands[n].get());
      const rational& weight = x->weights[n];
      terms.push_back({b.whole * weight.denominator(), b.above + weight.bits(), b.below});
    }
    quotient_bound total;
    for (const quotient_bound& b : terms) {
      total.whole = lcm(total.whole, b.whole);
      total.below += b.below;
    }
    for (const quotient_bound& b : terms) {
      total.above =
          std::max(total.above, b.above + (total.whole / b.whole).bits() + total.below - b.below);
    }
    total.above += rational(static_cast<long>(terms.size())).bits();
    return total;
  }

  quotient_bound bound(const formula& x) {
    if (x->kind == operation::constant || x->kind == operation::sum) return sum(x);
    if (x->kind == operation::root_part) return root_part(x);
    const quotient_bound& a = bounds_.at(x->operands.at(0).get());
    const algebraic_size table = x->algebra ? size_of_weights(*x->algebra) : algebraic_size();
    const long table_bits = table.denominator.bits() + table.bits;
    if (x->kind == operation::product) {
      const quotient_bound& b = bounds_.at(x->operands[1].get());
      return {a.whole * b.whole * table.denominator, a.above + b.above + table_bits,
              a.below + b.below};
    }
    const long denominator_bits = a.whole.bits() + a.below;
    if (x->kind == operation::inverse) {
      if (x->algebra == nullptr) return {1, denominator_bits, a.above};
      // With the norm n, the inverse of x is `conjugate(x)/n`, or `conjugate(x)*(2*n[0] -
      // n)/n[0]^2`.
      if (x->algebra->dual_unit()) {
        return {1, denominator_bits + 3 * (a.above + table_bits), 4 * (a.above + table_bits)};
      }
      if (x->algebra->is_quaternion())
        return {1, denominator_bits + a.above + table_bits, 2 * a.above + table_bits};
      // The characteristic polynomial gives it as an adjugate over a determinant.
      const long n = x->algebra->degree();
      return {1, denominator_bits + n + (n - 1) * (a.above + table_bits) + table_bits,
              n * (a.above + table_bits) + table_bits};
    }
    if (x->kind == operation::cosine) return cosine(x, a);
    if (x->kind != operation::sqrt && x->kind != operation::radical) return a;
    const long order = x->kind == operation::sqrt ? 2 : x->index;
    radical_degree_ = radical_degree_ * order;
    return {a.whole, (a.above + (order - 1) * (denominator_bits + 1)) / order, a.below};
  }

  /// For the operand `U/D` and the multiple p/n, `D*exp(I*acos(U/D))` is an algebraic integer, and
  /// so is `2*D^p` times the cosine.
  quotient_bound cosine(const formula& x, const quotient_bound& a) {
    const rational turns = x->weights[0] - rational(x->imaginary ? 1 : 0, 2);
    radical_degree_ = radical_degree_ * x->weights[1].denominator() * turns.denominator();
    too_large_ = too_large_ || x->weights[1].numerator() > most_bits_;
    if (too_large_) return {};
    const long p = x->weights[1].numerator().to_long();
    const long size = std::max(a.above + 1, a.whole.bits() + a.below) + 1;
    return {2 * pow(a.whole, p), p * size + 1, p * a.below};
  }

  long most_bits_;
  bool too_large_ = false;
  std::unordered_map<const formula_node*, quotient_bound> bounds_;
  std::set<const generator*> generators_;
  std::map<const root_set*, std::set<std::size_t>> roots_;
  std::map<const root_set*, algebraic_size> root_sizes_;
  rational radical_degree_ = 1;
  bool has_imaginary_unit_ = false;
};

/// Gives formulas the same number if and only if they have the same form.
class form_numbers {
 public:
  std::size_t operator()(const formula& x) {
    visit_bottom_up(
        x, [&](const formula& part) { return numbers_.contains(part.get()); },
        [&](const formula& part) { numbers_[part.get()] = number(part); });
    return numbers_.at(x.get());
  }

 private:
  std::size_t number(const formula& x) {
    if (x->kind == operation::named) return numbers_.at(x->operands[0].get());
    std::string key = std::to_string(static_cast<int>(x->kind)) + ";" + to_text(x->value) + ";" +
                      std::to_string(x->index) + (x->imaginary ? "I" : "R");
    for (const formula& operand : x->operands) {
      key += ";" + std::to_string(numbers_.at(operand.get()));
    }
    for (const rational& weight : x->weights) key += "*" + weight.text();
    if (x->root.roots) {
      std::string& text = polynomials_[x->root.roots.get()];
      if (text.empty()) text = to_text(x->root.roots->polynomial());
      key += "@" + std::to_string(intern(text)) + "#" + std::to_string(x->root.index);
    }
    return intern(key);
  }

  std::size_t intern(const std::string& key) {
    return keys_.emplace(key, keys_.size()).first->second;
  }

  std::unordered_map<const formula_node*, std::size_t> numbers_;
  std::unordered_map<std::string, std::size_t> keys_;
  std::map<const root_set*, std::string> polynomials_;
};

}  // namespace

algebraic_size size_of_weights(const algebra_table& algebra) {
  // The weights of a product of matrix units are multiples of `1/(2*rows)`, and add up to little.
  if (const auto rows = static_cast<long>(algebra.matrix_size()); rows > 0)
    return {2 * rows, rational(4 * rows).bits()};
  algebraic_size size;
  for (std::size_t n = 0; n < algebra.dimension(); ++n) {
    size = common_size(size, size_of(algebra.square(n)));
  }
  return size;
}

std::optional<bool> decide_zero(const formula& x, long most_bits) {
  if (x.exact() != nullptr) return is_zero(x);
  if (x->has_symbols) return std::nullopt;
  approximator first_try;
  if (first_try.proves_nonzero(x, {}, limits::agreement_bits)) return false;
  const std::optional<long> bound = separation_bound(most_bits).bits(x);
  if (!bound) return std::nullopt;
  for (long spare = first_try.precision(); spare <= 4 * most_bits; spare *= 4) {
    const std::vector<ball> value = approximator(*bound + spare).enclose(x);
    const auto small = [&](const ball& c) { return c.is_below(-*bound); };
    if (std::all_of(value.begin(), value.end(), small)) return true;
    if (std::any_of(value.begin(), value.end(), [](const ball& c) { return c.sign() != 0; })) {
      return false;
    }
  }
  return std::nullopt;
}

bool same_form(const formula& x, const formula& y) {
  form_numbers number;
  return number(x) == number(y);
}

bool equal(const formula& x, const formula& y) {
  const formula difference = x - y;
  if (difference.exact() == nullptr && same_form(x, y)) return true;
  if (const auto zero = decide_zero(difference)) return *zero;
  if (difference->has_symbols) {
    if (const auto value = expander(limits::family_work)(difference)) return is_zero(*value);
  }
  if (difference->has_symbols) throw undecided("two closed forms with symbols cannot be compared");
  throw undecided("two numbers agree to 150 digits, and their field is too large for a proof");
}

}  // namespace skewfactor::core
