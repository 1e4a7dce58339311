#include <skewfactor/clifford.h>
#include <skewfactor/errors.h>

#include "ginac_ext/symbolic/exact_bridge.h"
#include "libfactor/algebra/involution.h"

namespace skewfactor {
namespace {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;

const core::algebra_table& without_eps(const algebra& home) {
  if (internals::table(home).find_unit("eps")) {
    throw input_error("the eps of " + home.name() +
                      " is no Clifford generator; convert to Cl+(3,0,1) or Cl+(2,1,1) first");
  }
  return internals::table(home);
}

bool has_clifford(const ex& e) {
  return is_a<GiNaC::clifford>(e) || std::any_of(e.begin(), e.end(), has_clifford);
}

element read_unit(const GiNaC::clifford& unit, const algebra& home) {
  if (is_a<GiNaC::diracone>(unit.op(0))) return home.unit(0);
  const core::algebra_table& table = internals::table(home);
  const std::vector<core::rational>& squares = table.generator_squares();
  const bool is_indexed =
      is_a<GiNaC::cliffordunit>(unit.op(0)) && unit.nops() >= 2 && is_a<GiNaC::idx>(unit.op(1));
  if (!is_indexed || !ex_to<GiNaC::idx>(unit.op(1)).is_numeric())
    throw input_error("a Clifford unit needs a numeric index");
  const ex operand = unit.op(1);
  const auto& index = ex_to<GiNaC::idx>(operand);
  const auto number = static_cast<std::size_t>(ex_to<GiNaC::numeric>(index.get_value()).to_long());
  bool fits = index.get_dim().is_equal(squares.size()) && number < squares.size();
  for (std::size_t other = 0; fits && other < squares.size(); ++other) {
    const ex second =
        is_a<GiNaC::varidx>(index)
            ? ex(GiNaC::varidx(other, squares.size(), ex_to<GiNaC::varidx>(index).is_covariant()))
            : ex(GiNaC::idx(other, squares.size()));
    const ex entry = unit.get_metric(index, second, true);
    fits = entry.is_equal(other == number ? core::to_numeric(squares[number]) : 0);
  }
  if (!fits) throw input_error("the metric of a Clifford unit is not that of " + home.name());
  std::size_t place = 0;
  while (table.generators_in(place) != 1U << number) ++place;
  return home.unit(place);
}

element read(const ex& e, const algebra& home) {
  if (!has_clifford(e)) return {home, e};
  if (is_a<GiNaC::clifford>(e)) return read_unit(ex_to<GiNaC::clifford>(e), home);
  if (is_a<GiNaC::power>(e) && e.op(1).info(GiNaC::info_flags::integer)) {
    return pow(read(e.op(0), home), ex_to<GiNaC::numeric>(e.op(1)).to_long());
  }
  const bool is_sum = is_a<GiNaC::add>(e);
  if (!is_sum && !is_a<GiNaC::mul>(e) && !is_a<GiNaC::ncmul>(e)) {
    throw input_error("only sums, products and integer powers of Clifford units can be read");
  }
  if (is_a<GiNaC::mul>(e) && std::count_if(e.begin(), e.end(), has_clifford) > 1) {
    throw input_error(
        "GiNaC has lost the order of two factors; write each real term as a multiple of dirac_ONE");
  }
  element total(home, is_sum ? 0 : 1);
  for (const ex& operand : e)
    total = is_sum ? total + read(operand, home) : total * read(operand, home);
  return total;
}

}  // namespace

element involution(const element& x, const std::vector<int>& signs) {
  if (signs.empty() && !table_of(x).generator_squares().empty())
    throw input_error("an involution takes a sign for each generator");
  const core::involution star(table_of(x), signs);
  GiNaC::exvector image = x.coordinates();
  for (std::size_t n = 0; n < image.size(); ++n) {
    if (star.negates(n)) image[n] = -image[n];
  }
  return element::from_coordinates(x.algebra(), std::move(image));
}

element reverse(const element& x) {
  return involution(x, std::vector<int>(table_of(x).generator_squares().size(), 1));
}

element grade_involution(const element& x) { return conjugate(reverse(x)); }

ex to_clifford(const element& x, unsigned char label) {
  const core::algebra_table& table = without_eps(x.algebra());
  GiNaC::lst squares;
  for (const core::rational& square : table.generator_squares())
    squares.append(core::to_numeric(square));
  ex sum;
  for (std::size_t n = 0; n < table.dimension(); ++n) {
    if (x.coordinates()[n].is_zero()) continue;
    ex blade = GiNaC::dirac_ONE(label);
    for (std::size_t g = 0; g < squares.nops(); ++g) {
      if ((table.generators_in(n) >> g & 1U) == 0) continue;
      blade *=
          GiNaC::clifford_unit(GiNaC::idx(g, squares.nops()), GiNaC::diag_matrix(squares), label);
    }
    sum += x.coordinates()[n] * blade;
  }
  return sum;
}

element from_clifford(const ex& e, const algebra& home) {
  without_eps(home);
  return restricted(read(e, with_odd_part(home)), home);
}

}  // namespace skewfactor
