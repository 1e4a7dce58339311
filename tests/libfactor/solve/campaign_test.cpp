// The differential campaign. Each seeded polynomial is solved with three of its images, under
// conjugation, similarity and t -> t + c, and the four answers must be images of each other.
#include <iostream>

#include "tests/support/planting.h"

namespace skewfactor::test {
namespace {

using factor_list = std::vector<element>;
/// How many results of each answer are multiplied back and looked for in the other answers.
constexpr int results_checked = 3;

constexpr long usual_rounds = 10;

struct specimen {
  element p;
  /// Empty if no factorization is known.
  factor_list planted;
  factor_kind kind = factor_kind::automatic;
};

/// A map that respects sums, and either keeps or reverses products.
struct symmetry {
  std::string name;
  std::function<element(const element&)> image;
  bool reverses = false;

  /// The monic factors of the image of `leading * product(factors)`.
  factor_list factors_of_image(const element& leading, factor_list factors) const {
    for (element& f : factors) {
      f = image(reverses ? leading * f * inverse(leading) : f);
    }
    if (reverses) std::reverse(factors.begin(), factors.end());
    return factors;
  }
  element zero_of_image(const element& h) const { return t - image(t - h); }
};

bool is_invertible(const element& x) {
  const element size = norm(x);
  return size.is_real() && !size.is_zero();
}

template <class Result>
std::vector<Result> first_results(const result_set<Result>& set) {
  std::vector<Result> first;
  for (auto r = set.begin(); r != set.end() && first.size() < results_checked; ++r)
    first.push_back(*r);
  return first;
}

template <class Result>
void expect_same_size(const result_set<Result>& one, const result_set<Result>& other) {
  if (one.status() == status::none) {
    EXPECT_TRUE(other.empty());
  }
  if (other.status() == status::none) {
    EXPECT_TRUE(one.empty());
  }
  if (one.status() == status::partial || other.status() == status::partial) return;
  EXPECT_EQ(one.status(), other.status());
  EXPECT_EQ(one.count(), other.count());
}

/// Tells whether the answer is partial, and prints why.
template <class Result>
bool reported_as_partial(const result_set<Result>& set, const element& p) {
  if (set.status() != status::partial) return false;
  std::cout << "partial: " << p << ": " << set.reason() << '\n';
  return true;
}

class campaign : public testing::TestWithParam<std::string> {
 protected:
  /// Three in four are products of coinciding factors; the rest have their lowest terms changed.
  specimen next_specimen() {
    const int degree =
        std::array{2, 2, 2, 2, 3, 3, 3, 4}.at(draw_.integer(0, is_clifford() ? 6 : 7));
    const bool real_norms = (!is_dual() && !is_clifford()) || draw_.integer(0, 2) != 0;
    specimen made{draw_.home.unit(0), factors(degree, real_norms),
                  real_norms ? factor_kind::motion : factor_kind::any};
    made.p = product(made.planted);
    if (draw_.integer(0, 3) == 0) made = {disturbed(made.p), {}};
    if (draw_.integer(0, 4) == 0) made.p = invertible() * made.p;
    return made;
  }

  std::vector<symmetry> next_symmetries() {
    const element u = invertible();
    const GiNaC::numeric c(2 * draw_.integer(-2, 1) + 1, 2);
    return {{"conjugate", [](const element& x) { return conjugate(x); }, true},
            {"similar by " + text(u), [u](const element& x) { return u * x * inverse(u); }},
            {"shifted by " + text(c), [c](const element& x) { return x.subs(t == t + c); }}};
  }

  /// Tells whether the answer is partial.
  static bool check_factorizations(const specimen& given, const std::vector<symmetry>& symmetries) {
    const auto set = factorizations(given.p, t, {.factors = given.kind});
    std::vector<factor_list> known;
    if (!given.planted.empty()) {
      known.push_back(given.planted);
      EXPECT_TRUE(set.status() == status::partial || holds(set, given.planted));
    }
    for (const factorization& f : first_results(set)) {
      EXPECT_TRUE(multiplies_back(f, given.p));
      const factorization member = f.sample();
      const factor_list factors = member.factors();
      if (member.definitions().nops() == 0 &&
          std::all_of(factors.begin(), factors.end(), is_rational))
        known.push_back(factors);
    }
    const element leading = given.p.coeff(t, given.p.degree(t));
    for (const symmetry& s : symmetries) {
      SCOPED_TRACE(s.name);
      const element q = s.image(given.p);
      const auto other = factorizations(q, t, {.factors = given.kind});
      expect_same_size(set, other);
      for (const factorization& f : first_results(other)) EXPECT_TRUE(multiplies_back(f, q));
      if (other.status() == status::partial) continue;
      for (const factor_list& member : known) {
        EXPECT_TRUE(holds(other, s.factors_of_image(leading, member)))
            << testing::PrintToString(member);
      }
    }
    return reported_as_partial(set, given.p);
  }

  static bool check_zeros(const specimen& given, const std::vector<symmetry>& symmetries) {
    const auto set = zeros(given.p, t);
    std::vector<element> known;
    if (!given.planted.empty()) {
      known.push_back(t - given.planted.back());
      EXPECT_TRUE(set.status() == status::partial || holds(set, known.back()));
    }
    for (const zero& z : first_results(set)) {
      EXPECT_TRUE(is_zero_of(z, given.p, side::right));
      const zero member = z.sample();
      if (member.definitions().nops() == 0 && is_rational(member.value()))
        known.push_back(member.value());
    }
    for (const symmetry& s : symmetries) {
      SCOPED_TRACE(s.name);
      const element q = s.image(given.p);
      const side where = s.reverses ? side::left : side::right;
      const auto other = zeros(q, t, where);
      expect_same_size(set, other);
      for (const zero& z : first_results(other)) EXPECT_TRUE(is_zero_of(z, q, where));
      if (other.status() == status::partial) continue;
      for (const element& h : known) EXPECT_TRUE(holds(other, s.zero_of_image(h))) << h;
    }
    return reported_as_partial(set, given.p);
  }

 private:
  static bool is_clifford() { return GetParam().starts_with("Cl"); }
  static bool is_dual() { return GetParam().starts_with("D"); }

  factor_list factors(int count, bool real_norms) {
    if (is_dual()) return dual_factors(draw_, count, real_norms);
    if (!is_clifford()) return coinciding_factors(draw_, count);
    const auto next = [&] {
      const element h = spinor(draw_);
      return real_norms ? t - h
                        : t - h -
                              draw_.home.unit(
                                  draw_.integer(0, static_cast<int>(draw_.home.dimension()) - 1));
    };
    factor_list all{next()};
    while (static_cast<int>(all.size()) < count)
      all.push_back(draw_.integer(0, 5) == 0 ? conjugate(all.back()) : next());
    return all;
  }

  element disturbed(const element& p) {
    if (is_clifford()) return p + 1;
    const element change = draw_.constant(1);
    return p + (is_dual() && draw_.integer(0, 1) == 0 ? draw_.home.unit("eps") * change : change);
  }

  /// With a real norm.
  element invertible() {
    for (;;) {
      element x = factors(1, true)[0].subs(t == 2);
      if (is_invertible(x) && !x.is_real()) return x;
    }
  }

  draws draw_{GetParam(), 41};
};

TEST_P(campaign, answers_agree_under_symmetries) {
  const long total = rounds(usual_rounds);
  long partial_factorizations = 0;
  long partial_zeros = 0;
  for (long round = 0; round < total; ++round) {
    const specimen given = next_specimen();
    const std::vector<symmetry> symmetries = next_symmetries();
    SCOPED_TRACE(text(given.p));
    const long before = partial_factorizations + partial_zeros;
    EXPECT_NO_THROW(partial_factorizations += check_factorizations(given, symmetries) ? 1 : 0);
    EXPECT_NO_THROW(partial_zeros += check_zeros(given, symmetries) ? 1 : 0);
    EXPECT_TRUE(given.p.degree(t) > 2 || partial_factorizations + partial_zeros == before);
  }
  std::cout << GetParam() << ": " << total << " polynomials; partial factorizations "
            << partial_factorizations << ", partial zeros " << partial_zeros << '\n';
  EXPECT_LT(100 * partial_factorizations, total);
  EXPECT_LT(100 * partial_zeros, total);
}

INSTANTIATE_TEST_SUITE_P(algebras, campaign,
                         testing::Values("H", "S", "nectarines", "conectarines", "Q(-2,-3)",
                                         "Q(2,-3)", "DH", "DS", "Cl+(3,0,1)", "Cl+(4,0,0)",
                                         "Cl+(4,1,0)", "Cl(2,1,0)", "Cl(2,0,1)", "Cl(3,0,0)",
                                         "Cl+(2,2,0)", "Cl+(2,1,1)", "Cl(1,1,1)"));

}  // namespace
}  // namespace skewfactor::test
