#include "ginac_ext/store/answer_node.h"
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using GiNaC::ex;
using GiNaC::lst;

GiNaC::symtab known() { return {{"t", t}, {"a", symbol("a")}}; }

ex reloaded(const ex& value) {
  const scratch_folder folder;
  save(value, "value.gar");
  GiNaC::symtab symbols = known();
  return load("value.gar", symbols);
}

TEST(archive, a_set_comes_back_whole) {
  const element p = read("(2+k)*(t-a*i)*(t-j)");
  const ex set = reloaded(to_ex(factorizations(p, t, {.assume = {symbol("a") > 0}})));
  EXPECT_EQ(text(part(set, "status")), "cases");
  ASSERT_EQ(set.nops(), 2U);
  for (const ex& f : set) EXPECT_EQ(element(f.expand()), p);
  EXPECT_EQ(part(set.op(1), "conditions").nops(), 1U);
  EXPECT_EQ(text(part(set.subs(symbol("a") == 1), "count")), "1");
  EXPECT_TRUE(mentions(message_of([&] { set.subs(symbol("a") == -1); }), "assumption"));
  EXPECT_EQ(text(reloaded(set)), text(set));
}

TEST(archive, roots_reasons_and_families_survive) {
  const auto none = factorizations(read("t^2+i+j", "S"), t);
  const zero root = *zeros(read("t^3+i*t+j+1"), t).begin();
  const ex all = reloaded(lst{to_ex(none), to_ex(root), to_ex(zeros(read("t^2+1"), t))});
  EXPECT_EQ(text(part(all.op(0), "reason")), none.reason());
  const element difference = element(all.op(1).evalf().op(0)) - root.evalf().value();
  EXPECT_LT(GiNaC::ex_to<GiNaC::numeric>(norm(difference).coordinates()[0]).to_double(), 1e-25);
  const ex sphere = all.op(2).op(0);
  const ex u = part(sphere, "parameters");
  EXPECT_EQ(element(sphere.subs(lst{u.op(0) == 0, u.op(1) == 1, u.op(2) == 0}).op(0)), read("j"));
  EXPECT_THROW(sphere.subs(lst{u.op(0) == 1, u.op(1) == 1, u.op(2) == 0}), input_error);
}

TEST(archive, the_expressions_of_ginac_survive) {
  const ex a = symbol("a");
  const GiNaC::numeric half(1, 2);
  for (const ex& value : GiNaC::exvector{
           exp(a).series(a == 0, 3), GiNaC::matrix{{1.5, GiNaC::Pi}, {GiNaC::I / 2, pow(a, half)}},
           sin(a) + 2 < GiNaC::wild(1), GiNaC::zeta(a).diff(symbol("a")), ex(1.25) + GiNaC::I,
           half + 1e-30 * GiNaC::I, GiNaC::integral(a, 0, 1, a * t),
           pow(a, 1000) * pow(ex(7), 1000)}) {
    EXPECT_TRUE(reloaded(value).is_equal(value)) << value << " became " << reloaded(value);
  }
}

TEST(archive, format_1_still_opens) {
  GiNaC::symtab symbols = known();
  const ex all = load(SKEWFACTOR_TEST_DATA "/answers_format_1.gar", symbols);
  ASSERT_EQ(all.nops(), 3U);
  EXPECT_EQ(element(all.op(0).op(1).expand()), read("(t-a*i)*(t-j)"));
  EXPECT_EQ(text(part(all.op(1).op(0), "kind")), "sphere");
  EXPECT_EQ(element(all.op(2)), read("1+eps*k", "DH"));
}

TEST(archive, an_answer_with_damaged_parts_is_refused) {
  const ex a = symbol("a");
  // A zero as format 1 holds it.
  const auto reading = [&](const lst& parameters, const lst& definitions) {
    GiNaC::archive holder;
    GiNaC::archive_node node(holder);
    node.add_unsigned("format", 1);
    node.add_bool("set", false);
    node.add_string("kind", "isolated");
    node.add_unsigned("multiplicity", 1);
    const std::map<std::string, ex> parts{{"variable", t},
                                          {"leading", read("1")},
                                          {"cofactor", read("1")},
                                          {"values", lst{read("i/a")}},
                                          {"parameters", parameters},
                                          {"conditions", lst{}},
                                          {"definitions", definitions}};
    for (const auto& [name, value] : parts) node.add_ex(name, value);
    lst symbols;
    return message_of([&] { skewfactor_answer().read_archive(node, symbols); });
  };
  EXPECT_TRUE(mentions(reading({}, {a < 1}), "its definitions"));
  EXPECT_TRUE(mentions(reading({}, {a + 1 == 2}), "its definitions"));
  EXPECT_TRUE(mentions(reading({a + 1}, {}), "its parameters"));
  EXPECT_TRUE(mentions(reading({}, {a == 0}), "has no value"));
}

TEST(archive, a_set_too_large_to_number_can_be_walked) {
  const GiNaC::ex set = to_ex(factorizations(read("t^22+i*t+j"), t));
  EXPECT_NE(set.begin(), set.end());
  EXPECT_EQ(set.begin()->nops(), 22U);
  EXPECT_TRUE(mentions(run({"-e", "nops(factorizations(t^22+i*t+j));"}).err, "too many results"));
}

TEST(archive, bad_files_name_their_cause) {
  const scratch_folder folder;
  GiNaC::symtab symbols;
  const auto message = [&](const std::string& bytes) {
    return message_of([&] { load(write_file("bad.gar", bytes), symbols); });
  };
  save(to_ex(zeros(read("t^2+1"), t)), "good.gar");
  const std::string good = read_file("good.gar");
  for (std::size_t size = 0; size < good.size(); size += 7)
    EXPECT_TRUE(mentions(message(good.substr(0, size)), "ends too early"));
  EXPECT_TRUE(mentions(message("just some text"), "no GiNaC archive"));
  EXPECT_TRUE(mentions(message(text(GiNaC::archive(2, "skewfactor_format"))), "later release"));
  EXPECT_TRUE(mentions(message_of<error>([] { save(1, "no/such/folder"); }), "cannot write"));
  EXPECT_THROW(save(to_ex(factorizations(read("t^8+i*t+j"), t)), "good.gar"), limit_error);
  EXPECT_EQ(read_file("good.gar"), good);
}

}  // namespace

}  // namespace skewfactor::test
