// Answers on whole elements, against the search on numbers.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using GiNaC::lst;

bool is_unresolved_at(const std::vector<lst>& cases, const lst& values) {
  return std::any_of(cases.begin(), cases.end(), [&](const lst& relations) {
    return std::all_of(relations.begin(), relations.end(), [&](const GiNaC::ex& r) {
      return static_cast<bool>(GiNaC::ex_to<GiNaC::relational>(r.subs(values)));
    });
  });
}

std::vector<element> member_of(const factorization& f) { return f.sample().factors(); }
element member_of(const zero& z) { return z.sample().value(); }

/// Each result is taken to the values by itself, so no new search stands in for it.
template <class Search>
void expect_agreement(const Search& search, const element& p, const std::vector<lst>& samples,
                      side where = side::right) {
  const auto general = search(p);
  const auto all = listed(general);
  for (const lst& values : samples) {
    SCOPED_TRACE(text(p) + " at " + text(GiNaC::ex(values)));
    if (is_unresolved_at(general.unresolved(), values)) continue;
    const element q = p.subs(values);
    const auto wanted = search(q);
    auto found = decltype(listed(general))();
    for (const auto& result : all) {
      const auto there = result.subs(values);
      if (there && there->dimension() >= 0) found.push_back(*there);
    }
    if (wanted.count()) {
      EXPECT_EQ(GiNaC::numeric(found.size()), *wanted.count());
    }
    for (const auto& result : found) {
      if constexpr (std::is_same_v<decltype(result), const zero&>) {
        EXPECT_TRUE(is_zero_of(result, q, where));
      } else {
        EXPECT_TRUE(multiplies_back(result, q));
      }
    }
    for (const auto& result : wanted) {
      if (result.parameters().nops() == 0) continue;
      const auto member = member_of(result);
      EXPECT_TRUE(std::any_of(found.begin(), found.end(),
                              [&](const auto& r) { return r.contains(member); }));
    }
  }
}

const auto all_factors = [](const element& p) { return factorizations(p, t); };
const auto all_zeros = [](const element& p) { return zeros(p, t); };

/// Small coordinates make classes meet. Every third pair is made of conjugates, or of opposites.
std::vector<lst> pairs_for(const element& a, const element& b, long count) {
  draws draw(a.algebra().name(), 13);
  std::vector<lst> all;
  for (long n = 0; n < rounds(count); ++n) {
    const element x = draw.constant(1);
    const element y = n % 3 > 0 ? draw.constant(1) : n % 2 == 0 ? conjugate(x) : -x;
    all.push_back({equation(a, x), equation(b, y)});
  }
  for (const auto& [x, y] : {std::pair(0, 0), {0, 1}, {0, -1}, {2, 2}})
    all.push_back({equation(a, x), equation(b, y)});
  return all;
}

TEST(whole, the_general_forms_hold_at_special_values) {
  for (const char* name : {"H", "S"}) {
    const element a = element_symbol("A", algebra(name));
    const element b = element_symbol("B", algebra(name));
    const std::vector<lst> samples = pairs_for(a, b, 12);
    expect_agreement(all_zeros, a * t + b, samples);
    expect_agreement(all_factors, (t - a) * (t - b), samples);
    expect_agreement(all_zeros, (t - a) * (t - b), samples);
    expect_agreement(all_zeros, t * t + a * t + b, samples);
    expect_agreement(all_zeros, t * t - b, samples);
    expect_agreement(all_zeros, t * t * t - b, samples);
  }
}

TEST(whole, left_zeros_are_written_in_the_coefficients) {
  for (const char* name : {"H", "S"}) {
    const element a = element_symbol("A", algebra(name));
    const element b = element_symbol("B", algebra(name));
    const auto left = [](const element& p) { return zeros(p, t, side::left); };
    for (const element& p : {(t - a) * (t - b), a * t + b, t * t + a * t + b})
      expect_agreement(left, p, pairs_for(a, b, 6), side::left);
  }
  EXPECT_TRUE(
      mentions(run({"zeros", "--side", "left", "--elements", "A,B", "A*t+B"}).out, "-B*A^(-1)"));
}

TEST(whole, three_factors_hold_where_classes_meet) {
  const element a = element_symbol("A");
  const element b = element_symbol("B");
  expect_agreement(all_factors, (t - a) * read("t-i") * (t - b), pairs_for(a, b, 12));
}

TEST(whole, a_quadratic_factor_is_split_first) {
  const element a = element_symbol("A");
  const element b = element_symbol("B");
  const element p = (t - a) * (t * t + b * t + 1);
  EXPECT_TRUE(factorizations(p, t).unresolved().empty());
  std::vector<lst> samples;
  for (const auto& [x, y] :
       {std::pair("j", "0"), {"2*j", "3/2*i"}, {"1+k", "5/2"}, {"1", "-2"}, {"-2*i", "3/2*i"}})
    samples.push_back({equation(a, read(x)), equation(b, read(y))});
  expect_agreement(all_factors, p, samples);
  expect_agreement(all_zeros, p, samples);
}

TEST(whole, two_rotations_hold_where_the_axes_are_parallel) {
  std::vector<lst> samples;
  for (const int a : {-1, 0, 1, 2}) {
    for (const int b : {0, 1}) {
      for (const int d : {0, 3})
        samples.push_back({symbol("a") == a, symbol("b") == b, symbol("c") == 0, symbol("d") == d});
    }
  }
  expect_agreement(all_factors, dual("(t-c-i)*(t-(1+eps*d*k)*(a*i+b*j))"), samples);
}

TEST(whole, answers_are_short_and_resolved) {
  struct sized {
    std::vector<std::string> words;
    std::size_t most;
  };
  for (const auto& [words, most] :
       std::vector<sized>{{{"zeros", "--algebra", "S", "t-(p+q*i+r*j+s*k)"}, 100},
                          {{"zeros", "--algebra", "S", "--elements", "P,Q", "P*t+Q"}, 1000},
                          {{"zeros", "--algebra", "S", "--elements", "P,Q", "t^2+P*t+Q"}, 6000},
                          {{"factor", "--elements", "P,Q", "t^2-(P+Q)*t+P*Q"}, 450},
                          {{"factor", "(t-p-q*i-r*j-s*k)*(t-a-b*i-c*j-d*k)"}, 900},
                          {{"factor", "(t-p*i-q*j-r*k)*(t-a*i-b*j-c*k)*(t-x*i-y*j-z*k)"}, 6000},
                          {{"factor", "--algebra", "DH", "--assume", "p!=0",
                            "(t^2+1-eps*(p*t*k+(q*t+r)*i))*(t-i)"},
                           600},
                          {{"zeros", "--elements", "W", "t^4-W"}, 1200}}) {
    std::vector<std::string> asked = words;
    asked.emplace_back("--all");
    const std::string printed = run(asked).out;
    EXPECT_TRUE(mentions(printed, " over "));
    EXPECT_LE(printed.size(), most) << printed;
    EXPECT_FALSE(mentions(printed, "unresolved") || mentions(printed, "partial")) << printed;
  }
}

TEST(whole, assumptions_remove_cases) {
  EXPECT_EQ(run({"zeros", "--elements", "A,B", "--assume", "A!=0", "A*t+B"}).out,
            "1 right zero over H\nin the elements A, B\n-A^(-1)*B    # isolated\n");
  const std::string twisted =
      run({"factor", "--assume", "0<x<Pi", "(t-i)*(t-cos(x)*i-sin(x)*j)"}).out;
  EXPECT_TRUE(twisted.starts_with("1 factorization over H")) << twisted;
}

TEST(whole, input_that_is_too_large_is_partial) {
  element p(algebra(), 1);
  for (const char* name : {"A", "B", "C", "D", "E", "F", "G", "H"})
    p = p * (t - element_symbol(name));
  const auto set = factorizations(p, t);
  EXPECT_EQ(set.status(), status::partial);
  EXPECT_TRUE(mentions(set.reason(), "limit of 50000 terms"));
}

}  // namespace
}  // namespace skewfactor::test
