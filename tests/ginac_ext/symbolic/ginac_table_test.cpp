// Every virtual function of GiNaC's `basic`, and every print context, on an element and on a
// result. Each gives the right value or refuses.
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using GiNaC::ex;
using GiNaC::lst;

const char* const refusal = "refused";

struct table_entry {
  const char* name;
  std::function<std::string(const ex&)> apply;
  /// For `2*t^2 - 2*a*t*i`, for one of its factorizations, and for the set of them.
  std::array<const char*, 3> expected;
};

std::string outcome(const std::function<std::string()>& action) {
  try {
    return action();
  } catch (const input_error&) {
    return refusal;
  } catch (const std::invalid_argument&) {
    return refusal;
  }
}

std::string in_context(std::ostream& (*context)(std::ostream&), const ex& e) {
  std::ostringstream out;
  out << context << e;
  return out.str();
}

std::string yes_or_no(bool holds) { return holds ? "yes" : "no"; }

/// The text of the element that e is, or stands for.
std::string value_text(const ex& e) { return text(element(e.expand()).expand()); }

struct counting_visitor : GiNaC::visitor, GiNaC::basic::visitor {
  void visit(const GiNaC::basic& /*node*/) override { ++count; }
  int count = 0;
};

TEST(ginac_table, virtual_functions_are_right_or_refuse) {
  const GiNaC::symbol& a = symbol("a");
  const element p = read("2*t^2-2*a*t*i");
  const auto set = factorizations(p, t, {.assume = {a > 0}});
  const std::array<ex, 3> objects{p, to_ex(*set.begin()), to_ex(set)};
  const char* const whole = "2*t^2 - 2*a*t*i";
  const std::array<const char*, 3> always{"yes", "yes", "yes"};
  const std::array<const char*, 3> never{"no", "no", "no"};
  const std::array<const char*, 3> refused{refusal, refusal, refusal};
  const auto by_value = [](const char* value) { return std::array{value, value, refusal}; };
  const std::vector<table_entry> table{
      {"duplicate, compare, hash",
       [](const ex& e) {
         const ex copy = *GiNaC::ex_to<GiNaC::basic>(e).duplicate();
         return yes_or_no(copy.gethash() == e.gethash() && copy.compare(e) == 0 &&
                          copy.is_equal(e));
       },
       always},
      {"eval, evalm, eval_integ",
       [](const ex& e) {
         return yes_or_no(e.eval().is_equal(e) && e.evalm().is_equal(e) &&
                          e.eval_integ().is_equal(e));
       },
       always},
      {"evalf",
       [&](const ex& e) {
         return yes_or_no(text(e.subs(a == GiNaC::numeric(1, 8)).evalf()).find("25") !=
                          std::string::npos);
       },
       always},
      {"eval_ncmul", [](const ex& e) { return value_text(ex(read("j")) * e); },
       by_value("2*t^2*j + 2*a*t*k")},
      {"indices",
       [](const ex& e) {
         return yes_or_no(e.get_free_indices().empty() &&
                          e.simplify_indexed().get_free_indices().empty());
       },
       always},
      {"info",
       [](const ex& e) {
         using flags = GiNaC::info_flags;
         return yes_or_no(e.info(flags::real) || e.info(flags::numeric) ||
                          e.info(flags::rational_polynomial) || e.info(flags::rational_function));
       },
       never},
      {"nops", [](const ex& e) { return text(e.nops()); }, {"4", "2", "2"}},
      {"op, []", [](const ex& e) { return yes_or_no(e.op(1).is_equal(e[1])); }, always},
      {"has", [&](const ex& e) { return yes_or_no(e.has(a) && !e.has(symbol("b"))); }, always},
      {"has a unit", [](const ex& e) { return yes_or_no(e.has(read("i")) && !e.has(read("j"))); },
       always},
      {"match",
       [](const ex& e) {
         return yes_or_no(e.match(e) && e.match(GiNaC::wild()) && !e.match(read("i")));
       },
       always},
      {"subs", [&](const ex& e) { return value_text(e.subs(a == 3)); }, by_value("2*t^2 - 6*t*i")},
      {"subs an element", [&](const ex& e) { return text(e.subs(ex(a) == ex(read("j")))); },
       refused},
      {"subs a unit", [](const ex& e) { return text(e.subs(ex(read("i")) == ex(read("j")))); },
       refused},
      {"map",
       [](const ex& e) { return text(e.map([](const ex& x) { return ex(x.nops()); }).op(1)); },
       {"3", "4", "2"}},
      {"accept",
       [](const ex& e) {
         counting_visitor visitor;
         e.accept(visitor);
         return text(visitor.count);
       },
       {"1", "1", "1"}},
      {"is_polynomial", [](const ex& e) { return yes_or_no(e.is_polynomial(t)); }, by_value("yes")},
      {"degree", [](const ex& e) { return text(e.degree(t)); }, by_value("2")},
      {"degree in a unit", [](const ex& e) { return text(e.degree(read("i"))); }, refused},
      {"ldegree", [](const ex& e) { return text(e.ldegree(t)); }, by_value("1")},
      {"coeff", [](const ex& e) { return value_text(e.coeff(t, 1)); }, by_value("-2*a*i")},
      {"coeff in a product",
       [](const ex& e) { return value_text((symbol("b") * e).coeff(symbol("b"), 1)); },
       by_value(whole)},
      {"expand", value_text, by_value(whole)},
      {"collect", [&](const ex& e) { return value_text(e.collect(a)); }, by_value(whole)},
      {"derivative", [&](const ex& e) { return value_text(e.diff(a)); }, by_value("-2*t*i")},
      {"series", [&](const ex& e) { return text(e.series(a == 0, 2)); }, refused},
      {"series in a product", [&](const ex& e) { return text((sin(a) * e).series(a == 0, 2)); },
       refused},
      {"normal", [](const ex& e) { return value_text(e.normal()); }, by_value(whole)},
      {"to_rational",
       [](const ex& e) {
         GiNaC::exmap names;
         return text(e.to_rational(names));
       },
       refused},
      {"to_polynomial",
       [](const ex& e) {
         GiNaC::exmap names;
         return text(e.to_polynomial(names));
       },
       refused},
      {"integer_content", [](const ex& e) { return text(e.integer_content()); }, by_value("2")},
      {"smod", [](const ex& e) { return value_text(e.smod(3)); }, by_value("-t^2 + a*t*i")},
      {"max_coefficient", [](const ex& e) { return text(e.max_coefficient()); }, by_value("2")},
      {"return_type",
       [](const ex& e) { return yes_or_no(e.return_type() == GiNaC::return_types::commutative); },
       never},
      {"conjugate", [](const ex& e) { return value_text(e.conjugate()); },
       by_value("2*t^2 + 2*a*t*i")},
      {"real_part", [](const ex& e) { return text(e.real_part()); }, refused},
      {"imag_part", [](const ex& e) { return text(e.imag_part()); }, refused},
      {"archive",
       [&](const ex& e) {
         return yes_or_no(GiNaC::archive(e).unarchive_ex(lst{t, a}).nops() == e.nops());
       },
       always},
      {"as a constant",
       [](const ex& e) { return text(element(2 * e + t)); },
       {"4*t^2 + t - 4*a*t*i", refusal, refusal}},
      {"determinant",
       [](const ex& e) {
         return text(GiNaC::matrix({{e, 1}, {1, e}}).determinant());
       },
       refused},
      {"inverse",
       [](const ex& e) {
         return text(GiNaC::matrix({{e, t}, {t, t}}).inverse());
       },
       refused},
      {"rank",
       [](const ex& e) {
         return text(GiNaC::matrix({{e, t}, {t, t}}).rank());
       },
       refused},
      {"lsolve",
       [](const ex& e) { return text(lsolve(e * symbol("b") == symbol("c"), symbol("b"))); },
       refused},
      {"dflt, tree, python_repr",
       [](const ex& e) {
         return yes_or_no(in_context(GiNaC::dflt, e) == text(e) &&
                          in_context(GiNaC::tree, e).ends_with('\n') &&
                          !in_context(GiNaC::python_repr, e).empty());
       },
       always},
      {"latex",
       [](const ex& e) { return yes_or_no(mentions(in_context(GiNaC::latex, e), "\\mathbf{i}")); },
       always},
      {"python", [](const ex& e) { return yes_or_no(mentions(in_context(GiNaC::python, e), "^")); },
       never},
      {"csrc", [](const ex& e) { return in_context(GiNaC::csrc, e); }, refused},
      {"csrc_float", [](const ex& e) { return in_context(GiNaC::csrc_float, e); }, refused},
      {"csrc_cl_N", [](const ex& e) { return in_context(GiNaC::csrc_cl_N, e); }, refused}};
  for (const table_entry& entry : table) {
    for (std::size_t n = 0; n < objects.size(); ++n)
      EXPECT_EQ(outcome([&] { return entry.apply(objects[n]); }), entry.expected[n])
          << entry.name << ", object " << n;
  }
}

TEST(ginac_table, derivatives_of_powers_keep_their_order) {
  const GiNaC::symbol& x = symbol("x");
  const element k = read("k");
  for (const element& q : read_all({"x*i+j", "1+x*i+x^2*j", "x+k"})) {
    for (const int n : {-3, -2, -1, 2, 3}) {
      const element right = pow(q, n).diff(x);
      const ex power = GiNaC::pow(ex(q), n);
      EXPECT_EQ(element(power.diff(x)), right) << q << ", " << n;
      EXPECT_EQ(element(power.diff(x).subs(x == 1)), right.subs(x == 1)) << q << ", " << n;
      for (const auto& [e, value] : {std::pair(ex(x * power), x * pow(q, n)),
                                     {power.diff(x), right},
                                     {ex(k) * power, k * pow(q, n)},
                                     {power * ex(k), pow(q, n) * k},
                                     {GiNaC::pow(power + ex(k), -1), inverse(pow(q, n) + k)}}) {
        const std::string found = outcome(
            [&, &e = e, &value = value] { return yes_or_no(element(e.diff(x)) == value.diff(x)); });
        EXPECT_NE(found, "no") << q << ", " << n;
      }
    }
  }
}

TEST(ginac_table, free_functions_give_elements) {
  const element q = read("a*i");
  const GiNaC::symbol& a = symbol("a");
  const element right = read("(t+a*i)*(t+j)");
  const element j = read("j");
  for (const element& same :
       {expand(q), normal(q), eval(q), evalm(q), eval_integ(q), collect(q, a), diff(q * t, t),
        coeff(q * t, t), subs(q * t, t == 1), subs(q * t, lst{t}, lst{1})})
    EXPECT_EQ((t + same) * (t + expand(j)), right);
}

TEST(ginac_table, results_print_tex_names) {
  const GiNaC::realsymbol a("a", "\\beta");
  const GiNaC::realsymbol s("s", "\\sigma");
  const auto set = factorizations(s - a * read("i"), s);
  std::ostringstream out;
  out << GiNaC::latex << *set.begin();
  for (const std::string& printed : {out.str(), in_context(GiNaC::latex, to_ex(set))})
    EXPECT_TRUE(mentions(printed, R"({\sigma} - {\beta} \mathbf{i})"));
}

// The tests' own files are initialized before those of the library.
const std::string printed_before_main =
    text(quaternion_units()[0] * quaternion_units()[1]) + "\n" +
    text(*zeros(GiNaC::ex(algebra().unit(1) + symbol("t")), symbol("t")).begin());

TEST(ginac_table, objects_print_before_main) {
  EXPECT_EQ(printed_before_main, "k\n-i    # isolated");
}

}  // namespace
}  // namespace skewfactor::test
