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
