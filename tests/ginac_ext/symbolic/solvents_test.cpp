#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

std::string shell_output(const std::string& script) {
  const program_run done = run({}, script);
  EXPECT_EQ(done.status, 0) << script << done.err;
  return done.out;
}

TEST(solvents, products_of_elements_are_those_of_matrices) {
  const auto [i, j, k] = quaternion_units();
  const std::vector<std::pair<GiNaC::matrix, std::string>> cases{
      {{{1, 2, 0}, {0, 3, t}, {5, 0, -1}}, "M(3,R)"},
      {{{GiNaC::I * t, 2}, {1 - GiNaC::I, 0}}, "M(2,C)"},
      {{{7}}, "M(1,R)"}};
  for (const auto& [m, name] : cases) {
    EXPECT_EQ(matrix_algebra(m).name(), name);
    const element x = from_matrix(m, matrix_algebra(m));
    const element y = from_matrix(m.transpose(), matrix_algebra(m));
    EXPECT_TRUE(GiNaC::ex(to_matrix(x * y).sub(m.mul(m.transpose()))).expand().is_zero_matrix());
  }
  const GiNaC::matrix q{{i, j}, {0, k}};
  EXPECT_EQ(text(pow(from_matrix(q, matrix_algebra(q)), 2)), "[[-1, i + k], [0, -1]]");
}

TEST(solvents, a_planted_one_is_found_at_each_size) {
  draws draw("H", 3);
  for (const auto& [size, parts] : {std::pair(3U, 1), {5, 1}, {3, 2}, {2, 4}, {3, 4}}) {
    const auto next = [&, size = size, parts = parts] {
      GiNaC::matrix m(size, size);
      for (unsigned n = 0; n < size * size; ++n) {
        const element x = draw.constant(2);
        m(n / size, n % size) =
            parts == 4 ? GiNaC::ex(x)
                       : x.coordinates()[0] + (parts - 1) * GiNaC::I * x.coordinates()[1];
      }
      return from_matrix(m, matrix_algebra(m));
    };
    const element left = next();
    const element right = next();
    const GiNaC::matrix p = to_matrix((t - left) * (t - right));
    EXPECT_EQ(solvents(p, t).status(), status::finite) << size;
    EXPECT_TRUE(holds(solvents(p, t), right)) << size;
    EXPECT_TRUE(holds(solvents(p, t, side::left), left)) << size;
  }
}

TEST(solvents, print_as_matrices) {
  EXPECT_EQ(shell_output("solvents(X^2 == [[2*I, 1], [0, -1]])[3];"),
            "[[1 + I, 1], [0, -I]]    # isolated\n");
  EXPECT_EQ(shell_output("A = [[4,1,0],[0,9,1],[0,0,1]]: S = solvents(X^2 == A): count(S); "
                         "is(to_matrix(S[5])^2 == A);"),
            "8\n1\n");
  EXPECT_EQ(shell_output("solvents(X*[[i,0],[j,1]] == [[k,1],[0,-1]])[0];"),
            "[[-j - k, 1], [k, -1]]    # isolated\n");
  EXPECT_TRUE(mentions(shell_output("solvents(X^2 == [[0,1,0],[0,0,1],[0,0,0]]);"),
                       "no right zero over M(3,R)"));
}

TEST(solvents, survive_pasting_and_archives) {
  const scratch_folder folder;
  for (const std::string question : {"X^2 == [[1,0,0],[0,1,0],[0,0,4]]", "X^2 + X == [[I,1],[2,0]]",
                                     "X^2 + [[i,0],[j,1]]*X == [[k,1],[0,-1]]"}) {
    const std::string start = "S = solvents(" + question + "): ";
    const std::string digits = shell_output(start + "to_matrix(evalf(sample(S[1])));");
    EXPECT_EQ(
        shell_output(start +
                     "save(S, \"s.gar\"): T = load(\"s.gar\"): to_matrix(evalf(sample(T[1])));"),
        digits);
    EXPECT_TRUE(
        shell_output("T = " + shell_output(start + "S;") + "\nto_matrix(evalf(sample(T[1])));")
            .ends_with(digits))
        << question;
  }
}

TEST(solvents, are_matrices_in_sympy) {
  if (lacks({"/usr/bin/python3", "-c", "import sympy"})) GTEST_SKIP();
  const std::string entries = "[[1,1,0],[0,2,1],[1,0,3]]";
  for (const auto& [left, in_sympy] : {std::pair("X^2+X", "X*X + X"), {"X^2", "X*X"}}) {
    const std::string module =
        shell_output("print_sympy(solvents(" + std::string(left) + " == " + entries + "));");
    const std::string check = "X = entries(results[0]['zero'], 30)\nprint((" +
                              std::string(in_sympy) + " - sp.Matrix(" + entries +
                              ")).norm() < 1e-20)\n";
    EXPECT_EQ(run_program("/usr/bin/python3", {"-"}, module + check).out, "True\n") << left;
  }
}

TEST(solvents, add_numbers_as_unit_matrices_in_mathematica) {
  EXPECT_TRUE(
      mentions(shell_output("print_mathematica(solvents(X^2 == [[1,1,0],[0,2,1],[1,0,3]]));"),
               "*IdentityMatrix[3] + "));
  EXPECT_TRUE(
      mentions(shell_output("print_mathematica(solvents(X^2 == [[1,0,0],[0,1,0],[0,0,1]]));"),
               "Det[g1] != 0"));
}

TEST(solvents, refuse_what_is_no_matrix_of_theirs) {
  for (const auto& [call, words] : {std::pair("solvents(t*[[1,2,3],[4,5,6]]);", "square"),
                                    {"solvents(X^2 == [[I,0],[0,j]]);", "both I and quaternions"},
                                    {"algebra(S): solvents(X^2 == [[1,0],[0,j]]);", "not in S"}}) {
    EXPECT_TRUE(mentions(run({"-e", call}).err, words));
  }
  EXPECT_THROW(solvents(GiNaC::ex_to<GiNaC::matrix>(GiNaC::unit_matrix(17)), t), limit_error);
}

}  // namespace
}  // namespace skewfactor::test
