// The free unknowns of cells, as the parameters of a result.
#pragma once

#include "libfactor/answer/solution.h"
#include "libfactor/solve/blocks/cell.h"

namespace skewfactor::core {

class cell_parameters {
 public:
  /// Which real number a parameter is.
  struct source {
    std::size_t cell = 0;
    std::size_t unknown = 0;
    bool is_imaginary = false;
  };

  /// The result and the cells have to outlive this.
  cell_parameters(solution& result, const std::vector<const cell*>& cells);
  cell_parameters(const cell_parameters&) = delete;
  cell_parameters& operator=(const cell_parameters&) = delete;

  /// An unknown becomes a parameter when it is first met.
  complex_formula operator()(std::size_t cell, const sparse_polynomial& p);
  const std::vector<source>& sources() const { return sources_; }
  /// Puts the conditions of the cells before those that the result has.
  void add_conditions();
  /// `reading` gives an unknown of a cell, as it was before any change of variables.
  void add_readings(const std::function<complex_formula(std::size_t, std::size_t)>& reading);

 private:
  solution& result_;
  std::vector<const cell*> cells_;
  std::vector<cell_point<complex_formula>> points_;
  std::vector<source> sources_;
};

}  // namespace skewfactor::core
