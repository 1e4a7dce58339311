#include <nlohmann/json.hpp>

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using nlohmann::json;

const std::string poses = SKEWFACTOR_SOURCE "/examples/poses.csv";

TEST(linkage_command, json_has_the_documented_keys) {
  const json answer = json::parse(run({"linkage", "--json", "(t-k)*(t-2*k-1-eps*i)"}).out);
  EXPECT_EQ(answer["format"], 1);
  EXPECT_EQ(answer["definitions"], json::array());
  const json& loop = answer["linkages"].at(0);
  EXPECT_EQ(loop["joints"][2], json::parse(R"j({"type": "revolute", "direction": ["0", "0", "1"],
      "point": ["0", "-1/2", "0"], "links": [2, 3], "factor": "t - 1 + 2*k + eps*i",
      "angle": "-2*atan2(-2, t - 1)"})j"));
  EXPECT_EQ(loop["dh"][2]["a"], "1/2");
  EXPECT_EQ(loop["dh"][2]["alpha"], "0");
  EXPECT_EQ(loop["closure"], "exact");
  EXPECT_EQ(loop["mobility"], 1);
}

TEST(linkage_command, the_shell_reads_exact_dimensions_back) {
  const json exact = json::parse(run({"linkage", "--json", "--poses", poses}).out);
  std::string script;
  for (const json& pair : exact["definitions"])
    script += pair[0].get<std::string>() + " = " + pair[1].get<std::string>() + ":\n";
  script += "Digits = 60: evalf(" + exact["linkages"][0]["dh"][0]["a"].get<std::string>() + ");";
  EXPECT_EQ(run({"-e", script}).out.substr(0, 10), "0.24258980");
  const json rounded =
      json::parse(run({"linkage", "--json", "--digits", "9", "--poses", poses}).out);
  EXPECT_EQ(rounded["linkages"][0]["dh"][0]["a"], "0.242589805");
}

TEST(linkage_command, the_shell_prints_the_same) {
  const std::string expected = run({"linkage", "(t-i)*(t-2*j)"}).out;
  EXPECT_EQ(run({"-e", "L = linkages((t-i)*(t-2*j)); L[0];"}).out, expected + expected);
}

TEST(linkage_command, writes_the_files_of_a_curve) {
  const scratch_folder folder;
  const program_run done = run({"linkage", "--curve", "2*(1-s^2)/(1+s^2),2*s/(1+s^2),0", "--html",
                                "a.html", "--svg", "a.svg", "--csv", "a.csv", "--angles", "b.csv"});
  EXPECT_TRUE(mentions(done.out, "joint 10,"));
  EXPECT_TRUE(mentions(read_file("a.html"), "<h1>The curve 2*(1-s^2)"));
  EXPECT_TRUE(mentions(read_file("a.svg"), "scissor linkage"));
  EXPECT_TRUE(mentions(read_file("a.csv"), "\n1,scissor linkage,10,"));
  EXPECT_TRUE(mentions(read_file("b.csv"), "\n1,72,"));
}

TEST(linkage_command, bad_input_has_the_status_two) {
  for (const std::vector<std::string>& arguments :
       std::vector<std::vector<std::string>>{{"linkage", "t^2+eps"},
                                             {"linkage", "--poses", "missing.csv"},
                                             {"linkage", "--curve", "t,t^2,0"},
                                             {"linkage", "--curve", "1/(1+t^2)"},
                                             {"linkage", "--choose", "2", "(t-i)*(t-2*j)"},
                                             {"linkage", "--poses", poses, "t-i"},
                                             {"linkage", "--poses", poses, "--parameter", "2"}}) {
    const program_run done = run(arguments);
    EXPECT_EQ(done.status, 2) << arguments.back();
    EXPECT_EQ(done.out, "");
  }
}

}  // namespace
}  // namespace skewfactor::test
