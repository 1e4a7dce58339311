#include <algorithm>
#include <numbers>
#include "ginac_ext/plot/scene.h"
#include "libfactor/base/limits.h"

namespace skewfactor::plot {
namespace {

constexpr double page = 640;
constexpr double margin = 28;
constexpr int page_digits = 5;

/// To the right, up, and towards the eye, in units of the radius. The page's script does the same.
point seen(const scene& shown, const point& x, double turn, double tilt) {
  const point p = (1 / shown.radius) * (x - shown.centre);
  const double away = p[0] * std::sin(turn) + p[1] * std::cos(turn);
  return {p[0] * std::cos(turn) - p[1] * std::sin(turn),
          p[2] * std::cos(tilt) + away * std::sin(tilt),
          p[2] * std::sin(tilt) - away * std::cos(tilt)};
}

bool is_in_view(const point& p) { return length(p) < 1.01; }

}  // namespace

std::pair<double, double> best_view(const scene& shown) {
  if (shown.is_flat) return {0, std::numbers::pi / 2};
  // The view in which the two nearest hinges are farthest apart.
  std::vector<point> hinges;
  for (const stroke& s : shown.moments.at(shown.still).strokes) {
    if (s.style == "hinge") hinges.push_back(0.5 * (s.points.front() + s.points.back()));
  }
  std::pair<double, double> best{0.6, 0.45};
  double widest = 0;
  for (int n = 0; n < 2 * limits::view_candidates; ++n) {
    const std::pair view(
        0.6 + (n % limits::view_candidates) * std::numbers::pi / limits::view_candidates,
        n < limits::view_candidates ? 0.45 : 0.9);
    double nearest = 2;
    for (std::size_t b = 0; b < hinges.size(); ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        const point difference = seen(shown, hinges[a], view.first, view.second) -
                                 seen(shown, hinges[b], view.first, view.second);
        nearest = std::min(nearest, std::hypot(difference[0], difference[1]));
      }
    }
    if (nearest > widest) std::tie(widest, best) = std::pair(nearest, view);
  }
  return best;
}

std::string to_svg(const scene& shown) {
  const auto [turn, tilt] = best_view(shown);
  std::vector<stroke> strokes = shown.fixed;
  const std::vector<stroke>& moving = shown.moments.at(shown.still).strokes;
  strokes.insert(strokes.end(), moving.begin(), moving.end());
  point low{1, 1, 0};
  point high{-1, -1, 0};
  for (stroke& s : strokes) {
    for (point& x : s.points) {
      if (!is_in_view(x = seen(shown, x, turn, tilt))) continue;
      low = {std::min(low[0], x[0]), std::min(low[1], x[1]), 0};
      high = {std::max(high[0], x[0]), std::max(high[1], x[1]), 0};
    }
  }
  const auto depth = [](const stroke& s) {
    const bool is_behind = s.style == "path" || s.style == "rim";
    return is_behind
               ? -2
               : (s.points.front()[2] + s.points.back()[2]) / 2 + (s.style == "hinge" ? 2 : 0);
  };
  std::erase_if(strokes, [&](const stroke& s) { return !std::isfinite(depth(s)); });
  std::stable_sort(strokes.begin(), strokes.end(),
                   [&](const stroke& a, const stroke& b) { return depth(a) < depth(b); });

  const double scale = (page - 2 * margin) / std::max({high[0] - low[0], high[1] - low[1], 1e-9});
  const auto across = [&](const point& x, double shift = 0) {
    return number_text(margin + scale * (x[0] - low[0]) + shift, page_digits);
  };
  const auto down = [&](const point& x, double shift = 0) {
    return number_text(margin + scale * (high[1] - x[1]) + shift, page_digits);
  };
  const std::string width = across(high, margin);
  const std::string height = down(low, margin);
  std::string svg = "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" +
                    height + "\" viewBox=\"0 0 " + width + " " + height + "\">\n<title>" +
                    escaped(shown.name) + "</title>\n<style>" + stroke_styles +
                    "</style>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n";
  std::string labels;
  for (const stroke& s : strokes) {
    std::string run;
    const auto finish = [&] {
      if (!run.empty())
        svg += "<polyline class=\"" + s.style + "\" points=\"" + std::exchange(run, "") + "\"/>\n";
    };
    // A path that runs to infinity comes back from the other side.
    for (const point& x : s.points)
      length(x) < limits::svg_radii ? void(run += across(x) + "," + down(x) + " ") : finish();
    finish();
    constexpr double beside = 8;
    const bool is_reversed = s.style == "hinge" && s.points.front()[0] > s.points.back()[0];
    const point& end = is_reversed ? s.points.front() : s.points.back();
    if (s.label.empty() || !is_in_view(end)) continue;
    labels += "<text x=\"" + across(end, beside) + "\" y=\"" + down(end, -beside) + "\">" +
              escaped(s.label) + "</text>\n";
  }
  return svg + labels + "</svg>\n";
}

}  // namespace skewfactor::plot
