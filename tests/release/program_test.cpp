// The program of release 0.1: its flags, JSON, scripts, archives and printed answers. The files in
// 0.1/ never change. The tests compare what an answer means, and leave its wording free.
#include <nlohmann/json.hpp>
#include <regex>

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using GiNaC::ex;
using nlohmann::json;

/// A copy of the released files is the current folder.
class release : public testing::Test {
 protected:
  release() { std::filesystem::copy(SKEWFACTOR_SOURCE "/tests/release/0.1", "."); }

  static std::vector<std::string> lines_in(const std::string& text) {
    std::istringstream stream(text);
    std::vector<std::string> lines;
    for (std::string line; std::getline(stream, line);) lines.push_back(line);
    return lines;
  }

  /// What a script has to print: 1 for each `is` that starts a statement, and the words after `//`.
  static std::vector<std::string> promised_by(const std::string& script) {
    const std::regex check(R"((^|[;:] )is\(|; // (.*))");
    std::vector<std::string> all;
    for (const std::string& line : lines_in(read_file(script))) {
      for (std::sregex_iterator at(line.begin(), line.end(), check), end; at != end; ++at)
        all.push_back((*at)[2].matched ? (*at)[2].str() : "1");
    }
    return all;
  }

 private:
  scratch_folder folder_;
};

/// Every key is still there, with a value of the same type. Lists are judged by their first entry.
void expect_same_keys(const json& released, const json& now, const std::string& path) {
  ASSERT_TRUE(released.is_null() || std::string(released.type_name()) == now.type_name()) << path;
  if (released.is_array() && !released.empty() && !now.empty())
    expect_same_keys(released[0], now[0], path + "[]");
  if (!released.is_object()) return;
  for (const auto& [key, value] : released.items()) {
    const std::string inner = std::string(path).append(".").append(key);
    ASSERT_TRUE(now.contains(key)) << inner;
    expect_same_keys(value, now[key], inner);
  }
}

using number_row = std::vector<double>;

/// Gives the texts of one answer their values, with small numbers for the symbols.
class answer_values {
 public:
  explicit answer_values(const json& answer)
      : home_(answer.value("algebra", "DH")), variable_(answer.value("variable", "t")) {
    define(answer);
  }

  void define(const json& owner) {
    for (const json& pair : owner.value("definitions", json::array())) {
      const element x = of(pair[1]);
      scope_[pair[0]] = x.is_real() ? x.coordinates()[0] : ex(x);
    }
  }

  bool holds(const std::string& condition) {
    const ex relation = parse_relations(condition, home_, scope_).op(0);
    return static_cast<bool>(GiNaC::ex_to<GiNaC::relational>(relation.evalf()));
  }

  void append(number_row& row, const std::string& text) {
    const element x = of(text);
    for (const ex& c : x.subs(scope_.at(variable_) == 7).evalf().coordinates())
      row.push_back(GiNaC::ex_to<GiNaC::numeric>(c).real().to_double());
  }

 private:
  element of(const std::string& text) { return parse(text, home_, scope_, variable_); }

  algebra home_;
  std::string variable_;
  GiNaC::symtab scope_{{"a", 3}, {"b", 2}};
};

/// A row for each result without parameters that holds, or with the lengths of each linkage.
std::vector<number_row> meaning_of(const json& answer) {
  answer_values values(answer);
  std::vector<number_row> rows;
  for (const json& result : answer.value("results", json::array())) {
    if (!result["parameters"].empty()) continue;
    const auto holds = [&](const json& condition) { return values.holds(condition); };
    values.define(result);
    if (!std::all_of(result["conditions"].begin(), result["conditions"].end(), holds)) continue;
    number_row& row = rows.emplace_back();
    if (result.contains("zero")) {
      values.append(row, result["zero"]);
      row.push_back(result["multiplicity"].is_null() ? 0 : result["multiplicity"].get<double>());
      continue;
    }
    values.append(row, result["leading"]);
    for (const json& factor : result["factors"]) values.append(row, factor);
  }
  for (const json& loop : answer.value("linkages", json::array())) {
    values.define(loop);
    number_row& row = rows.emplace_back(1, loop["joints"].size());
    for (const json& joint : loop.value("dh", json::array())) values.append(row, joint["a"]);
    std::sort(row.begin(), row.end());
  }
  return rows;
}

void expect_same_meaning(const json& released, const json& now) {
  expect_same_keys(released, now, "");
  for (const char* key : {"format", "algebra", "status", "count", "truncated", "side", "variable",
                          "digits", "input", "motion"}) {
    EXPECT_EQ(released.value(key, json()), now.value(key, json())) << key;
  }
  const std::vector<number_row> before = meaning_of(released);
  const std::vector<number_row> after = meaning_of(now);
  // Which results come first is not promised.
  if (released.value("truncated", false) || released.value("status", "") == "infinite") return;
  const auto is_near = [](const number_row& x, const number_row& y) {
    return std::equal(x.begin(), x.end(), y.begin(), y.end(),
                      [](double p, double q) { return std::abs(p - q) < 1e-7; });
  };
  EXPECT_TRUE(
      std::is_permutation(before.begin(), before.end(), after.begin(), after.end(), is_near))
      << now;
}

TEST_F(release, json_answers_keep_their_keys_and_their_meaning) {
  const std::vector<std::string> records = lines_in(read_file("answers.jsonl"));
  ASSERT_GT(records.size(), 60U);
  for (const std::string& line : records) {
    const json record = json::parse(line);
    SCOPED_TRACE(record["arguments"].dump());
    const program_run done = run(record["arguments"], record.value("input", ""));
    ASSERT_EQ(done.status, record["exit"]) << done.err;
    const std::vector<std::string> texts =
        record.contains("input") ? lines_in(done.out) : std::vector{done.out};
    ASSERT_EQ(texts.size(), record["answers"].size());
    for (std::size_t n = 0; n < texts.size(); ++n)
      expect_same_meaning(record["answers"][n], json::parse(texts[n]));
  }
}

TEST_F(release, the_other_flags_and_commands_work) {
  const std::string bennett = "(t-i)*(t-2*j-2*eps*i)";
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
      {{"--version"}, "skewfactor"},
      {{"--help"}, "zeros"},
      {{"-e", "i*j;", "--timeout", "1000"}, "k"},
      {{"product.sf"}, "k"},
      {{"factor", "-"}, "t - i"},
      {{"zeros", "--latex", "t-i"}, "\\mathbf{i}"},
      {{"zeros", "--latex", "--standalone", "t-i"}, "\\end{document}"},
      {{"zeros", "--sympy", "t-i"}, "\"zero\": i"},
      {{"zeros", "--mathematica", "t-i"}, "\"zero\" -> i"},
      {{"linkage", "--count", bennett}, "1 linkage"},
      {{"rrmf", "t+j", "--html", "r.html", "--svg", "r.svg"}, "t^2 + 1"},
      {{"linkage", bennett, "--html", "l.html", "--svg", "l.svg", "--csv", "l.csv", "--angles",
        "a.csv", "--samples", "5"},
       "Bennett"},
      {{"-e", "print_latex(a*i);"}, "\\mathbf{i}"},
      {{"-e", "print_sympy(a^2*i);"}, "a**2*i"},
      {{"-e", "print_mathematica(sqrt(a));"}, "Sqrt[a]"},
      {{"-e", "print_csrc(a^2);"}, "a*a"},
      {{"-e", "print(a):"}, "symbol"},
      {{"-e", "iprint(255);"}, "ff"},
      {{"-e", "explain(factorizations((t-i)*(t-2*j)));"}, "t^2 + 4"},
      {{"-e", "?zeros"}, "zeros("}};
  for (const auto& [arguments, part] : cases) {
    const program_run done = run(arguments, "t-i");
    EXPECT_EQ(done.status, 0) << done.err;
    EXPECT_TRUE(mentions(done.out, part));
  }
  for (const char* file : {"r.html", "r.svg", "l.html", "l.svg"})
    EXPECT_TRUE(mentions(read_file(file), "<svg"));
  EXPECT_TRUE(read_file("l.csv").starts_with(
      "linkage,kind,joint,type,from,to,ux,uy,uz,px,py,pz,theta,d,a,alpha"));
  EXPECT_TRUE(read_file("a.csv").starts_with("linkage,sample,t,joint,value"));
  EXPECT_EQ(lines_in(read_file("a.csv")).size(), 1U + 5 * 4);
  EXPECT_EQ(run({"factor", "t+"}).status, 2);
}

TEST_F(release, scripts_keep_their_values) {
  for (const char* script : {"functions.sf", "archives.sf"}) {
    const program_run done = run({script});
    EXPECT_EQ(done.status, 0) << done.err;
    EXPECT_EQ(lines_in(done.out), promised_by(script)) << script;
  }
}

TEST_F(release, printed_answers_read_back) {
  const program_run done = run({"printed.sf"});
  EXPECT_EQ(done.status, 0) << done.err;
  std::vector<std::string> truths = lines_in(done.out);
  std::erase_if(truths, [](const std::string& line) { return line != "0" && line != "1"; });
  EXPECT_EQ(truths, promised_by("printed.sf"));
}

TEST_F(release, the_module_for_ginsh_keeps_its_functions) {
  const program_run done = run({"ginsh"}, read_file("ginsh.txt"));
  EXPECT_EQ(done.err, "");
  std::vector<std::string> wanted;
  for (const std::string& line : lines_in(read_file("ginsh.txt"))) {
    if (const auto mark = line.find("; // "); mark != std::string::npos)
      wanted.push_back(line.substr(mark + 5));
  }
  EXPECT_EQ(lines_in(done.out), wanted);
}

}  // namespace
}  // namespace skewfactor::test
