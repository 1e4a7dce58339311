#include "libfactor/solve/blocks/cell_parameters.h"

namespace skewfactor::core {
namespace {

/// Is the real p a constant plus squares, all of one sign?
bool is_never_zero(const sparse_polynomial& p, const local_field& field) {
  const auto is_square = [&](const auto& term) {
    const monomial& x = term.first;
    for (std::size_t n = 0; n < x.size(); n += 2) {
      if (n + 1 == x.size() || x[n] != x[n + 1]) return false;
    }
    return !term.second.has_symbols() && field.sign(term.second) > 0;
  };
  return field.is_real() && !is_zero(p.coefficient({})) &&
         std::all_of(p.terms().begin(), p.terms().end(), is_square);
}

}  // namespace

cell_parameters::cell_parameters(solution& result, const std::vector<const cell*>& cells)
    : result_(result), cells_(cells) {
  for (std::size_t c = 0; c < cells.size(); ++c) {
    points_.push_back(point_in_formulas(*cells[c], [this, c](std::size_t n, bool is_imaginary) {
      sources_.push_back({c, n, is_imaginary});
      parameter& u = result_.parameters.emplace_back();
      if (const cell& own = *cells_[c]; own.witness_field) {
        const complex_formula z = (*own.witness_field)(own.witness.at(n));
        u.known_value = is_imaginary ? z.im : z.re;
      }
      return formula::parameter(sources_.size() - 1);
    }));
  }
}

complex_formula cell_parameters::operator()(std::size_t cell, const sparse_polynomial& p) {
  return points_[cell](p);
}

void cell_parameters::add_conditions() {
  std::vector<condition> own;
  for (std::size_t c = 0; c < cells_.size(); ++c) {
    for (const sparse_polynomial& p : cells_[c]->relations) {
      const complex_formula z = (*this)(c, p);
      own.push_back({z.re, zero_sign});
      if (!is_zero(z.im)) own.push_back({z.im, zero_sign});
    }
    for (const sparse_polynomial& p : cells_[c]->nonzero) {
      if (is_never_zero(p, cells_[c]->field)) continue;
      const complex_formula z = (*this)(c, p);
      own.push_back({is_zero(z.im) ? z.re : z.re * z.re + z.im * z.im});
    }
  }
  result_.conditions.insert(result_.conditions.begin(), own.begin(), own.end());
}

void cell_parameters::add_readings(
    const std::function<complex_formula(std::size_t, std::size_t)>& reading) {
  const std::function<complex_formula(std::size_t, std::size_t)> value = [&](std::size_t c,
                                                                             std::size_t n) {
    const auto at = [&](const sparse_polynomial& p) {
      return evaluate(p, cells_[c]->field, [&](std::size_t m) { return value(c, m); });
    };
    for (const cell::definition& origin : cells_[c]->origins) {
      if (origin.unknown == n) return at(origin.above) * reciprocal(at(origin.below));
    }
    return reading(c, n);
  };
  for (std::size_t n = 0; n < sources_.size(); ++n) {
    const complex_formula z = value(sources_[n].cell, sources_[n].unknown);
    result_.parameters[n].reading = sources_[n].is_imaginary ? z.im : z.re;
  }
}

}  // namespace skewfactor::core
