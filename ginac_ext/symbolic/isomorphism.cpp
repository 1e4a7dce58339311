#include <skewfactor/errors.h>
#include <skewfactor/isomorphism.h>

#include "ginac_ext/symbolic/element_node.h"
#include "ginac_ext/symbolic/exact_bridge.h"
#include "ginac_ext/symbolic/matrix_elements.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/ex_writer.h"

namespace skewfactor {
namespace {

using GiNaC::ex;

/// An algebra as H, S, DH or DS.
struct standard_form {
  std::string name;
  /// The images of 1, i, j, k, eps and so on. Each is a real multiple of a unit.
  std::vector<element> basis;
};

standard_form standard_form_of(const algebra& home) {
  const core::algebra_table& table = internals::table(home);
  if (!table.is_quaternion() && !table.dual_unit()) {
    throw input_error(home.name() + " is not a form of H, S, DH or DS");
  }
  std::vector<std::size_t> vectors = table.vector_units();
  std::stable_partition(vectors.begin(), vectors.end(),
                        [&](std::size_t n) { return table.square(n).sign() < 0; });
  const auto normalized = [&](std::size_t n) {
    const ex size = core::to_numeric(abs(table.square(n)));
    return GiNaC::sqrt(size) / size * home.unit(n);
  };
  const element i = normalized(vectors[0]);
  const element j = normalized(vectors[1]);
  standard_form form{table.square(vectors[1]).sign() < 0 ? "H" : "S", {home.unit(0), i, j, i * j}};
  if (const auto eps = table.dual_unit()) {
    form.name = "D" + form.name;
    for (std::size_t n = 0; n < 4; ++n) form.basis.push_back(home.unit(*eps) * form.basis[n]);
  }
  return form;
}

GiNaC::exvector standard_coordinates(const element& x, const standard_form& form) {
  GiNaC::exvector result;
  for (const element& unit : form.basis) {
    for (std::size_t n = 0; n < form.basis.size(); ++n) {
      const ex& scale = unit.coordinates()[n];
      if (!scale.is_zero()) result.push_back((x.coordinates()[n] / scale).expand());
    }
  }
  return result;
}

}  // namespace

element convert(const element& x, const algebra& target) {
  if (x.algebra() == target) return x;
  const standard_form from = standard_form_of(x.algebra());
  const standard_form to = standard_form_of(target);
  if (from.name != to.name) {
    throw input_error(x.algebra().name() + " is a form of " + from.name + " and " + target.name() +
                      " is a form of " + to.name + ", so they are not isomorphic");
  }
  const GiNaC::exvector c = standard_coordinates(x, from);
  element image(target, 0);
  for (std::size_t n = 0; n < c.size(); ++n) image += c[n] * to.basis[n];
  return image;
}

GiNaC::matrix to_matrix(const element& x) {
  if (table_of(x).matrix_size() > 0) return entries_of(x);
  if (!table_of(x).is_quaternion()) {
    throw input_error("only quaternion algebras have 2x2 matrices, not " + x.algebra().name());
  }
  const standard_form form = standard_form_of(x.algebra());
  const GiNaC::exvector c = standard_coordinates(x, form);
  const ex scale = form.name == "H" ? GiNaC::I : ex(1);
  const ex y = (scale * c[2]).expand();
  const ex z = (scale * c[3]).expand();
  return {{c[0] + z, y + c[1]}, {y - c[1], c[0] - z}};
}

GiNaC::matrix to_block_matrix(const GiNaC::matrix& entries) {
  const algebra home = common_algebra({entries});
  GiNaC::matrix blocks(2 * entries.rows(), 2 * entries.cols());
  for (unsigned row = 0; row < entries.rows(); ++row) {
    for (unsigned column = 0; column < entries.cols(); ++column) {
      const GiNaC::matrix block = to_matrix(element(home, entries(row, column)));
      for (unsigned n = 0; n < 4; ++n) blocks(2 * row + n / 2, 2 * column + n % 2) = block.op(n);
    }
  }
  return blocks;
}

algebra matrix_algebra(const GiNaC::matrix& m) { return algebra_of_matrices({m}); }

element from_matrix(const GiNaC::matrix& m, const algebra& target) {
  if (internals::table(target).matrix_size() > 0) return as_matrix_element(m, target);
  if (m.rows() != 2 || m.cols() != 2) throw input_error("a split quaternion is a 2x2 matrix");
  const element twice = element::from_coordinates(
      algebra("S"), {m(0, 0) + m(1, 1), m(0, 1) - m(1, 0), m(0, 1) + m(1, 0), m(0, 0) - m(1, 1)});
  return convert(twice / 2, target);
}

element polynomial_from_eigenpairs(const GiNaC::lst& values, const GiNaC::matrix& vectors,
                                   const GiNaC::symbol& t, const algebra& target) {
  const auto count = static_cast<unsigned>(values.nops());
  if (count == 0 || count % 2 == 1 || vectors.rows() != 2 || vectors.cols() != count) {
    throw input_error("a polynomial of degree n takes 2*n eigenvalues and a matrix of 2 by 2*n");
  }
  GiNaC::exvector all(values.begin(), values.end());
  for (const ex& entry : ex(vectors)) all.push_back(entry);
  core::ex_reader read(all);
  // Each row of the polynomial has one unknown for each power and column, and one equation for
  // each eigenpair. The last two columns belong to the leading coefficient.
  std::vector<core::scalar_vector> columns(count + 2);
  for (unsigned unknown = 0; unknown < columns.size(); ++unknown) {
    for (unsigned m = 0; m < count; ++m) {
      columns[unknown].push_back(pow(read(all[m]), unknown / 2) * read(vectors(unknown % 2, m)));
    }
  }
  GiNaC::matrix result(2, 2);
  for (unsigned row = 0; row < 2; ++row) {
    const auto lower = solve_linear({columns.begin(), columns.end() - 2}, columns[count + row],
                                    core::theorem::generic_values);
    if (!lower || !lower->directions.empty()) {
      throw input_error("these eigenvalues and eigenvectors do not determine a monic polynomial");
    }
    result(row, row) = GiNaC::pow(t, count / 2);
    for (unsigned unknown = 0; unknown < count; ++unknown) {
      result(row, unknown % 2) -= core::to_ex(lower->point[unknown]) * GiNaC::pow(t, unknown / 2);
    }
  }
  return from_matrix(result, target);
}

element polynomial_with_most_zeros(int degree, const GiNaC::symbol& t, const algebra& target) {
  if (degree < 1) throw input_error("the degree must be positive");
  if (degree > limits::max_degree / 2) throw limit_error("the degree is too high");
  // The eigenvector for the eigenvalue x is (1, x^n). No two are parallel, and any 2*m of them
  // give a generalized Vandermonde matrix at positive nodes, so every right divisor exists.
  core::real_polynomial roots = core::real_polynomial::constant(1);
  for (long x = 1; x <= 2L * degree; ++x) roots = roots * core::real_polynomial::with_zero(x);
  const auto split = divide_right(roots, pow(core::real_polynomial::with_zero(0), degree));
  return from_matrix({{GiNaC::pow(t, degree), -1},
                      {core::to_ex(split.remainder, t), core::to_ex(split.quotient, t)}},
                     target);
}

}  // namespace skewfactor
