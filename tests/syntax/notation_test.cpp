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
  body += "$" + run({"-e", "print_latex({[[i, 1/2], [sqrt(a), -t^2]], abs(a) >= 2});"}).out + "$";
  EXPECT_TRUE(mentions(body, R"(\left(t - 1 - 2 \mathbf{j}\right))"));
  std::string document = run({"factor", "--latex", "--standalone", "t^2+1"}).out;
  document.insert(document.find("\\end{document}"), body);
  const program_run compiled = run_program(
      "pdflatex", {"-interaction=nonstopmode", "-halt-on-error", write_file("a.tex", document)});
  EXPECT_EQ(compiled.status, 0) << compiled.out;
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
            gap = sum(sp.diff(p, t, n).subs(t, 0).subs(at) / sp.factorial(n) * h**n for n in range(4))
        else:
            gap = (r["leading"] * sp.Mul(*r["factors"]) - p).subs(at).subs(t, 7)
        assert all(abs(c) < 1e-20 for c in out(gap, 30).as_coefficients_dict().values()), (polynomial, out(gap, 30))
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

TEST(notation, mathematica_keeps_the_order_of_products) {
  const std::string script = run({"factor", "--mathematica", "--one", "t^3+i*t+j+1"}).out;
  EXPECT_TRUE(mentions(script, "z1 = rootof[t^6 + 2*t^3 + t^2 + 2, t, 1];"));
  EXPECT_TRUE(mentions(script, "h1 = Re[z1] - Im[z1]*r1^(-1) ** r2;"));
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
