#include <unistd.h>

#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

const std::string cubic = "(t-i)*(t-2*j-2*eps*i)*(t-1-k-eps*i)";

long occurrences(const std::string& whole, const std::string& part) {
  long count = 0;
  for (auto at = whole.find(part); at != std::string::npos; at = whole.find(part, at + 1)) ++count;
  return count;
}

/// What the script returns, once the page has run in a browser.
std::string in_browser(const std::string& page, const std::string& script) {
  const scratch_folder folder;
  const std::string here = std::filesystem::current_path();
  write_file("page.html", page + "<script>document.body.textContent = '[[' + (() => {" + script +
                              "})() + ']]';</script>");
  std::vector<std::string> arguments{"chromium",
                                     "--headless",
                                     "--disable-gpu",
                                     "--disable-quic",
                                     "--no-first-run",
                                     "--disable-background-networking",
                                     "--disable-component-update",
                                     "--disable-sync",
                                     "--user-data-dir=" + here + "/profile",
                                     "--dump-dom",
                                     "file://" + here + "/page.html"};
  if (geteuid() == 0) arguments.emplace_back("--no-sandbox");
  const program_run browser = run_program("/usr/bin/env", arguments);
  const std::size_t start = browser.out.find("<body>[[");
  if (start == std::string::npos) return "the page failed: " + browser.err;
  return browser.out.substr(start + 8, browser.out.find("]]", start) - start - 8);
}

TEST(page, its_controls_work_in_a_browser) {
  if (lacks({"chromium", "--version"})) GTEST_SKIP() << "chromium is not installed";
  const std::string page = linkages(read(cubic, "DH"), t).html();
  EXPECT_EQ(occurrences(page, "http") + occurrences(page, "src="), 0);
  EXPECT_EQ(in_browser(page, R"js(
    const changes = (act) => { const before = view.innerHTML; act(); return view.innerHTML !== before; };
    let step;
    window.setInterval = (f) => { step = f; return 1; };
    return [choice.length, table.rows.length, view.querySelectorAll(".hinge").length,
      view.querySelectorAll(".path").length,
      changes(() => { slider.value = 3; slider.dispatchEvent(new Event("input")); }),
      changes(() => { play.click(); step(); }), play.textContent,
      changes(() => view.dispatchEvent(new PointerEvent("pointermove", {buttons: 1, movementX: 40}))),
      changes(() => view.dispatchEvent(new WheelEvent("wheel", {deltaY: 90}))),
      changes(() => { choice.selectedIndex = 4; choice.dispatchEvent(new Event("change")); })];
  )js"),
            "9,7,6,1,true,true,Pause,true,true,true");
}

TEST(page, a_title_stays_text) {
  if (lacks({"chromium", "--version"})) GTEST_SKIP() << "chromium is not installed";
  const std::string title = "</title></h1></script><b id=x>&amp;\"<!--";
  EXPECT_EQ(in_browser(linkages(read("(t-i)*(t-2*j)"), t).html(title),
                       "const h = document.querySelector('h1'); return [h.textContent.length, "
                       "h.children.length, document.title === h.textContent, table.rows.length];"),
            std::to_string(title.size()) + ",0,true,5");
}

TEST(still, shows_each_joint_and_pose) {
  const std::string svg =
      linkages_through(read_all({"1", "1+i+eps*(i-1+j)", "1+2*j+eps*(3*k-2+j)"}, "DH"), t).svg();
  EXPECT_EQ(occurrences(svg, "class=\"hinge\""), 4);
  EXPECT_EQ(occurrences(svg, ">pose "), 3);
  EXPECT_EQ(occurrences(svg, "nan") + occurrences(svg, "inf"), 0);
  EXPECT_EQ(occurrences(linkages(read("(t-i)*(t-2*i-j-1)", "S"), t).svg(), "class=\"rim\""), 1);
  EXPECT_GT(occurrences(rrmf_svg(rrmf_generator(read("j-1"), 1, t), t), "class=\"z\""), 5);
}

TEST(still, needs_a_linkage_with_numbers) {
  EXPECT_TRUE(mentions(message_of([] { linkages(read("t-i"), t).svg(); }), "no linkage to draw"));
  EXPECT_TRUE(mentions(message_of([] { linkages(read("(t-i)*(t-a*j)"), t).svg(); }), "symbols"));
}

TEST(still, the_readme_has_the_current_one) {
  const scratch_folder folder;
  const std::string poses = SKEWFACTOR_SOURCE "/examples/poses.csv";
  ASSERT_EQ(run({"linkage", "--poses", poses, "--svg", "a.svg"}).status, 0);
  const std::string kept = read_file(SKEWFACTOR_SOURCE "/docs/bennett.svg");
  // The last digits depend on the platform's trigonometry.
  EXPECT_EQ(read_file("a.svg").substr(0, 50), kept.substr(0, 50));
  EXPECT_EQ(occurrences(read_file("a.svg"), "<polyline"), occurrences(kept, "<polyline"));
}

/// The numbers of a table, without its header; a word counts as 0.
std::vector<std::vector<double>> numbers_of(const std::string& table) {
  std::vector<std::vector<double>> all;
  std::istringstream rows(table.substr(table.find('\n') + 1));
  for (std::string row; std::getline(rows, row);) {
    std::istringstream cells(row);
    all.emplace_back();
    for (std::string cell; std::getline(cells, cell, ',');)
      all.back().push_back(std::atof(cell.c_str()));
  }
  return all;
}

linkage_set through_measured_poses() {
  const scratch_folder folder;
  const std::string poses =
      "x,y,z,roll,pitch,yaw\n-16,99,-150,-33,39,14\n-33,85,187,24,-37,-31\n51,37,-171,49,17,-47\n";
  return linkages_through(read_poses(write_file("poses.csv", poses)).poses, t);
}

TEST(csv, has_the_table_of_measured_poses) {
  const linkage_set set = through_measured_poses();
  const auto rows = numbers_of(set.csv());
  const linkage exact = set.evalf(0);
  ASSERT_EQ(rows.size(), 4U);
  for (std::size_t n = 0; n < rows.size(); ++n) {
    std::size_t column = 12;
    for (const GiNaC::ex& value :
         {exact.dh[n].theta, exact.dh[n].d, exact.dh[n].a, exact.dh[n].alpha})
      EXPECT_NEAR(rows[n].at(column++), GiNaC::ex_to<GiNaC::numeric>(value.evalf()).to_double(),
                  1e-9)
          << n;
  }
}

TEST(csv, no_joint_jumps_between_two_samples) {
  for (const linkage_set& set :
       {through_measured_poses(), linkages(dual("(t-i/10^6)*(t-500-j-eps*k)"), t),
        linkages(dual("(t-10^30-i)*(t-10^40*j-eps*k)"), t)}) {
    const auto rows = numbers_of(set.angles_csv(72));
    ASSERT_EQ(rows.size(), 72U * 4);
    for (std::size_t n = 4; n < rows.size(); ++n)
      EXPECT_LT(std::abs(rows[n][4] - rows[n - 4][4]), 0.176) << n;
  }
}

TEST(csv, refuses_a_number_that_no_float_holds) {
  EXPECT_TRUE(mentions(message_of([] { linkages(dual("(t-i)*(t-2*j-10^400*eps*k)"), t).csv(); }),
                       "too large"));
}

TEST(csv, has_the_axes_and_the_sampled_angles) {
  const linkage_set set = linkages(read("(t-k)*(t-2*k-1-eps*i)", "DH"), t);
  EXPECT_TRUE(mentions(set.csv(), "\n1,planar four-bar,3,revolute,2,3,0,0,1,0,-0.5,0,"));
  std::istringstream rows(set.angles_csv(5));
  std::string row;
  std::getline(rows, row);
  long count = 0;
  for (; std::getline(rows, row); ++count) {
    std::istringstream cells(row);
    std::array<double, 5> cell{};
    for (double& x : cell) (cells >> x).ignore();
    const GiNaC::ex angle = set[0].joints.at(count % 4).angle.subs(t == cell[2]).evalf();
    EXPECT_NEAR(cell[4], GiNaC::ex_to<GiNaC::numeric>(angle).to_double(), 1e-12) << row;
  }
  EXPECT_EQ(count, 20);
}

}  // namespace
}  // namespace skewfactor::test
