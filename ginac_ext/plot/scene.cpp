#include "ginac_ext/plot/scene.h"
#include <algorithm>

namespace skewfactor::plot {

const char* const stroke_styles =
    "polyline{fill:none;stroke-linecap:round;stroke-linejoin:round}"
    "text{font:13px sans-serif;fill:#222;paint-order:stroke;stroke:#fff;stroke-width:3px}"
    ".base{stroke:#8a8f98;stroke-width:6}.link{stroke:#3b6ea8;stroke-width:5}"
    ".coupler{stroke:#e08a1e;stroke-width:6}.arm{stroke:#e08a1e;stroke-width:2}"
    ".axis{stroke:#222;stroke-width:1;stroke-dasharray:7 3 1 "
    "3}.hinge{stroke:#2a2d33;stroke-width:11}"
    ".slide{stroke:#2a2d33;stroke-width:2;stroke-dasharray:4 4}"
    ".path{stroke:#b0307a;stroke-width:1.8}.rim{stroke:#222;stroke-width:1.2}"
    ".x{stroke:#d22f2f;stroke-width:2}.y{stroke:#2a9440;stroke-width:2}.z{stroke:#2757d6;stroke-"
    "width:2}";

std::string escaped(const std::string& text) {
  std::string result;
  for (const char c : text) {
    result += c == '&'   ? "&amp;"
              : c == '<' ? "&lt;"
              : c == '>' ? "&gt;"
              : c == '"' ? "&quot;"
                         : std::string(1, c);
  }
  return result;
}

void add_frame(std::vector<stroke>& strokes, const point& origin, const std::array<point, 3>& axes,
               double size, const std::string& label) {
  for (std::size_t n = 0; n < axes.size(); ++n) {
    strokes.push_back(
        {std::string(1, "xyz"[n]), {origin, origin + size * axes[n]}, n == 2 ? label : ""});
  }
}

void fit_view(scene& shown) {
  std::vector<point> all;
  const auto take = [&](const std::vector<stroke>& strokes) {
    for (const stroke& s : strokes) {
      std::copy_if(s.points.begin(), s.points.end(), std::back_inserter(all),
                   [](const point& x) { return std::isfinite(length(x)); });
    }
  };
  take(shown.fixed);
  for (const moment& m : shown.moments) take(m.strokes);
  if (all.empty()) return;
  // A slide runs to infinity, so what is far beyond most points is left out.
  const auto distances = [&] {
    std::vector<double> found;
    found.reserve(all.size());
    for (const point& x : all) found.push_back(length(x - shown.centre));
    std::sort(found.begin(), found.end());
    return found;
  };
  for (std::size_t n = 0; n < 3; ++n) {
    std::nth_element(all.begin(), all.begin() + std::ssize(all) / 2, all.end(),
                     [n](const point& x, const point& y) { return x[n] < y[n]; });
    shown.centre[n] = all[all.size() / 2][n];
  }
  const double far = 4 * distances()[all.size() * 3 / 4];
  std::erase_if(all, [&](const point& x) { return length(x - shown.centre) > far; });
  for (std::size_t n = 0; n < 3; ++n) {
    const auto [low, high] = std::minmax_element(
        all.begin(), all.end(), [n](const point& x, const point& y) { return x[n] < y[n]; });
    shown.centre[n] = ((*low)[n] + (*high)[n]) / 2;
  }
  shown.radius = distances().back() > 0 ? distances().back() : 1;
}

}  // namespace skewfactor::plot
