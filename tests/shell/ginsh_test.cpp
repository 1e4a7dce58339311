// The module in Debian's own ginsh. GiNaC's hash order changes from process to process.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

const std::string units = "i=quat(0,1,0,0): j=quat(0,0,1,0): k=i*j:\n";

TEST(ginsh, products_are_right_in_every_process) {
  const std::string script =
      units +
      "(t-i)*(t-j); (t-j)*(t-i); (1+i)*(a-j)-a; (t+i)^2*j; j/i; i^(-1)*j; -i*j;\n"
      "expand((a+b)*(i+a)*(j+b)-(a+b)*(k+b*i+a*j)); evalm([[i,1]]*[[j],[a]]);\n"
      "F=factorizations((t-i)*(t-2*j),t): op(op(F,0),0)*op(op(F,0),1); nops(F);\n";
  for (int n = 0; n < 100; ++n) {
    const program_run result = run({"ginsh"}, script);
    ASSERT_EQ(result.err, "");
    ASSERT_EQ(
        result.out,
        "t^2 - t*i - t*j + k\nt^2 - t*i - t*j - k\na*i - j - k\n(t^2 - 1)*j + 2*t*k\nk\n-k\n-k\n"
        "a^2*b + a*b^2\n[[a + k]]\nt^2 - t*i - 2*t*j + 2*k\n2\n");
  }
}

TEST(ginsh, refuses_a_product_whose_order_is_lost) {
  EXPECT_TRUE(mentions(run({"ginsh"}, units + "subs(a*b,{a==i,b==j});\n").err, "order"));
  EXPECT_TRUE(mentions(run({"ginsh"}, units + "i*splitquat(0,0,1,0);\n").err, "two algebras"));
}

TEST(ginsh, solves_and_stays_ginsh) {
  const program_run result = run(
      {"ginsh"}, units +
                     "zeros(t^2+1,t); status(%); dualquat(1,0,0,0,0,1,0,0)^2; blade(3,0,1,21);\n"
                     "normal((x^2-1)/(x-1)-x); 2/3-1;\n");
  EXPECT_TRUE(result.out.starts_with("infinitely many right zeros over H\n"));
  EXPECT_TRUE(result.out.ends_with("\ninfinite\n1 + 2*eps*i\n-e12\n1\n-1/3\n")) << result.out;
}

}  // namespace

}  // namespace skewfactor::test
