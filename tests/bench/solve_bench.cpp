#include <benchmark/benchmark.h>
#include <skewfactor/skewfactor.h>

#include <random>
#include <sstream>

namespace {

using skewfactor::element;

const GiNaC::realsymbol t("t");

/// Monic, with integer coordinates from -9 to 9. Its norm is almost surely irreducible.
element random_polynomial(long degree) {
  std::mt19937 engine(1);
  element p(1);
  for (long n = 0; n < degree; ++n) {
    GiNaC::exvector coordinates(4);
    for (GiNaC::ex& c : coordinates) c = static_cast<long>(engine() % 19) - 9;
    p = p * t + element::from_coordinates(skewfactor::algebra(), coordinates);
  }
  return p;
}

void one_factorization(benchmark::State& state) {
  const element p = random_polynomial(state.range(0));
  while (state.KeepRunning()) std::ostringstream() << *skewfactor::factorizations(p, t).begin();
}
BENCHMARK(one_factorization)->Arg(10)->Unit(benchmark::kMillisecond);

void all_zeros(benchmark::State& state) {
  const element p = random_polynomial(state.range(0));
  while (state.KeepRunning()) {
    for (const skewfactor::zero& z : skewfactor::zeros(p, t)) std::ostringstream() << z;
  }
}
BENCHMARK(all_zeros)->Arg(10)->Unit(benchmark::kMillisecond);

void count_split_factorizations(benchmark::State& state) {
  const element p = skewfactor::polynomial_with_most_zeros(static_cast<int>(state.range(0)), t);
  while (state.KeepRunning()) {
    std::ostringstream count;
    count << skewfactor::factorizations(p, t).count().value();
    state.SetLabel(count.str());
  }
}
BENCHMARK(count_split_factorizations)->Arg(6)->Unit(benchmark::kMillisecond);

/// The whole case analysis, with its text.
void by_cases(benchmark::State& state, const char* text) {
  GiNaC::symtab symbols{{"t", t}};
  const element p = skewfactor::parse(text, skewfactor::algebra(), symbols);
  while (state.KeepRunning()) {
    const auto set = skewfactor::factorizations(p, t);
    for (const skewfactor::factorization& f : set) std::ostringstream() << f;
    state.SetLabel(std::to_string(set.unresolved().size()) + " unresolved");
  }
}
BENCHMARK_CAPTURE(by_cases, axes, "(t-a-b*i)*(t-c-d*j)*(t-e-f*k)")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(by_cases, planes, "(t-a*i-b*j)*(t-c*j-d*k)*(t-e*k-f*i)")
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(by_cases, quadratic, "t^2+(b0+b1*i+b2*j+b3*k)*t+c0+c1*i+c2*j+c3*k")
    ->Unit(benchmark::kMillisecond);

}  // namespace
