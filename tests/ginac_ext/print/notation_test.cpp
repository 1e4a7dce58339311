// LaTeX is compiled by pdflatex, and SymPy is run by Python.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using words = std::vector<std::string>;

/// The algebra, the command and the polynomial.
const std::vector<words> inputs{{"H", "factor", "(2+i)*(t-i)*(t-1-2*j)"},
                                {"H", "factor", "t^3+i*t+j+1"},
                                {"H", "zeros", "t^2+i*t+j+2"},
                                {"H", "zeros", "t^2+(1+a*i)*t+lambda*j+b_1*i"},
                                {"H", "factor", "(t-cos(x)*i-sin(x)*j)*(t-Pi*k)"},
                                {"DH", "factor", "t^2+1-eps*(j*t-i)"},
                                {"S", "factor", "t^2+i+j"},
                                {"Q(-1/2,3)", "factor", "(t-i)*(t-1-k)"},
                                {"Cl(3,0,1)", "factor", "(t-e12)*(t-1-e13-e14)"}};

TEST(notation, latex_compiles) {
  if (lacks({"pdflatex", "--version"})) GTEST_SKIP() << "pdflatex is not installed";
  const scratch_folder folder;
  std::string body;
  for (const words& in : inputs) body += run({in[1], "--latex", "--algebra", in[0], in[2]}).out;
  body += run({"zeros", "--latex", "--digits", "5", "t-10^30*i"}).out +
          run({"factor", "--latex", "t^2+1+eps*(a*i*t+j)"}).out;
  for (const words& in : inputs)
    body += run({"factor", "--latex", "--explain", "--one", "--algebra", in[0], in[2]}).out;
  body += "$" + run({"-e", "print_latex({[[i, 1/2], [sqrt(a), -t^2]], abs(a) >= 2});"}).out + "$";
  EXPECT_TRUE(mentions(body, R"(\left(t - 1 - 2 \mathbf{j}\right))"));
  std::string document = run({"factor", "--latex", "--standalone", "t^2+1"}).out;
  document.insert(document.find("\\end{document}"), body);
  const program_run compiled = run_program(
      "pdflatex", {"-interaction=nonstopmode", "-halt-on-error", write_file("a.tex", document)});
  EXPECT_EQ(compiled.status, 0) << compiled.out;
}

TEST(notation, latex_rows_fit_the_page) {
  if (lacks({"pdflatex", "--version"})) GTEST_SKIP() << "pdflatex is not installed";
  const scratch_folder folder;
  int broken = 0;
  for (const words& in : std::vector<words>{
           {"H", "factor", "(t-1-2*i-3*j)*(t-7*j+5*k)*(t+11-13*i+k)*(t-2*i-9*k)*(t-4-j)"},
           {"H", "zeros", "t^9+(31*i-17*k)*t^7+123*j*t^4+(5+i)*t+77*j+1"},
           {"H", "factor", "(t-a*i-b*j)*(t-c*j-d*k)"},
           {"H", "zeros", "t^2+(a+b*i+e*k)*t+c*j+d*i+f"},
           {"H", "zeros", "t-7^200/11^150*i"},
           {"DH", "factor", "t^2+(i+eps*j)*t+j+2+3*eps*k"}}) {
    const std::string document =
        run({in[1], "--latex", "--standalone", "--limit", "3", "--algebra", in[0], in[2]}).out;
    const program_run compiled = run_program(
        "pdflatex", {"-interaction=nonstopmode", "-halt-on-error", write_file("a.tex", document)});
    EXPECT_EQ(compiled.status, 0) << compiled.out;
    broken += document.find("\\quad {}") != std::string::npos ? 1 : 0;
    EXPECT_EQ(compiled.out.find("Overfull \\hbox"), std::string::npos) << in[2] << compiled.out;
  }
  EXPECT_GE(broken, 4);
}

TEST(notation, latex_names_a_root_and_says_how_roots_are_counted) {
  const std::string latex = run({"zeros", "--latex", "--one", "t^5+t+3"}).out;
  EXPECT_TRUE(mentions(latex, R"(\operatorname{root}_{)"));
  EXPECT_TRUE(mentions(latex, R"(\left(t^{5} + t + 3\right))"));
  EXPECT_TRUE(mentions(latex, R"(\approx)"));
  EXPECT_TRUE(mentions(latex, "counted from 0"));
}

TEST(notation, a_reason_is_written_in_the_variable_and_the_notation) {
  const words asked{"factor", "--algebra", "S", "x^2+i+j"};
  EXPECT_TRUE(mentions(run(asked).out, "modulo x^2, the remainder i + j is"));
  EXPECT_TRUE(mentions(run({"factor", "--latex", "--algebra", "S", "x^2+i+j"}).out,
                       R"(modulo $x^{2}$, the remainder $\mathbf{i} + \mathbf{j}$ is)"));
}

TEST(notation, latex_reads_back) {
  for (const char* input :
       {"t^2-4/5*i*t+sqrt(2)*k", "(t-alpha*i)*(t-j/(a-1))", "2^(1/3)*t-cos(x)*i"}) {
    EXPECT_EQ(read(run({"-e", "print_latex(" + std::string(input) + ");"}).out), read(input));
  }
}

TEST(notation, sympy_multiplies_back) {
  if (lacks({"/usr/bin/python3", "-c", "import sympy"})) GTEST_SKIP() << "SymPy is not installed";
  const scratch_folder folder;
  // The polynomial comes in SymPy's syntax too. Symbols and parameters get the values 2, 3, ...
  std::string script = R"(
def check(source, polynomial):
    m = {}
    exec(source, m)
    sp, t, out = m["sp"], m["t"], m["multiply_out"]
    p = eval(polynomial, m)
    checked = 0
    for r in m["results"][:2]:
        free = sp.Tuple(p, *r["parameters"]).free_symbols - set(m["_units"]) - {t}
        at = {x: n + 2 for n, x in enumerate(sorted(free, key=str))}
        if "zero" in r:
            h = out(r["zero"].subs(at), 30)
            difference = sum(sp.diff(p, t, n).subs(t, 0).subs(at) / sp.factorial(n) * h**n for n in range(4))
        else:
            difference = (r["leading"] * sp.Mul(*r["factors"]) - p).subs(at).subs(t, 7)
        assert all(abs(c) < 1e-20 for c in out(difference, 30).as_coefficients_dict().values()), (polynomial, out(difference, 30))
        checked += 1
    print(m["status"], checked)
)";
  for (const words& in : inputs) {
    const std::string source = run({in[1], "--sympy", "--algebra", in[0], in[2]}).out;
    const std::string p =
        run({"-e", "algebra(\"" + in[0] + "\"): print_sympy(" + in[2] + ");"}).out;
    script.append("check(r'''" + source).append("''', r'''" + p + "''')\n");
  }
  const program_run python = run_program("/usr/bin/python3", {write_file("check.py", script)});
  EXPECT_EQ(python.err, "");
  EXPECT_EQ(
      python.out,
      "finite 2\nfinite 2\nfinite 2\ncases 2\nfinite 2\ninfinite 1\nnone 0\nfinite 1\nfinite 2\n");
}

TEST(notation, sympy_takes_extreme_numbers) {
  if (lacks({"/usr/bin/python3", "-c", "import sympy"})) GTEST_SKIP() << "SymPy is not installed";
  const scratch_folder folder;
  std::string long_sum = "0";
  for (int n = 1; n <= 4000; ++n) long_sum += "+a" + std::to_string(n);
  // The command, and what has to hold after its module has run.
  const std::vector<std::pair<words, std::string>> checks{
      {{"zeros", "t^3+i*t/10^80+(j+1)/10^120"},
       "all(abs(c) < 1e-140 for r in results for h in [multiply_out(r['zero'], 30)] for c in "
       "multiply_out(h**3+i*h/10**80+(j+1)/10**120, 30).as_coefficients_dict().values())"},
      {{"zeros", "t^3+i*t+j+1"},
       "[complex(rootof(n, 1, -4, 6, -6, 5, -2).evalf()) for n in range(5)] == [1, 1, 2, -1j, 1j]"},
      {{"zeros", "t-10^4400*i-1"},
       "results[0]['zero'] == 1 + 10**4400*i and len(str(results[0]['zero'])) > 4400"},
      {{"zeros", "(t-i)*(t-j)"}, "results[0]['multiplicity'] == 2"},
      {{"zeros", "t-max*i-rootof_*j-sys*k"},
       "len(multiply_out(results[0]['zero']).free_symbols) == 6"},
      {{"factor", "--explain", "(t-i)*(t-2*j-eps*k)"},
       "results[0]['motions'][0]['kind'] == 'rotation' and len(results[0]['steps']) == 2"},
      {{"factor", "--explain", "--algebra", "S", "t^2+i+j"},
       "certificate[0]['quadratic'] == t**2"}};
  for (auto [arguments, claim] : checks) {
    arguments.insert(arguments.begin() + 1, "--sympy");
    const std::string script =
        run(arguments).out + "print(bool(results or status == 'none') and " + claim + ")\n";
    const program_run python = run_program("/usr/bin/python3", {write_file("check.py", script)});
    EXPECT_EQ(python.out + python.err, "True\n") << arguments.back();
  }
  EXPECT_TRUE(run({"-e", "print_sympy(" + long_sum + ");"}).out.starts_with("sp.Add("));
}

TEST(notation, an_indeterminate_is_a_name) {
  for (const char* name : {"x;y", "x y", "1x", "x\"", "x#"}) {
    const program_run refused = run({"zeros", "--sympy", "--var", name, "t^2+i"});
    EXPECT_EQ(refused.out, "");
    EXPECT_TRUE(mentions(refused.err, "--var"));
  }
}

TEST(notation, latex_shows_the_steps) {
  EXPECT_TRUE(mentions(run({"factor", "--latex", "--explain", "(t-i)*(t-2*j)"}).out,
                       "\\item modulo $t^{2} + 4$, the remainder $"));
  EXPECT_TRUE(mentions(run({"factor", "--latex", "--explain", "--algebra", "S", "t^2+i+j"}).out,
                       "These steps fail"));
}

TEST(notation, mathematica_meets_no_name_of_its_own) {
  EXPECT_EQ(run({"-e", "print_mathematica({Version, results, N, Ax, tgamma(a)});"}).out,
            "{S$Version, S$results, $N, $Ax, Gamma[a]}\n");
  EXPECT_TRUE(
      mentions(run({"zeros", "--mathematica", "(t-i)*(t-j)"}).out, "\"multiplicity\" -> 2"));
}

TEST(notation, mathematica_keeps_the_order_of_products) {
  const std::string script = run({"factor", "--mathematica", "--one", "t^3+i*t+j+1"}).out;
  EXPECT_TRUE(mentions(script, "z1 = rootof[t^6 + 2*t^3 + t^2 + 2, t, 1];"));
  EXPECT_TRUE(mentions(script, "h1 = Re[z1] - Im[z1]*(Im[z1]*i + Im[z1^3])^(-1) ** r1;"));
  EXPECT_TRUE(mentions(script, "\"truncated\" -> True"));
  EXPECT_EQ(run({"-e", "print_mathematica(atan2(y, N_1)*i/2+acos(a));"}).out,
            "ArcCos[a] + ArcTan[$N$1, y]/2*i\n");
}

TEST(notation, results_follow_the_latex_manipulator) {
  std::ostringstream out;
  out << GiNaC::latex << *zeros(read("t-i/2"), t).begin();
  EXPECT_TRUE(mentions(out.str(), R"(&\frac{1}{2} \mathbf{i})"));
}

}  // namespace
}  // namespace skewfactor::test
