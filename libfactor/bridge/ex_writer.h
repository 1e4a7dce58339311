// Exact numbers as GiNaC expressions.
#pragma once

#include <map>

#include "libfactor/bridge/text.h"
#include "libfactor/scalar/root_set.h"

namespace skewfactor::core {

/// Writes a number as a sum of products of radicals.
class ex_writer {
 public:
  /// Is given the closed form of a generator that wants a name, once, and returns its symbol.
  using namer = std::function<GiNaC::ex(const GiNaC::ex& closed_form, const tower& field)>;

  /// Without a namer, closed forms are written out. With one, the text is for a reader: a factor
  /// goes under a nested root where that is shorter, though GiNaC cannot relate the two roots.
  explicit ex_writer(namer name = nullptr) : name_(std::move(name)) {}

  GiNaC::ex operator()(const scalar& x);

 private:
  const GiNaC::ex& generator_form(const tower& field);
  void collect(const scalar& x, const GiNaC::ex& factor, const rational& radicand,
               GiNaC::exvector& terms, scalar_vector roots_of = {});
  /// The factor of the square root on top of x, and that root, as one root. Nothing unless that is
  /// shorter.
  std::optional<GiNaC::ex> under_one_root(const scalar& x);

  namer name_;
  std::map<tower, GiNaC::ex> forms_;
};

GiNaC::ex to_ex(const scalar& x);
GiNaC::ex to_ex(const real_polynomial& p, const GiNaC::ex& t, const scalar_writer& write);
GiNaC::ex to_ex(const real_polynomial& p, const GiNaC::ex& t);
GiNaC::ex to_ex(const root_reference& root, const scalar_writer& write);
/// In the variable `t`.
std::string to_text(const real_polynomial& p);

}  // namespace skewfactor::core
