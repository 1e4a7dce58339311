#include "ginac_ext/symbolic/matrix_elements.h"

#include <skewfactor/errors.h>

#include "ginac_ext/symbolic/element_node.h"
#include "ginac_ext/symbolic/exact_bridge.h"

namespace skewfactor {
namespace {

bool has_imaginary_number(const GiNaC::ex& e) {
  return std::any_of(e.preorder_begin(), e.preorder_end(), [](const GiNaC::ex& x) {
    return GiNaC::is_a<GiNaC::numeric>(x) && !x.info(GiNaC::info_flags::real);
  });
}

/// Its symbols count as real.
GiNaC::exvector complex_parts(const GiNaC::ex& entry) {
  GiNaC::exmap there;
  GiNaC::exmap back;
  for (auto x = entry.preorder_begin(); x != entry.preorder_end(); ++x) {
    if (GiNaC::is_a<GiNaC::symbol>(*x) && !x->is_equal(core::bound_variable()))
      back[there.try_emplace(*x, GiNaC::realsymbol()).first->second] = *x;
  }
  const GiNaC::ex own = entry.subs(there).expand();
  return {own.real_part().expand().subs(back), own.imag_part().expand().subs(back)};
}

GiNaC::exvector parts_of_entry(const GiNaC::ex& entry, std::size_t dimension) {
  if (algebra_in(entry) == nullptr)
    return dimension == 2 && has_imaginary_number(entry) ? complex_parts(entry)
                                                         : GiNaC::exvector{entry};
  if (dimension != 4 || algebra_in(entry)->name() != "H")
    throw input_error("the entry " + core::to_text(entry) + " does not belong in these matrices");
  return element(entry).coordinates();
}

}  // namespace

algebra algebra_of_matrices(const GiNaC::exvector& values) {
  std::optional<unsigned> size;
  bool is_complex = false;
  const core::algebra_table* entries = nullptr;
  for (const GiNaC::ex& value : values) {
    is_complex = is_complex || has_imaginary_number(value);
    entries = core::common_algebra(entries, algebra_in(value));
    if (!GiNaC::is_a<GiNaC::matrix>(value)) continue;
    const auto& m = GiNaC::ex_to<GiNaC::matrix>(value);
    if (m.rows() != m.cols() || m.rows() != size.value_or(m.rows()))
      throw input_error("these matrices must be square, and of one size");
    size = m.rows();
  }
  if (!size) throw input_error("a matrix is needed here");
  if (entries != nullptr && entries->name() != "H") {
    throw input_error("the entries of these matrices must be real, complex or in H, not in " +
                      entries->name());
  }
  if (entries != nullptr && is_complex)
    throw input_error("these matrices hold both I and quaternions; write i for I");
  const std::size_t dimension = entries != nullptr ? 4 : is_complex ? 2 : 1;
  return algebra(*size == 2 && dimension == 1 ? "S"
                                              : core::algebra_table::matrix_name(*size, dimension));
}

element as_matrix_element(const GiNaC::ex& value, const algebra& target) {
  const core::algebra_table& table = internals::table(target);
  const std::size_t size = table.matrix_size();
  const bool is_matrix = GiNaC::is_a<GiNaC::matrix>(value);
  if (is_matrix &&
      (GiNaC::ex_to<GiNaC::matrix>(value).rows() != size || value.nops() != size * size))
    throw input_error("an element of " + table.name() + " is a matrix of that size");
  GiNaC::exvector coordinates(table.dimension());
  for (std::size_t n = 0; n < size * size; n += is_matrix ? 1 : size + 1) {
    const GiNaC::exvector parts =
        parts_of_entry(is_matrix ? value.op(n) : value, table.entry_dimension());
    for (std::size_t part = 0; part < parts.size(); ++part) {
      if (parts[part].is_zero()) continue;
      for (const auto& [unit, weight] : table.matrix_unit(n / size, n % size, part))
        coordinates[unit] += core::to_numeric(weight) * parts[part];
    }
  }
  for (GiNaC::ex& c : coordinates) c = c.expand();
  return element::from_coordinates(target, coordinates);
}

GiNaC::matrix entries_of(const element& x) {
  const core::algebra_table& table = table_of(x);
  const auto size = static_cast<unsigned>(table.matrix_size());
  GiNaC::matrix m(size, size);
  unsigned n = 0;
  for (GiNaC::exvector& parts : core::matrix_entries(table, x.coordinates())) {
    for (GiNaC::ex& c : parts) c = c.expand();
    const bool is_real =
        std::all_of(parts.begin() + 1, parts.end(), std::mem_fn(&GiNaC::ex::is_zero));
    m(n / size, n % size) = is_real             ? parts[0]
                            : parts.size() == 2 ? parts[0] + GiNaC::I * parts[1]
                                                : element::from_coordinates(algebra("H"), parts);
    ++n;
  }
  return m;
}

}  // namespace skewfactor
