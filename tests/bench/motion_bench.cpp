// Motions with rational factors.
#include <benchmark/benchmark.h>

#include <algorithm>

#include "ginac_ext/symbolic/exact_bridge.h"
#include "tests/bench/inputs.h"

namespace skewfactor::bench {
namespace {

void sizes(benchmark::internal::Benchmark* runs) {
  for (const long degree : {2, 3, 12, 30, 48}) runs->Args({degree, 1});
  for (const long degree : {2, 12, 30}) runs->Args({degree, 20})->Args({degree, 200});
  runs->ArgNames({"degree", "digits"})->Unit(benchmark::kMicrosecond);
}

/// From the GiNaC expression to the first result. Small inputs vary, so they take turns.
void motion(benchmark::State& state) {
  std::vector<element> inputs;
  for (unsigned seed = 1; seed <= (state.range(0) * state.range(1) <= 12 ? 32 : 1); ++seed)
    inputs.push_back(product_of(random_rotations(state.range(0), state.range(1), seed)));
  for (std::size_t n = 0; state.KeepRunning(); ++n)
    benchmark::DoNotOptimize(*factorizations(inputs[n % inputs.size()], t).begin());
}
BENCHMARK(motion)->Apply(sizes);

/// The floor: the product of those factors, in the library's exact numbers.
void multiplied_back(benchmark::State& state) {
  const std::vector<element> factors = random_rotations(state.range(0), state.range(1));
  const exact_input exact({factors.begin(), factors.end()}, t);
  while (state.KeepRunning()) {
    core::polynomial p = exact[0];
    for (std::size_t n = 1; n < factors.size(); ++n) p = p * exact[n];
    benchmark::DoNotOptimize(p);
  }
}
BENCHMARK(multiplied_back)->Apply(sizes);

/// The norms in the opposite order, which gives the longest numbers.
void motion_reversed(benchmark::State& state) {
  const std::vector<element> factors = random_rotations(state.range(0));
  const element p = product_of(factors);
  factor_options wanted;
  for (const element& factor : factors) wanted.order.insert(wanted.order.begin(), norm(factor));
  while (state.KeepRunning()) benchmark::DoNotOptimize(*factorizations(p, t, wanted).begin());
}
BENCHMARK(motion_reversed)->Arg(2)->Arg(12)->Arg(30)->Arg(48)->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace skewfactor::bench
