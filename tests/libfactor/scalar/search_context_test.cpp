#include "libfactor/scalar/search_context.h"

#include <gtest/gtest.h>

#include "libfactor/formula/approximator.h"
#include "libfactor/regions/region_observer.h"

namespace skewfactor::core {
namespace {

class contexts : public testing::Test {
 protected:
  const ring_pointer ring = std::make_shared<symbol_ring>(GiNaC::exvector{GiNaC::symbol("a")});
  const scalar a = scalar(fraction::atom(ring, 0));
  const exact_element i = exact_element::unit(algebra_table::named("H"), 1);
  const std::shared_ptr<region_observer> watcher =
      std::make_shared<region_observer>(region(ring, nullptr));
  const search_context ctx = search_context(watcher);
};

TEST_F(contexts, a_decision_about_symbols_without_a_context_throws) {
  const real_polynomial p({a, 1});
  EXPECT_THROW(scalar(1) / a, std::logic_error);
  EXPECT_THROW(pow(a, -1), std::logic_error);
  EXPECT_THROW(inverse(a * i), std::logic_error);
  EXPECT_THROW(inverse(formula(a), {}), std::logic_error);
  EXPECT_THROW(monic(a * p), std::logic_error);
  EXPECT_THROW(gcd(p, real_polynomial({0, 1})), std::logic_error);
  EXPECT_THROW(solve_linear({{a}}, {1}, {}), std::logic_error);
  EXPECT_THROW(approximator().proves_nonzero(a, {}), std::logic_error);
  EXPECT_THROW(sign(a), undecided);
}

TEST_F(contexts, a_division_is_reported_to_its_own_context) {
  EXPECT_TRUE(inverse(a + 1, theorem::generic_values) * (a + 1) == 1);
  EXPECT_TRUE(watcher->reliances().empty());
  inverse(a * (a - 1), ctx);
  inverse(formula((a - 2) * i), ctx);
  const std::vector<scalar_vector> found = watcher->reliances();
  EXPECT_EQ(found.size(), 3U);
  for (const scalar& x : {a, a - 1, a - 2})
    EXPECT_EQ(std::count(found.begin(), found.end(), scalar_vector{x}), 1);
}

TEST_F(contexts, a_formula_that_cannot_be_reported_needs_a_theorem) {
  const formula root = sqrt(formula(a));
  EXPECT_THROW(inverse(root, ctx), std::logic_error);
  EXPECT_NO_THROW(inverse(root, theorem::known_nonzero));
}

TEST_F(contexts, signs_come_from_the_region_and_never_from_a_theorem) {
  EXPECT_EQ(sign(a * a + 1, ctx), 1);
  EXPECT_THROW(sign(a, ctx), sign_varies);
  EXPECT_THROW(sign(a * a + 1, theorem::generic_values), undecided);
}

}  // namespace
}  // namespace skewfactor::core
