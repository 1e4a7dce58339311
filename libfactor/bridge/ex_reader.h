// GiNaC expressions as exact numbers, and as rational functions of their atoms.
#pragma once

#include "libfactor/bridge/algebraic_reader.h"

namespace skewfactor::core {

/// Whatever is neither algebraic nor a sum, product or integer power is an atom, and is treated
/// like a symbol.
class ex_reader : public algebraic_reader {
 public:
  /// `all` holds every expression that will be read; `start` is a field to extend.
  explicit ex_reader(const GiNaC::exvector& all, const tower& start = nullptr);

  /// In a fixed order.
  const GiNaC::exvector& atoms() const { return atoms_; }

 private:
  GiNaC::exvector atoms_;
};

}  // namespace skewfactor::core
