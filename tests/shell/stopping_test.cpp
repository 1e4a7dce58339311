// Time limits, signals and output that fails. The jobs would take hours, so no test depends on
// speed.
#include <nlohmann/json.hpp>

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

using nlohmann::json;

/// FLINT takes very long over the roots of its norm.
const std::string stuck = "t^5000+i*t+j";
const std::string endless = "t^14+i*t^3+j*t+3+k";

/// The script has the program as $0.
program_run in_bash(const std::string& script) {
  return run_program("bash", {"-c", script, SKEWFACTOR_PROGRAM});
}

void expect_stopped(const json& answer) {
  EXPECT_EQ(answer["status"], "partial");
  EXPECT_EQ(answer["truncated"], true);
  EXPECT_EQ(answer["count"], nullptr);
  EXPECT_TRUE(mentions(answer["reason"], "interrupt"));
}

TEST(time_limit, ends_a_call_of_flint_in_every_form) {
  const program_run done = run({"zeros", "--json", "--timeout", "0.3", stuck});
  EXPECT_EQ(done.status, 3);
  expect_stopped(json::parse(done.out));
  EXPECT_TRUE(mentions(done.err, "time limit"));
  EXPECT_TRUE(run({"factor", "--timeout", "0.1", stuck}).out.starts_with("partial answer"));
  EXPECT_TRUE(run({"factor", "--timeout", "0.1", "--latex", "--standalone", stuck})
                  .out.ends_with("\\end{document}\n"));
  EXPECT_TRUE(mentions(run({"factor", "--timeout", "0.1", "--sympy", stuck}).out, "partial"));
  EXPECT_EQ(json::parse(run({"linkage", "--timeout", "0.1", "--json", stuck}).out)["truncated"],
            true);
}

TEST(time_limit, ends_a_script_inside_ginac) {
  const program_run done = run({"--timeout", "0.5", "-e", "expand((a+b+c+d+e)^150); 1;"});
  EXPECT_EQ(done.status, 3);
  EXPECT_EQ(done.out, "");
}

TEST(time_limit, changes_nothing_when_it_is_not_reached) {
  EXPECT_EQ(run({"factor", "--json", "--timeout", "1000", "t^2+i"}).out,
            run({"factor", "--json", "t^2+i"}).out);
  for (const char* bad : {"0", "-1", "nan", "inf", "1s", ""})
    EXPECT_EQ(run({"factor", std::string("--timeout=") + bad, "t"}).status, 2) << bad;
}

TEST(time_limit, is_for_each_line_of_a_batch) {
  const program_run done = run({"factor", "--batch", "--timeout", "2"}, stuck + "\nt+\nt-i\n");
  EXPECT_EQ(done.status, 3);
  std::istringstream lines(done.out);
  std::vector<std::string> statuses;
  for (std::string line; std::getline(lines, line);)
    statuses.push_back(json::parse(line)["status"]);
  EXPECT_EQ(statuses, (std::vector<std::string>{"partial", "error", "finite"}));
}

TEST(interrupt, keeps_the_results_so_far) {
  const scratch_folder folder;
  for (const auto& [signal, status] : {std::pair("INT", 130), std::pair("TERM", 143)}) {
    const program_run done = in_bash("set -m; rm -f out; $0 factor --all --json '" + endless +
                                     "' > out & until test -s out; do sleep 0.02; done; kill -" +
                                     signal + " $!; wait $!");
    EXPECT_EQ(done.status, status);
    const json answer = json::parse(read_file("out"));
    expect_stopped(answer);
    const json whole = json::parse(
        run({"factor", "--json", "--limit", std::to_string(answer["results"].size()), endless})
            .out);
    EXPECT_GT(answer["results"].size(), 0U);
    EXPECT_TRUE(answer["results"] == whole["results"]);
    EXPECT_TRUE(answer["definitions"] == whole["definitions"]);
  }
}

TEST(interrupt, marks_a_plain_list_as_cut_short) {
  const scratch_folder folder;
  in_bash("$0 factor --all '" + endless +
          "' > out & until test -s out; do sleep 0.02; done; kill $!; wait $!");
  EXPECT_TRUE(
      read_file("out").ends_with("\n... the list is not whole: the search was interrupted\n"));
}

TEST(output, a_closed_pipe_ends_the_search_quietly) {
  const program_run done = in_bash("set -o pipefail; $0 factor --all '" + endless + "' | head -1");
  EXPECT_EQ(done.status, 0);
  EXPECT_EQ(done.out, "87178291200 factorizations over H\n");
  EXPECT_EQ(done.err, "");
}

TEST(output, a_full_disk_is_an_error) {
  for (const std::string& command : std::vector<std::string>{
           "$0 factor --all '" + endless + "'", "$0 -e '1;'", "yes t | $0 factor --batch",
           "yes t | $0 factor --batch --timeout 100"}) {
    const program_run done = in_bash(command + " > /dev/full");
    EXPECT_EQ(done.status, 1) << command;
    EXPECT_TRUE(mentions(done.err, "No space left"));
  }
}

TEST(output, a_batch_ends_with_its_reader) {
  for (const std::string limit : {"", " --timeout 100"})
    EXPECT_EQ(in_bash("yes t | $0 factor --batch" + limit + " | head -1 | wc -l").out, "1\n");
}

TEST(output, a_failed_write_leaves_the_old_file) {
  const scratch_folder folder;
  write_file("page.html", "old");
  const program_run done =
      in_bash("ulimit -f 8; $0 linkage '(t-i)*(t-2*j)' --html page.html; echo $?; ls");
  EXPECT_EQ(done.out, "1\npage.html\n");
  EXPECT_TRUE(mentions(done.err, "cannot write 'page.html'"));
  EXPECT_EQ(read_file("page.html"), "old");
}

}  // namespace
}  // namespace skewfactor::test
