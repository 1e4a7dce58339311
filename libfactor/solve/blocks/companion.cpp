#include "libfactor/solve/blocks/companion.h"

#include "libfactor/scalar/linear_system.h"

namespace skewfactor::core {
namespace {

/// By Newton's identities, from the sums of the powers 1, 2, ... of its roots.
real_polynomial from_power_sums(const scalar_vector& sums) {
  scalar_vector descending{1};
  for (long k = 1; k <= std::ssize(sums); ++k) {
    scalar sum;
    for (long m = 0; m < k; ++m) sum = sum + descending[m] * sums[k - m - 1];
    descending.push_back(sum / -k);
  }
  return real_polynomial({descending.rbegin(), descending.rend()});
}

/// Elements that span all whose entries lie in the first column of the block.
std::vector<exact_element> first_column_span(const algebra_table& algebra,
                                             const matrix_block& block) {
  std::vector<element_column> all;
  for (const exact_element& entry : block.first_column) {
    for (const exact_element& unit : block.corner_units) all.push_back({entry * unit});
  }
  for (const std::size_t n : algebra.null_units())
    all.push_back({exact_element::unit(algebra, n) * block.corner_units[0]});
  std::vector<exact_element> span;
  for (const element_column& x : echelon_basis(all, algebra, {})) span.push_back(x[0]);
  return span;
}

}  // namespace

element_column operator*(element_column x, const exact_element& y) {
  for (exact_element& entry : x) entry = entry * y;
  return x;
}

scalar_vector flatten(const element_column& x, const algebra_table& algebra) {
  return flatten(polynomial(x), algebra, std::ssize(x));
}

element_column without_content(const element_column& x, const algebra_table& algebra) {
  scalar_vector shown;
  for (auto entry = x.rbegin(); entry != x.rend(); ++entry) {
    const scalar_vector& own = entry->coordinates();
    for (const scalar_vector& part :
         algebra.matrix_size() > 0 ? matrix_entries(algebra, own) : std::vector(1, own))
      shown.insert(shown.end(), part.begin(), part.end());
  }
  const rational size = signed_content(shown);
  return size == 0 ? x : x * scalar(1 / size);
}

std::vector<element_column> echelon_basis(const std::vector<element_column>& columns,
                                          const algebra_table& algebra, const search_context& ctx) {
  std::vector<scalar_vector> rows;
  rows.reserve(columns.size());
  for (const element_column& x : columns)
    rows.push_back(flatten(element_column(x.rbegin(), x.rend()), algebra));
  row_reduce(rows, ctx);
  std::vector<element_column> basis;
  const auto step = static_cast<long>(algebra.dimension());
  for (const scalar_vector& row : rows) {
    element_column x;
    for (auto end = row.end(); end != row.begin(); end -= step)
      x.emplace_back(&algebra, scalar_vector(end - step, end));
    basis.push_back(without_content(x, algebra));
  }
  return basis;
}

companion::companion(const algebra_table& algebra, polynomial monic)
    : algebra_(&algebra), monic_(std::move(monic)) {
  // The traces of the powers of C are the coefficients of the trace of `P^(-1)*P'`.
  const long k = monic_.degree();
  const std::vector<matrix_block>& blocks = blocks_of(algebra);
  const long count = k * blocks[0].degree();
  element_column inverse = first_column();
  continue_to(inverse, count + k);
  std::vector<scalar_vector> sums(blocks.size());
  for (long a = 1; a <= count; ++a) {
    exact_element sum;
    for (long l = 1; l <= k; ++l) sum = sum + l * inverse[a + l - 1] * monic_[l];
    for (std::size_t b = 0; b < blocks.size(); ++b) {
      const exact_element& one = blocks[b].identity;
      sums[b].push_back(blocks[b].degree() * (sum * one)[0] / one[0]);
    }
  }
  std::transform(sums.begin(), sums.end(), std::back_inserter(determinants_), from_power_sums);
}

real_polynomial companion::determinant() const {
  return determinants_.size() == 1 ? determinants_[0] : determinants_[0] * determinants_[1];
}

long companion::multiplicity(const real_polynomial& f, std::size_t block) const {
  long count = 0;
  for (real_polynomial rest = determinants_[block]; (rest % f).degree() < 0; rest = rest / f)
    ++count;
  return count;
}

void companion::continue_to(element_column& x, long length) const {
  const long k = monic_.degree();
  for (long i = std::ssize(x); i < length; ++i) {
    exact_element next;
    for (long l = 0; l < k; ++l) next = next - monic_[l] * x[i - k + l];
    x.push_back(std::move(next));
  }
}

element_column companion::apply(const real_polynomial& f, element_column x) const {
  element_column image(x.size());
  continue_to(x, std::ssize(x) + f.degree());
  for (std::size_t i = 0; i < image.size(); ++i) {
    for (long l = 0; l <= f.degree(); ++l) image[i] = image[i] + f[l] * x[i + l];
  }
  return image;
}

element_column companion::first_column() const {
  element_column x(monic_.degree());
  x.back() = 1;
  return x;
}

real_polynomial companion::complement_of(const real_polynomial& f) const {
  real_polynomial rest = determinant();
  while ((rest % f).degree() < 0) rest = rest / f;
  // It maps the other parts into the ideal of the null units, so each null generator takes one
  // more power.
  const std::vector<rational>& squares = algebra_->generator_squares();
  return pow(rest, algebra_->dual_unit() ? 2 : 1 + std::count(squares.begin(), squares.end(), 0));
}

primary_space companion::space_of(const real_polynomial& f, std::size_t block,
                                  const search_context& ctx) const {
  const std::vector<exact_element> span = first_column_span(*algebra_, blocks_of(*algebra_)[block]);
  element_column x = apply(complement_of(f), first_column());
  primary_space space;
  for (long shift = 0; shift < monic_.degree(); ++shift) {
    const std::size_t known = space.basis.size();
    for (const exact_element& y : span) space.basis.push_back(x * y);
    space.basis = echelon_basis(space.basis, *algebra_, ctx);
    if (space.basis.size() == known) break;
    x = apply(real_polynomial::with_zero(0), x);
  }
  for (std::vector<element_column> images = space.basis; !images.empty(); ++space.exponent) {
    for (element_column& y : images) y = apply(f, y);
    std::erase_if(images, [](const element_column& y) { return polynomial(y).degree() < 0; });
  }
  return space;
}

}  // namespace skewfactor::core
