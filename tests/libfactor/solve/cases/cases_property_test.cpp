// An answer with symbols, at values of them, is the answer for those values.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using GiNaC::lst;

bool has_member(const factorization& family, const factorization& member) {
  return family.contains(member);
}
bool has_member(const zero& family, const zero& member) {
  return family.contains(member.expanded().value());
}

/// The results with symbols, where they hold at these values. `subs` of the set would not do, since
/// it may search anew.
template <class Result>
std::vector<Result> results_at(const result_set<Result>& set, const lst& at) {
  std::vector<Result> all;
  for (const Result& r : set) {
    if (const std::optional<Result> there = r.subs(at)) all.push_back(*there);
  }
  return all;
}

template <class Result>
bool is_unresolved(const result_set<Result>& set, const lst& at) {
  const auto is_met = [&](const GiNaC::ex& relation) {
    try {
      return static_cast<bool>(GiNaC::ex_to<GiNaC::relational>(relation.subs(at)));
    } catch (const GiNaC::pole_error&) {
      return false;
    }
  };
  const std::vector<lst> open = set.unresolved();
  return std::any_of(open.begin(), open.end(), [&](const lst& relations) {
    return std::all_of(relations.begin(), relations.end(), is_met);
  });
}

/// Has each result a member among the others? Values that agree to 150 digits in a field that is
/// too large for a proof count as equal.
template <class Result>
testing::AssertionResult are_among(const std::vector<Result>& results,
                                   const std::vector<Result>& others) {
  for (const Result& family : results) {
    const Result member = family.sample();
    const auto holds_it = [&](const Result& other) {
      try {
        return has_member(other, member);
      } catch (const undecided&) {
        return true;
      }
    };
    if (std::none_of(others.begin(), others.end(), holds_it))
      return testing::AssertionFailure() << "misses " << member;
  }
  return testing::AssertionSuccess();
}

/// Tells whether the answer with symbols claims to be whole at these values.
template <class Result>
bool expect_the_same(const result_set<Result>& with_symbols, const lst& at,
                     const result_set<Result>& searched) {
  const std::vector<Result> there = results_at(with_symbols, at);
  EXPECT_TRUE(are_among(there, listed(searched)));
  EXPECT_EQ(with_symbols.subs(at).status(), searched.status());
  if (is_unresolved(with_symbols, at)) return false;
  EXPECT_TRUE(are_among(listed(searched), there));
  if (searched.status() == status::finite) {
    EXPECT_EQ(searched.count(), static_cast<long>(there.size()));
  }
  return true;
}

class substitution : public testing::TestWithParam<std::string> {
 protected:
  draws draw{GetParam(), 23};
  const GiNaC::symbol& a = symbol("a");
  const GiNaC::symbol& b = symbol("b");

  GiNaC::ex coefficient() {
    const std::array<GiNaC::ex, 7> all{a, a, b, b, 1, -1, 2};
    return all.at(draw.integer(0, 6));
  }

  element linear_factor() {
    const int axis = draw.integer(1, 3);
    element h = coefficient() * draw.home.unit(axis);
    if (draw.integer(0, 2) == 0) h += coefficient();
    if (draw.home.dimension() == 8) h += coefficient() * draw.home.unit(5 + axis % 3);
    return t - h;
  }

  element polynomial(int round) {
    const element first = linear_factor();
    if (round % 4 == 3) return first * (t * t + coefficient());
    return round % 4 == 2 && GetParam() == "H" ? first * linear_factor() * linear_factor()
                                               : first * linear_factor();
  }

  /// Zero, equal and opposite values are the interesting ones.
  std::vector<lst> values() {
    const int n = draw.integer(1, 2);
    return {lst{a == 0, b == 0}, lst{a == 0, b == n},  lst{a == n, b == 0},
            lst{a == n, b == n}, lst{a == -n, b == n}, lst{a == 4, b == -9}};
  }
};

TEST_P(substitution, gives_the_factorizations_of_the_substituted_polynomial) {
  long whole = 0;
  for (int round = 0; round < rounds(8); ++round) {
    const element p = polynomial(round);
    const auto set = factorizations(p, t);
    EXPECT_NE(set.status(), status::partial) << p;
    for (const lst& at : values()) {
      SCOPED_TRACE(text(p) + " at " + text(at));
      whole += expect_the_same(set, at, factorizations(p.subs(at), t)) ? 1 : 0;
    }
  }
  EXPECT_GE(whole, 5 * rounds(8));
}

TEST_P(substitution, gives_the_zeros_of_the_substituted_polynomial) {
  long whole = 0;
  for (int round = 0; round < rounds(8); ++round) {
    const element p = polynomial(round);
    const side where = round % 3 == 0 ? side::left : side::right;
    const auto set = zeros(p, t, where);
    for (const lst& at : values()) {
      SCOPED_TRACE(text(p) + " at " + text(at));
      whole += expect_the_same(set, at, zeros(p.subs(at), t, where)) ? 1 : 0;
      for (const zero& z : results_at(set, at)) EXPECT_TRUE(is_zero_of(z, p.subs(at), where));
    }
  }
  EXPECT_GE(whole, 5 * rounds(8));
}

INSTANTIATE_TEST_SUITE_P(algebras, substitution, testing::Values("H", "S", "DH"));

TEST(quadratic_formula, agrees_with_the_search) {
  const element general = read("t^2+(b0+b1*i+b2*j+b3*k)*t+c0+c1*i+c2*j+c3*k");
  const auto all_zeros = quadratic_zeros(general, t);
  const auto all_factorizations = quadratic_factorizations(general, t);
  EXPECT_TRUE(all_zeros.unresolved().empty());
  EXPECT_EQ(listed(all_zeros).size(), 7U);

  // The first four are the examples of Farouki, Dospra and Sakkalis: generic, singular, double.
  std::vector<element> inputs =
      read_all({"t^2+j*t+k", "t^2+(-2+(j+k)/sqrt(2))*t+2+(j-k)/sqrt(2)", "t^2+(2+j)*t+1+j",
                "t^2+(2+j)*t+7/4+j+k", "t^2+2*t+5", "t^2+2*t+1", "t^2-3*t+2", "t^2+i",
                "(t-i)*(t-j)", "(t-i)*(t-2*i)"});
  draws draw("H", 3);
  for (int round = 0; round < rounds(12); ++round) {
    inputs.push_back(round % 2 == 0 ? draw.monic(2, 1) : product(draw.linear_factors(2, 1)));
  }
  for (const element& p : inputs) {
    lst at;
    for (int n = 0; n < 4; ++n) {
      at.append(symbol("b" + std::to_string(n)) == p.coeff(t, 1).coordinates()[n]);
      at.append(symbol("c" + std::to_string(n)) == p.coeff(t, 0).coordinates()[n]);
    }
    const auto searched = zeros(p, t);
    EXPECT_TRUE(expect_the_same(all_zeros, at, searched)) << p;
    EXPECT_TRUE(expect_the_same(all_factorizations, at, factorizations(p, t))) << p;
    for (const auto& set : {quadratic_zeros(p, t), all_zeros.subs(at)}) {
      EXPECT_EQ(set.status(), searched.status()) << p;
      EXPECT_EQ(set.count(), searched.count()) << p;
      for (const zero& z : set) EXPECT_TRUE(is_zero_of(z, p, side::right));
    }
    for (const auto& set : {quadratic_factorizations(p, t), all_factorizations.subs(at)}) {
      EXPECT_EQ(set.count(), factorizations(p, t).count()) << p;
      for (const factorization& f : set) EXPECT_TRUE(multiplies_back(f, p));
    }
  }
  EXPECT_TRUE(mentions(message_of([] { quadratic_zeros(read("t^3+i"), t); }), "degree 2"));
}

}  // namespace

}  // namespace skewfactor::test
