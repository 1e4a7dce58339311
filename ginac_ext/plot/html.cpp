// One page with its data and its script. Text from the user enters it escaped, or as JSON strings
// that the script shows as text.
#include <nlohmann/json.hpp>
#include "ginac_ext/plot/scene.h"
#include "libfactor/base/limits.h"

namespace skewfactor::plot {
namespace {

using json = nlohmann::ordered_json;

constexpr const char* page_styles =
    "body{margin:0;font:15px/1.4 sans-serif;color:#222;background:#fff;display:flex;flex-wrap:wrap}"
    "#view{flex:1 1 "
    "480px;height:100vh;min-height:360px;cursor:grab;touch-action:none;user-select:none}"
    "aside{flex:0 1 400px;padding:16px "
    "20px;background:#f5f6f8;box-sizing:border-box;max-height:100vh;overflow:auto}"
    "h1{font-size:17px;margin:0 0 14px;overflow-wrap:anywhere}select,input{width:100%;margin:6px "
    "0;font:inherit}"
    "button{font:inherit;min-width:72px;margin-right:12px}p{color:#555;font-size:13px}"
    "table{border-collapse:collapse;margin-top:14px;width:100%;font-size:13px;font-variant-numeric:"
    "tabular-nums}"
    "th,td{text-align:right;padding:3px 5px;border-bottom:1px solid #d8dbe0}";

constexpr const char* page_body = R"html(
<select id="choice" aria-label="Linkage"></select>
<input id="slider" type="range" min="0" step="1" aria-label="t">
<button id="play">Play</button><output id="time"></output>
<table id="table"></table>
<p>Drag to orbit, and scroll to zoom.  A base is grey, a coupler orange, and a path purple.</p>
</aside>
)html";

constexpr const char* page_script = R"js(
const scenes = JSON.parse(document.getElementById("data").textContent);
const [view, choice, slider, play, time, table] =
  ["view", "choice", "slider", "play", "time", "table"].map((id) => document.getElementById(id));
let scene, turn, tilt, zoom, timer = null;

function seen(x, y, z) {
  const away = x * Math.sin(turn) + y * Math.cos(turn);
  return [x * Math.cos(turn) - y * Math.sin(turn), z * Math.cos(tilt) + away * Math.sin(tilt),
          z * Math.sin(tilt) - away * Math.cos(tilt)];
}

function add(tag, attributes) {
  const node = document.createElementNS(view.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return view.appendChild(node);
}

function draw() {
  const { width, height } = view.getBoundingClientRect();
  const scale = 0.47 * zoom * Math.min(width, height);
  const place = (p) => [width / 2 + scale * p[0], height / 2 - scale * p[1]];
  const [t, moving] = scene.moments[slider.value];
  time.textContent = "t = " + t;
  const strokes = [...scene.fixed, ...moving].map(([style, label, numbers]) => {
    const points = [];
    for (let n = 0; n < numbers.length; n += 3) {
      points.push(numbers[n] === null ? null : seen(...numbers.slice(n, n + 3).map((c) => c / 1e4)));
    }
    const middle = ((points[0]?.[2] ?? 0) + (points.at(-1)?.[2] ?? 0)) / 2;
    return { style, label, points, depth: style === "path" ? -99 : middle + (style === "hinge" ? 9 : 0) };
  });
  view.replaceChildren();
  for (const { style, points } of strokes.sort((a, b) => a.depth - b.depth)) {
    const runs = points.map((p) => (p ? place(p).join(",") : "|")).join(" ").split("|");
    for (const run of runs.filter((r) => r.trim())) add("polyline", { class: style, points: run });
  }
  for (const { style, label, points } of strokes.filter((s) => s.label && s.points.at(-1))) {
    const [x, y] = place(points.at(style === "hinge" && points[0]?.[0] > points[1][0] ? 0 : -1));
    add("text", { x: x + 8, y: y - 8 }).textContent = label;
  }
}

function choose() {
  scene = scenes[choice.selectedIndex];
  [turn, tilt, zoom] = [...scene.view, 1];
  slider.max = scene.moments.length - 1;
  slider.value = scene.still;
  table.replaceChildren();
  scene.table.forEach((cells, n) => {
    const row = table.insertRow();
    for (const cell of cells) row.appendChild(document.createElement(n ? "td" : "th")).textContent = cell;
  });
  draw();
}

for (const { name } of scenes) choice.add(new Option(name));
choice.onchange = choose;
slider.oninput = window.onresize = draw;
play.onclick = () => {
  const step = () => {
    slider.value = (Number(slider.value) + 1) % scene.moments.length;
    draw();
  };
  timer = timer === null ? setInterval(step, 45) : (clearInterval(timer), null);
  play.textContent = timer === null ? "Play" : "Pause";
};
view.onpointermove = (event) => {
  if (!event.buttons) return;
  turn += event.movementX / 150;
  tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, tilt + event.movementY / 150));
  draw();
};
view.onwheel = (event) => {
  event.preventDefault();
  zoom *= Math.exp(-event.deltaY / 800);
  draw();
};
choose();
)js";

/// Coordinates are whole numbers, in ten thousandths of the radius; null where they are far off.
json to_json(const std::vector<stroke>& strokes, const scene& shown) {
  json all = json::array();
  for (const stroke& s : strokes) {
    json numbers = json::array();
    for (const point& x : s.points) {
      const point p = (1 / shown.radius) * (x - shown.centre);
      for (const double c : p)
        numbers.push_back(length(p) < limits::html_radii
                              ? json(std::lround(limits::html_resolution * c))
                              : json());
    }
    all.push_back(json::array({s.style, s.label, numbers}));
  }
  return all;
}

}  // namespace

std::string to_html(const std::vector<scene>& scenes, const std::string& title) {
  json data = json::array();
  for (const scene& shown : scenes) {
    json moments = json::array();
    for (const moment& m : shown.moments)
      moments.push_back(json::array({m.time, to_json(m.strokes, shown)}));
    json table = json::array();
    for (const std::vector<std::string>& row : shown.table) table.push_back(json(row));
    data.push_back({{"name", shown.name},
                    {"view", best_view(shown)},
                    {"still", shown.still},
                    {"table", table},
                    {"fixed", to_json(shown.fixed, shown)},
                    {"moments", moments}});
  }
  std::string text;
  for (const char c : data.dump(-1, ' ', true, json::error_handler_t::replace))
    text += c == '<' ? "\\u003c" : std::string(1, c);
  return "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
         "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>" +
         escaped(title) + "</title>\n<style>" + page_styles + stroke_styles +
         "</style>\n<svg id=\"view\" role=\"img\"></svg>\n<aside>\n<h1>" + escaped(title) +
         "</h1>" + page_body + "<script id=\"data\" type=\"application/json\">" + text +
         "</script>\n<script>" + page_script + "</script>\n</html>\n";
}

}  // namespace skewfactor::plot
