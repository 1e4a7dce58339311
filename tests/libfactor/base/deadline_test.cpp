// No test here depends on speed: the work either has no time at all, or would take years.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using namespace std::chrono_literals;

TEST(deadline, stops_every_kind_of_search) {
  const std::vector<element> inputs{read("(t-i)*(t-2*j)"), read("t^5+i*t+j"), read("t^2+a*i+j"),
                                    read("t^2+1+eps*(i*t+j)", "DH"),
                                    read("(t-e1)*(t-e23)", "Cl(3,0,0)")};
  for (const element& p : inputs) {
    {
      const deadline now(0s);
      const deadline later(1h);
      EXPECT_THROW(factorizations(p, t).begin(), timed_out);
      EXPECT_THROW(zeros(p, t).begin(), timed_out);
    }
    const deadline generous(std::chrono::duration<double>::max());
    EXPECT_FALSE(factorizations(p, t).empty()) << p;
  }
}

TEST(deadline, ends_a_loop_over_the_operands_of_a_set_with_an_error) {
  const GiNaC::ex set = to_ex(factorizations(polynomial_with_most_zeros(3, t), t));
  const deadline now(0s);
  EXPECT_THROW(std::for_each(set.begin(), set.end(), [](const GiNaC::ex&) {}), timed_out);
}

TEST(deadline, keeps_earlier_results_and_closes_the_set) {
  const element p = polynomial_with_most_zeros(20, t);
  const auto set = factorizations(p, t);
  const factorization first = *set.begin();
  {
    const deadline soon(300ms);
    EXPECT_THROW(set.count(), timed_out);
  }
  EXPECT_TRUE(first.verify(p));
  EXPECT_TRUE(mentions(message_of<timed_out>([&] { set.begin(); }), "ask the question again"));
}

}  // namespace
}  // namespace skewfactor::test
