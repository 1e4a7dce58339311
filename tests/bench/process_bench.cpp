// The whole program, with its output thrown away.
#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sstream>

#include "tests/bench/inputs.h"

namespace skewfactor::bench {
namespace {

void time_program(benchmark::State& state, std::vector<std::string> words) {
  words.insert(words.begin(), SKEWFACTOR_PROGRAM);
  std::vector<char*> argv(words.size() + 1);
  for (std::size_t n = 0; n < words.size(); ++n) argv[n] = words[n].data();
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  while (state.KeepRunning()) {
    pid_t child = 0;
    int status = 1;
    rusage usage{};
    if (posix_spawn(&child, argv[0], &actions, nullptr, argv.data(), environ) == 0)
      wait4(child, &status, 0, &usage);
    if (status != 0) state.SkipWithError("the program failed");
    // Linux starts a child's peak at its parent's, so this is a bound.
    state.counters["peak_MiB"] = static_cast<double>(usage.ru_maxrss) / 1024;
  }
  posix_spawn_file_actions_destroy(&actions);
}

void process_start(benchmark::State& state) { time_program(state, {"factor", "t-i"}); }
BENCHMARK(process_start)->UseRealTime()->Unit(benchmark::kMillisecond);

void process_all(benchmark::State& state) {
  std::ostringstream text;
  text << product_of(random_rotations(state.range(0)));
  time_program(state, {"factor", "--all", "--json", "--", text.str()});
}
BENCHMARK(process_all)->Arg(7)->Arg(9)->UseRealTime()->Unit(benchmark::kMillisecond);

struct closed_form_case {
  const char* name;
  std::vector<std::string> words;
};

/// `(x0+x1*i+x2*j+x3*k)`, or its vector part alone.
std::string general(const std::string& x, bool has_scalar = true) {
  return "(" + (has_scalar ? x + "0+" : "") + x + "1*i+" + x + "2*j+" + x + "3*k)";
}

std::string general_factors(const std::string& letters, bool have_scalars = true) {
  std::string product = "1";
  for (const char x : letters) product += "*(t-" + general({x}, have_scalars) + ")";
  return product;
}

/// About the axis x through the point p.
std::string general_rotation(const std::string& x, const std::string& p) {
  const std::string axis = general(x, false);
  const std::string point = general(p, false);
  return "(t-" + general(x) + "-eps*(" + axis + "*" + point + "-" + point + "*" + axis + ")/2)";
}

const std::vector<closed_form_case> closed_form_cases{
    {"linear factor, S", {"zeros", "--algebra", "S", general_factors("a")}},
    {"linear equation, S", {"zeros", "--algebra", "S", general("a") + "*t+" + general("b")}},
    {"two factors", {"factor", general_factors("ab")}},
    {"two factors by name", {"factor", "--elements", "A,B", "(t-A)*(t-B)"}},
    {"quadratic, S", {"zeros", "--algebra", "S", "--elements", "B,C", "t^2+B*t+C"}},
    {"two rotations",
     {"factor", "--algebra", "DH", general_rotation("a", "p") + "*" + general_rotation("b", "q")}},
    {"three axes", {"factor", general_factors("abc", false)}},
    {"four coordinate axes", {"factor", "(t-a*i)*(t-b*j)*(t-c*k)*(t-d*i)"}},
    {"Bennett",
     {"factor", "--algebra", "DH", "--assume", "0<w<Pi", "--assume", "r>0",
      "(t-i)*(t-r*(1+eps*d*k)*(cos(w)*i+sin(w)*j))"}},
    {"Darboux",
     {"factor", "--algebra", "DH", "--assume", "a!=0", "(t^2+1-eps*(a*t*j+(b*t+c)*k))*(t-k)"}},
    {"square root, S", {"factor", "--algebra", "S", "t^2+a*i+b*j"}},
    {"cube roots of a symbol", {"zeros", "t^3-q"}},
    {"general cube roots", {"zeros", "t^3-" + general("a")}},
    {"cube roots", {"zeros", "t^3-(1+i+j+k)"}},
    {"fifth roots", {"zeros", "t^5-i"}},
    {"quadratic in t^3", {"zeros", "(t^3-i)*(t^3-2*j)"}},
    {"Pi", {"zeros", "t^2+Pi*i*t+j+1"}},
    {"cofactor, S",
     {"factor", "--algebra", "S", "--cofactor", "real", "--limit", "3", "t^3-i*t^2+k*t-j"}},
    {"charts of a sphere", {"zeros", "--parametrize", "t^2+6"}},
    {"charts of lines", {"factor", "--algebra", "DH", "--parametrize", "t^2+1"}},
    {"five factors", {"factor", general_factors("abcdf")}},
    {"five factors by name",
     {"factor", "--elements", "A,B,C,D,E", "(t-A)*(t-B)*(t-C)*(t-D)*(t-E)"}},
    {"five factors by name, S",
     {"factor", "--algebra", "S", "--elements", "A,B,C,D,E", "(t-A)*(t-B)*(t-C)*(t-D)*(t-E)"}},
    {"five factors by name, DH",
     {"factor", "--algebra", "DH", "--elements", "A,B,C,D,E", "(t-A)*(t-B)*(t-C)*(t-D)*(t-E)"}}};

void closed_form(benchmark::State& state) {
  auto [name, words] = closed_form_cases.at(state.range(0));
  if (std::find(words.begin(), words.end(), "--limit") == words.end()) words.emplace_back("--all");
  state.SetLabel(name);
  time_program(state, words);
}
BENCHMARK(closed_form)
    ->DenseRange(0, static_cast<long>(closed_form_cases.size()) - 1)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

const std::vector<closed_form_case> complete_cases{
    {"70 zeros, Cl(2,2,0)",
     {"zeros", "--all", "--algebra", "Cl(2,2,0)", "t^2+(e1+2*e24+e123)*t-5+e2+e34+3*e14"}},
    {"square roots, Cl(3,0,0)", {"zeros", "--all", "--algebra", "Cl(3,0,0)", "t^2-2-e1+e12-3*e23"}},
    {"a spinor with a real factor",
     {"factor", "--all", "--algebra", "Cl+(4,1,0)", "(t-1)*(t^2-e45)"}},
    {"three opposite pairs, DH", {"factor", "--all", "--algebra", "DH", "(t^2+1)^3"}},
    {"count, Cl(4,4,0)",
     {"zeros", "--count", "--algebra", "Cl(4,4,0)",
      "t^2+(e1+2*e245+e123+e78-e3467)*t-5+e2+e34+3*e148+e56+2*e2678"}}};

void by_subspaces(benchmark::State& state) {
  const auto& [name, words] = complete_cases.at(state.range(0));
  state.SetLabel(name);
  time_program(state, words);
}
BENCHMARK(by_subspaces)
    ->DenseRange(0, static_cast<long>(complete_cases.size()) - 1)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace skewfactor::bench
