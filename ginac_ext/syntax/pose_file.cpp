#include <skewfactor/linkage.h>
#include <skewfactor/parse.h>
#include <cctype>
#include "ginac_ext/symbolic/exact_bridge.h"
#include "ginac_ext/syntax/encoding.h"
#include "ginac_ext/syntax/table_file.h"
#include "ginac_ext/syntax/tree.h"
#include "libfactor/algebra/approximator.h"
#include "libfactor/algebra/dual_parts.h"
#include "libfactor/kinematics/linkage.h"
#include "libfactor/scalar/constant.h"

namespace skewfactor {
namespace {

using core::exact_element;
using core::rational;
using core::scalar;
using syntax::table_row;
using names = std::vector<std::string>;

constexpr std::size_t study_count = 8;

[[noreturn]] void fail(const table_row& row, const std::string& cause) {
  throw input_error("line " + std::to_string(row.line) + ": " + cause);
}

exact_element unit(std::size_t n) { return exact_element::unit(core::dual_quaternions(), n); }

/// In lower case, and without a unit in brackets.
std::string bare_name(const std::string& cell) {
  std::string name;
  for (const char c : cell.substr(0, cell.find_first_of("([/"))) {
    if (std::isalnum(static_cast<unsigned char>(c)) != 0)
      name += static_cast<char>(std::tolower(c));
  }
  for (const std::string suffix : {"degrees", "deg", "radians", "rad", "mm"}) {
    if (name.size() > suffix.size() && name.ends_with(suffix))
      name.erase(name.size() - suffix.size());
  }
  return name;
}

/// The columns in the order of a header that we know; empty if the row is none of them.
std::vector<std::size_t> columns_of(const table_row& row) {
  static const std::vector<names> known{{"x", "y", "z", "roll", "pitch", "yaw"},
                                        {"1", "i", "j", "k", "eps", "epsi", "epsj", "epsk"},
                                        {"p0", "p1", "p2", "p3", "q0", "q1", "q2", "q3"},
                                        {"x0", "x1", "x2", "x3", "y0", "y1", "y2", "y3"},
                                        {"p0", "p1", "p2", "p3", "p4", "p5", "p6", "p7"},
                                        {"q0", "q1", "q2", "q3", "q4", "q5", "q6", "q7"},
                                        {"s0", "s1", "s2", "s3", "s4", "s5", "s6", "s7"},
                                        {"s1", "s2", "s3", "s4", "s5", "s6", "s7", "s8"}};
  names own;
  for (const std::string& cell : row.cells) own.push_back(bare_name(cell));
  for (const names& header : known) {
    std::vector<std::size_t> columns;
    for (const std::string& name : header) {
      if (std::count(own.begin(), own.end(), name) == 1)
        columns.push_back(std::find(own.begin(), own.end(), name) - own.begin());
    }
    if (columns.size() == header.size()) return columns;
  }
  return {};
}

bool looks_numeric(const std::string& cell) {
  return cell.find_first_of("0123456789") != std::string::npos &&
         (std::isalpha(static_cast<unsigned char>(cell[0])) == 0 || cell.starts_with("sqrt"));
}

/// A title or a header has few numbers.
bool is_data(const table_row& row) {
  return 2 * std::count_if(row.cells.begin(), row.cells.end(), looks_numeric) >
             std::ssize(row.cells) &&
         row.cells.size() > 2;
}

GiNaC::ex number_in(const table_row& row, std::string cell) {
  if (cell.ends_with("°")) cell.erase(cell.size() - std::string("°").size());
  if (cell.starts_with('(') && cell.find_first_not_of("0123456789.", 1) == cell.size() - 1)
    fail(row, "'" + cell + "' may be a negative number; write it with a sign, or without brackets");
  try {
    GiNaC::symtab symbols;
    const element x = parse(cell, algebra(), symbols);
    if (x.is_real() && core::is_algebraic(x.coordinates()[0]) &&
        cell.find_first_of("#=") == std::string::npos)
      return x.coordinates()[0];
  } catch (const limit_error&) {
    throw;
  } catch (const input_error&) {
    // The cell is named below, which says more than a column in it.
  }
  fail(row, cell.empty() ? "a cell is empty, and each row under the header must be a whole pose"
                         : "'" + cell + "' is no number");
}

/// The first convergent of the continued fraction that is within 10^-12.
rational nearby_fraction(const rational& x) {
  const rational tolerance = pow(rational(10), -12);
  std::array<rational, 4> m{1, 0, 0, 1};
  for (rational rest = x;;) {
    rational whole;
    fmpz_fdiv_q(fmpq_numref(whole.get()), fmpq_numref(rest.get()), fmpq_denref(rest.get()));
    m = {whole * m[0] + m[1], m[0], whole * m[2] + m[3], m[2]};
    if (abs(m[0] / m[2] - x) < tolerance) return m[0] / m[2];
    rest = 1 / (rest - whole);
  }
}

/// Rational, so that the field of the poses stays small.
exact_element rotation(const GiNaC::ex& angle, bool is_in_radians, std::size_t axis,
                       bool& is_rounded) {
  constexpr long precision = 256;
  constexpr long right_angle = 90;
  const core::ball per_unit =
      is_in_radians ? core::ball(rational(1, 2), precision)
                    : rational(1, 4 * right_angle) * core::enclose_constant(GiNaC::Pi, precision);
  const core::ball half = core::enclose_constant(angle, precision) * per_unit;
  core::ball sine;
  core::ball cosine;
  arb_sin_cos(sine.get(), cosine.get(), half.get(), precision);
  is_rounded =
      is_rounded ||
      !(is_in_radians ? angle.is_zero() : (angle / right_angle).info(GiNaC::info_flags::integer));
  const bool is_flat = abs(sine.midpoint()) < abs(cosine.midpoint());
  const rational ratio = nearby_fraction(is_flat ? sine.midpoint() / cosine.midpoint()
                                                 : cosine.midpoint() / sine.midpoint());
  return is_flat ? 1 + scalar(ratio) * unit(axis) : scalar(ratio) + unit(axis);
}

std::string rough(const scalar& square) {
  constexpr long digits = 3;
  return core::approximator().decimals(sqrt(core::formula(square)), digits)[0];
}

/// Keeps the rotation, and takes the nearest dual part that meets the Study condition.
exact_element projected(const exact_element& pose, const table_row& row, names& notes) {
  const exact_element p = primal_part(pose);
  const exact_element q = dual_part(pose);
  if (is_zero(p)) fail(row, "the first four Study parameters are zero");
  const scalar share = (p * conjugate(q))[0] / norm(p)[0];
  if (is_zero(share)) return pose;
  // In a pose of norm 1, the dual part is half the translation, and the share is its miss.
  constexpr long tenth_squared = 100;
  if (sign(tenth_squared * share * share - norm(q)[0] / norm(p)[0] - rational(1, tenth_squared)) >
      0) {
    fail(row,
         "the parameters miss the Study condition by far more than rounding; their order is 1, i, "
         "j, k, eps, eps*i, eps*j, eps*k");
  }
  notes.push_back("the pose in line " + std::to_string(row.line) +
                  " misses the Study condition, and is projected onto it by " +
                  rough(share * share * norm(p)[0]));
  return pose - share * eps_of(core::dual_quaternions()) * p;
}

}  // namespace

pose_file read_poses(const std::string& path) {
  std::vector<table_row> rows =
      syntax::read_table(syntax::from_legacy(syntax::read_text(path, syntax::mebibyte)));
  std::erase_if(rows, [](const table_row& row) {
    return row.cells[0].starts_with('#') && columns_of(row).empty() && !is_data(row);
  });
  const auto header = std::find_if(rows.begin(), rows.end(),
                                   [](const table_row& row) { return !columns_of(row).empty(); });
  const auto first =
      header != rows.end() ? header + 1 : std::find_if(rows.begin(), rows.end(), is_data);
  if (first == rows.end()) throw input_error("'" + path + "' holds no poses");
  if (const auto early = std::find_if(rows.begin(), first, is_data);
      early < header && header != rows.end()) {
    fail(*early, "numbers stand before the header");
  }

  pose_file file;
  const bool has_header = header != rows.end();
  const std::vector<std::size_t> columns =
      has_header ? columns_of(*header) : std::vector<std::size_t>();
  const bool has_angles = has_header && columns.size() < study_count;
  if (!has_header && first != rows.begin() && (first - 1)->cells.size() >= study_count) {
    fail(*(first - 1),
         "the names of this header do not tell the order of the columns; use p0 to p3 and q0 to "
         "q3, or no header");
  }
  std::vector<table_row> data;
  for (auto row = first; row != rows.end(); ++row) {
    if (has_header ? row->cells.size() > header->cells.size() : row->cells.size() != study_count) {
      fail(*row,
           "there are " + std::to_string(row->cells.size()) + " cells, " +
               (has_header
                    ? "more than the header has; a decimal comma needs semicolons between the cells"
                    : "but a pose is eight Study parameters, or six numbers under the header "
                      "x,y,z,roll,pitch,yaw"));
    }
    table_row& own = data.emplace_back(has_header ? table_row{row->line, {}} : *row);
    for (const std::size_t n : columns)
      own.cells.push_back(n < row->cells.size() ? row->cells[n] : "");
  }
  syntax::normalize_decimals(data);

  bool is_rounded = false;
  for (const table_row& row : data) {
    GiNaC::exvector values;
    for (const std::string& cell : row.cells) values.push_back(number_in(row, cell));
    if (!has_angles) {
      const exact_input in({element::from_coordinates(algebra("DH"), values)});
      file.poses.push_back(in.to_element(projected(in[0][0], row, file.notes)));
      continue;
    }
    exact_element turn = 1;
    for (std::size_t axis = 1; axis <= 3; ++axis) {
      std::string name = header->cells[columns[2 + axis]];
      std::transform(name.begin(), name.end(), name.begin(),
                     [](unsigned char c) { return std::tolower(c); });
      turn = rotation(values[2 + axis], name.find("rad") != std::string::npos, axis, is_rounded) *
             turn;
    }
    const element shift = element::from_coordinates(
        algebra("DH"), {1, 0, 0, 0, 0, -values[0] / 2, -values[1] / 2, -values[2] / 2});
    file.poses.push_back(shift * to_element(core::dual_quaternions(),
                                            core::polynomial::constant(turn), GiNaC::symbol()));
  }
  if (is_rounded)
    file.notes.emplace_back(
        "angles other than multiples of 90 degrees are moved by less than 10^-11 radians, to make "
        "the rotations rational");
  return file;
}

}  // namespace skewfactor
