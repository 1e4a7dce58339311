// What was loaded or pasted can do what the result of a search can.
#include <regex>

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

struct stored_case {
  std::string algebra;
  std::string question;
  std::string polynomial;
};

const std::vector<stored_case> stored_cases{
    {"H", "zeros", "t^2+9"},
    {"H", "factorizations", "(t^2+1)*(t-2*j)"},
    {"H", "factorizations", "t^2+i*t+sqrt(2)*j+1"},
    {"H", "factorizations", "t^3-2"},
    {"H", "factorizations", "(t-a*i)*(t-b*j)"},
    {"H", "zeros", "(t-cos(w)*i-sin(w)*j)*(t-2*k)"},
    {"S", "factorizations", "(t^2-1)*(t-i)"},
    {"S", "factorizations", "(1+j)*t^2+i*t+k"},
    {"DH", "factorizations", "(t^2+1)*(t-2*i+eps*j)"},
    {"DH", "factorizations", "(t-i+eps)*(t-2*j+eps*j)"},
    {"DH", "factorizations", "(t-1-eps*i)*(t-1+eps*j)*(t-k)"},
    {"DH", "factorizations", "(t-a*i)*(t-j-eps*b*k)"},
    {"DS", "zeros", "t^2-1"},
    {"S", "factorizations", "(t-i)*(1+j)*(t-2*k)"},
    {"Cl(4,0,0)", "zeros", "t^2+1"},
    {"Cl(3,0,0)", "zeros", "t^2+1"}};

/// The lines that a script prints, each of which has to be 1.
void expect_truths(const std::string& script, std::size_t count) {
  const program_run done = run({}, script);
  std::string wanted;
  for (std::size_t n = 0; n < count; ++n) wanted += "1\n";
  EXPECT_EQ(
      std::regex_replace(done.err, std::regex("note: the polynomial is a zero divisor.*\n"), ""),
      "")
      << script;
  EXPECT_TRUE(done.out.ends_with("\n" + wanted) || done.out == wanted) << script << done.out;
}

/// The first and the last result of X, against those of the search L.
void expect_same_members(const stored_case& c, const std::string& start) {
  const bool is_zero = c.question == "zeros";
  const auto member = [&](const std::string& of) {
    return (is_zero ? "1*(" : "factors(") + ("sample(" + of) + "))";
  };
  std::string script = start;
  std::size_t count = 0;
  for (const std::string index : {"[0]", "[nops(L)-1]"}) {
    const std::string live = "L" + index;
    const std::string stored = "X" + index;
    const std::string other = is_zero ? member(live) + "+1" : "map(" + member(live) + ", $0+1)";
    for (const std::vector<std::string>& parts :
         std::vector<std::vector<std::string>>{{"contains(", stored, ", ", member(live)},
                                               {"contains(", live, ", ", member(stored)},
                                               {"1-contains(", stored, ", ", other},
                                               {"verify(", stored, ", P"},
                                               {"1-verify(", stored, ", P+1"}}) {
      for (const std::string& part : parts) script += part;
      script += ");\n";
      ++count;
    }
  }
  expect_truths(script, count);
  if (c.algebra != "DH") return;
  const auto kinds = [&](const std::string& set) {
    const std::string out = run({}, start + "map(motions(" + set + "[nops(L)-1]), $0[0]);").out;
    return out.substr(out.rfind('{'));
  };
  EXPECT_EQ(kinds("X"), kinds("L")) << c.polynomial;
}

std::string search_of(const stored_case& c) {
  return "algebra(" + c.algebra + "): P = " + c.polynomial + ": L = " + c.question + "(P):\n";
}

TEST(stored, a_loaded_answer_has_the_members_of_the_search) {
  const scratch_folder folder;
  for (const stored_case& c : stored_cases)
    expect_same_members(c, search_of(c) + "save(L, \"x.gar\"): X = load(\"x.gar\"):\n");
}

TEST(stored, a_pasted_answer_has_the_members_of_the_search) {
  for (const stored_case& c : stored_cases)
    expect_same_members(c, search_of(c) + "X = " + run({}, search_of(c) + "L;").out + "\n");
}

TEST(stored, what_is_loaded_gets_its_type_again) {
  const scratch_folder folder;
  save(to_ex(zeros(read("t^2+9"), t)), "sphere.gar");
  GiNaC::symtab symbols{{"t", t}};
  const GiNaC::ex loaded = load("sphere.gar", symbols);
  EXPECT_EQ(to_zeros(loaded).status(), status::infinite);
  const zero sphere = to_zero(loaded.op(0));
  EXPECT_TRUE(sphere.contains(read("2*i+2*j+k")));
  EXPECT_FALSE(sphere.contains(read("2*i+2*j")));
  EXPECT_EQ(sphere.specialize({0, 3, 0}).value(), read("3*j"));
  EXPECT_TRUE(sphere.verify(read("t^2+9")));
  EXPECT_TRUE(mentions(message_of([&] { to_factorizations(loaded); }), "a set of factorizations"));
}

TEST(stored, it_prints_as_it_did) {
  const scratch_folder folder;
  for (const char* search :
       {"zeros(t^3+i*t+j+1)", "factorizations(t^3+i*t+j+1)", "zeros(x^2+i*x+a*j, x)"}) {
    const std::string printed = run({"-e", std::string(search) + ";"}).out;
    EXPECT_TRUE(mentions(printed, "where"));
    EXPECT_EQ(run({"-e", "save(" + std::string(search) + ", \"x.gar\"): load(\"x.gar\");"}).out,
              printed);
  }
  const std::string printed = run({"-e", "factorizations(t^5+i*t+j+1)[7];"}).out;
  EXPECT_TRUE(mentions(printed, "rootof"));
  EXPECT_EQ(run({}, printed + "\n").out, printed);
}

TEST(stored, a_closed_form_is_verified_by_a_new_search) {
  const std::string printed = run({"-e", "factorizations(t^4+i*t+j+2)[3];"}).out;
  expect_truths("X = " + printed + "\nverify(X, t^4+i*t+j+2); 1-verify(X, t^4+i*t+j);", 2);
}

TEST(stored, the_archives_of_format_1_know_their_members) {
  const scratch_folder folder;
  std::filesystem::copy(SKEWFACTOR_SOURCE "/tests/release/0.1", ".");
  expect_truths(R"(Z = load("sphere.gar"):
      contains(Z, 2*i+2*j+k); 1-contains(Z, 2*i+2*j); verify(Z, t^2+9); 1-verify(Z, t^2+8);
      is(1*sample(Z[0]) == 3*i); is(1*specialize(Z[0], {1, 2, 2}) == i+2*j+2*k);
      G = load("cases.gar"): contains(G, {t-a*i, t-j}); verify(G, (t-a*i)*(t-j));
      verify(load("left_zeros.gar"), (t-i)*(t-2*j));
      algebra(DH): is(motions(load("motion.gar"))[1][1] != 0);)",
                10);
}

TEST(stored, the_archives_of_format_2_still_open) {
  expect_truths("algebra(DH): X = load(\"" SKEWFACTOR_TEST_DATA R"(/answers_format_2.gar"):
      contains(X[0], {t-j, t+j, t-2*i+eps*j}); verify(X[0], (t^2+1)*(t-2*i+eps*j));
      algebra(H): is(count(subs(X[1], a == 1)) == 1); contains(X[1], {t-a*i, t-j});
      is(norm(evaluate_right(t^3+i*t+j+1, 1*evalf(X[2]))) < 10^-20);)",
                5);
}

TEST(stored, motions_keep_their_kinds_and_axes) {
  for (const std::string p : {"(t-i)*(t-2*j-2*eps*i)", "(t-i+eps)*(t-1-eps*j)"}) {
    const std::string search = "algebra(DH): F = factorizations(" + p + ")[0]:\n";
    const std::string wanted = run({}, search + "motions(F);").out;
    const std::string printed = run({}, search + "F;").out;
    EXPECT_TRUE(mentions(wanted, p.starts_with("(t-i)") ? "rotation" : "vertical_darboux"));
    EXPECT_TRUE(
        run({}, "algebra(DH):\nX = 1 factorization over DH\n" + printed + "\nmotions(X[0]);")
            .out.ends_with(wanted))
        << wanted;
  }
}

TEST(stored, some_parameters_can_be_fixed) {
  expect_truths(R"(C = subs(zeros(t^2+9)[0], u1 == 1):
      is(nops(parameters(C)) == 2); contains(C, i+2*j+2*k); 1-contains(C, 2*i+j+2*k);
      is(norm(1*sample(C)) == 9); verify(C, t^2+9);)",
                5);
  EXPECT_TRUE(mentions(run({"-e", "subs(zeros(t^2+9)[0], u1 == 4);"}).err, "break a condition"));
}

TEST(stored, an_edited_answer_is_taken_at_its_word) {
  const std::string half =
      "X = v1    # sphere\n  for all real x, y, z\n  with x^2 + y^2 + z^2 == 9\n"
      "       z > 0\n  where v1 = x*i + y*j + z*k\n\n";
  expect_truths(half + "contains(X, 3*k); 1-contains(X, -3*k); contains(X, 1*sample(X));", 3);
}

TEST(stored, decimals_give_no_verdict) {
  const std::string printed = run({"zeros", "--digits", "8", "t^2+i"}).out;
  for (const char* question : {"contains(X, (1-i)/sqrt(2));", "verify(X, t^2+i);"})
    EXPECT_TRUE(mentions(run({}, "X = " + printed + "\n" + question).err, "stored as decimals"));
}

TEST(stored, decimals_of_a_root_stand_beside_symbols) {
  const program_run done = run({},
                               "X = h1    # isolated\n  where z1 = rootof(t^5 - t - 1, t, 0)\n"
                               "        h1 = a*j + z1*i\n\nDigits = 4: evalf(X);");
  EXPECT_TRUE(mentions(done.out, "\n1.167*i + a*j"));
}

TEST(stored, a_member_may_hold_radicals_of_the_symbols) {
  const scratch_folder folder;
  for (const std::string start : {"", "save(Z, \"z.gar\"): Z = load(\"z.gar\"):\n"}) {
    expect_truths("Z = zeros(t^2-a):\n" + start + R"(
        contains(Z, -sqrt(a)); contains(Z, sqrt(-a)*(3*i+4*j)/5);
        1-contains(Z, sqrt(a)+1); 1-contains(Z, sqrt(a)*i+1);)",
                  4);
  }
}

TEST(stored, a_member_past_a_limit_gets_no_verdict) {
  const program_run done = run({}, "contains(zeros(t^2-a), a^(2000/3));");
  EXPECT_EQ(done.out, "");
  EXPECT_TRUE(mentions(done.err, "too large for a symbol"));
}

TEST(stored, a_member_in_a_special_case_gets_a_note) {
  const program_run done = run({}, "contains(zeros(t^2-a), 2*a);");
  EXPECT_EQ(done.out, "1\n");
  EXPECT_TRUE(
      mentions(done.err, "it is a member if a == 0; for general values, no result holds it"));
}

TEST(stored, a_root_that_does_not_exist_is_refused) {
  const scratch_folder folder;
  save(to_ex(zeros(read("t^5+i*t+j+1"), t)).op(0), "good.gar");
  const std::string good = read_file("good.gar");
  std::smatch index;
  ASSERT_TRUE(std::regex_search(good, index, std::regex(R"((\["root",\d+,)\d+)")));
  GiNaC::symtab symbols;
  for (const char* wrong : {"-1", "10"}) {
    const std::string bytes = index.prefix().str() + index.str(1) + wrong + index.suffix().str();
    EXPECT_THROW(load(write_file("bad.gar", bytes), symbols), input_error) << wrong;
  }
}

TEST(stored, a_number_in_a_record_is_neither_rounded_nor_wrapped) {
  const scratch_folder folder;
  save(to_ex(zeros(read("t^2+9"), t)), "good.gar");
  const std::string good = read_file("good.gar");
  GiNaC::symtab symbols;
  for (const std::string place : {R"("parameter",)", R"("leaf",)", R"("multiplicity":)"}) {
    std::smatch number;
    ASSERT_TRUE(std::regex_search(good, number, std::regex(place + R"(\d+)"))) << place;
    for (const char* wrong : {"0.5", "1e105", "18446744073709551616", "true"}) {
      const std::string bytes = number.prefix().str() + place + wrong + number.suffix().str();
      EXPECT_TRUE(mentions(message_of([&] { return load(write_file("bad.gar", bytes), symbols); }),
                           "no integer in its range"))
          << place << wrong;
    }
  }
}

TEST(stored, a_damaged_record_is_refused) {
  const scratch_folder folder;
  save(to_ex(zeros(read("t^2+9"), t)), "good.gar");
  const std::string good = read_file("good.gar");
  GiNaC::symtab symbols;
  for (const auto& [from, to] : std::vector<std::pair<std::string, std::string>>{
           {"\"rows\"", "\"raws\""},
           {"[\"parameter\",0]", "[\"parameter\",7]"},
           {"[\"parameter\",0]", "[\"parameter\",65536]"},
           {"\"product\"", "\"produkt\""},
           {"\"values\":[", "\"values\":[999"},
           {"\"results\"", "\"result\""}}) {
    std::string bytes = good;
    ASSERT_NE(bytes.find(from), std::string::npos) << from;
    bytes.replace(bytes.find(from), from.size(), to);
    EXPECT_THROW(load(write_file("bad.gar", bytes), symbols), input_error) << to;
  }
}

}  // namespace
}  // namespace skewfactor::test
