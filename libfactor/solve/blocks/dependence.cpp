#include "libfactor/solve/blocks/dependence.h"

#include "libfactor/base/deadline.h"
#include "libfactor/scalar/real_polynomial.h"

namespace skewfactor::core {
namespace {

/// One direction of each vector.
using direction_choice = std::vector<std::size_t>;

class dependence_proof {
 public:
  explicit dependence_proof(const std::vector<moving_vector>& vectors) : vectors_(vectors) {}

  complex_ball value(const direction_choice& choice, long precision) {
    std::vector<std::vector<complex_ball>> rows;
    for (std::size_t n = 0; n < choice.size(); ++n)
      rows.push_back(enclosed(n, choice[n], precision));
    return determinant(rows, precision);
  }

  /// The determinant is zero, or at least 2^-bits in size.
  rational bits(const direction_choice& choice) {
    rational conjugates = 2 * degree(vectors_[0].field->base());
    long size = 0;
    for (std::size_t n = 0; n < choice.size(); ++n) {
      size += bits_of(n, choice[n]);
      long before = 0;
      for (std::size_t m = 0; m < n; ++m) before += are_alike(m, n, choice) ? 1 : 0;
      // Those that are alike take a set of roots, in any order.
      const long roots = vectors_[n].field->degree_beside_imaginary();
      conjugates = conjugates * rational(std::max(roots - before, 1L), before + 1);
    }
    return floor(std::max(conjugates, rational(2)) * size) + size;
  }

  /// Is one direction taken twice?
  bool repeats(const direction_choice& choice) const {
    for (std::size_t n = 0; n < choice.size(); ++n) {
      for (std::size_t m = 0; m < n; ++m) {
        if (vectors_[m].field == vectors_[n].field &&
            vectors_[m].is_conjugate == vectors_[n].is_conjugate && are_alike(m, n, choice))
          return true;
      }
    }
    return false;
  }

 private:
  /// Are the two the same polynomial in a root, over the field of i?
  bool are_alike(std::size_t m, std::size_t n, const direction_choice& choice) const {
    const moving_vector& a = vectors_[m];
    const moving_vector& b = vectors_[n];
    return a.field->top() == b.field->top() &&
           (a.is_conjugate == b.is_conjugate || !a.field->has_imaginary()) &&
           a.directions[choice[m]] == b.directions[choice[n]];
  }

  /// Of the length of all conjugates of a multiple with algebraic integers as its entries.
  long bits_of(std::size_t n, std::size_t which) {
    const auto [entry, is_new] = sizes_.try_emplace({n, which});
    if (!is_new) return entry->second;
    const moving_vector::direction& own = vectors_[n].directions[which];
    algebraic_size size;
    for (const scalar_vector* part : {&own.re, &own.im}) {
      for (const scalar& x : *part) size = common_size(size, size_of(x));
    }
    return entry->second =
               size.denominator.bits() + size.bits + rational(2 * std::ssize(own.re)).bits();
  }

  const std::vector<complex_ball>& enclosed(std::size_t n, std::size_t which, long precision) {
    std::vector<complex_ball>& all = values_[{n, which, precision}];
    if (!all.empty()) return all;
    const moving_vector& vector = vectors_[n];
    const moving_vector::direction& own = vector.directions[which];
    approximator numbers(precision);
    for (std::size_t r = 0; r < own.re.size(); ++r) {
      const complex_formula z =
          (*vector.field)(own.re[r]) + complex_formula{0, 1} * (*vector.field)(own.im[r]);
      all.push_back(
          {numbers.enclose(z.re)[0], numbers.enclose(vector.is_conjugate ? -z.im : z.im)[0]});
    }
    return all;
  }

  const std::vector<moving_vector>& vectors_;
  std::map<std::pair<std::size_t, std::size_t>, long> sizes_;
  std::map<std::tuple<std::size_t, std::size_t, long>, std::vector<complex_ball>> values_;
};

}  // namespace

// A determinant is linear in each vector.
bool are_always_dependent(const std::vector<moving_vector>& vectors) {
  std::vector<direction_choice> choices(1);
  dependence_proof proof(vectors);
  for (const moving_vector& vector : vectors) {
    if (choices.size() * vector.directions.size() > limits::dependent_choices) return false;
    for (const direction_choice& start : std::exchange(choices, {})) {
      for (std::size_t n = 0; n < vector.directions.size(); ++n) {
        choices.push_back(start);
        choices.back().push_back(n);
        if (proof.repeats(choices.back())) choices.pop_back();
      }
    }
  }
  long bits = 0;
  for (const direction_choice& choice : choices) {
    check_deadline();
    const complex_ball rough = proof.value(choice, limits::sample_precision);
    if (rough.re.sign() != 0 || rough.im.sign() != 0) return false;
    const rational own = proof.bits(choice);
    if (own > limits::dependence_bits) return false;
    bits = std::max(bits, own.to_long());
  }
  return std::all_of(choices.begin(), choices.end(), [&](const direction_choice& choice) {
    check_deadline();
    const complex_ball fine = proof.value(choice, bits + bits / 4 + limits::agreement_bits);
    return fine.re.is_below(-bits - 1) && fine.im.is_below(-bits - 1);
  });
}

}  // namespace skewfactor::core
