#include "libfactor/scalar/parametric_system.h"

#include <gtest/gtest.h>

namespace skewfactor::core {
namespace {

const real_polynomial one = real_polynomial::constant(1);
const real_polynomial u = real_polynomial::with_zero(0);

TEST(parametric_system, has_a_pole_where_a_pivot_vanishes) {
  // u*x = 1 and y + u*z = 1.
  const parametric_space space = solve_parametric({{u, {}, {}, one}, {{}, one, u, one}});
  EXPECT_EQ(space.exceptions, (polynomial_vector{one, u}));
  EXPECT_EQ(space.denominator, u);
  EXPECT_EQ(space.point, (polynomial_vector{one, u, {}}));
  EXPECT_EQ(space.free_unknowns, std::vector<std::size_t>{2});
  EXPECT_EQ(space.directions.at(0), (polynomial_vector{{}, -u, one}));
}

TEST(parametric_system, may_be_solvable_at_a_few_values_only) {
  const parametric_space space = solve_parametric({{one, u}, {u, one}});
  EXPECT_TRUE(space.point.empty());
  EXPECT_EQ(space.exceptions, polynomial_vector{u * u - one});
}

}  // namespace
}  // namespace skewfactor::core
