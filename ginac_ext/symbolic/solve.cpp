#include "libfactor/solve/solve.h"

#include <skewfactor/errors.h>
#include <skewfactor/isomorphism.h>

#include "ginac_ext/symbolic/result_data.h"

namespace skewfactor {
namespace {

using core::closed_polynomial;
using GiNaC::ex;

std::vector<closed_polynomial> real_polynomials(const GiNaC::exvector& expressions, const ex& t,
                                                const exact_input& beside) {
  std::vector<GiNaC::exvector> coefficients;
  GiNaC::exvector all;
  for (const ex& e : expressions) {
    const element x(internals::handle(beside.algebra), e);
    if (!x.is_real()) throw input_error("the quadratic " + core::to_text(x) + " is not real");
    coefficients.push_back(core::coefficients_in(x.coordinates()[0], t));
    all.insert(all.end(), coefficients.back().begin(), coefficients.back().end());
  }
  std::vector<closed_polynomial> polynomials;
  for (const GiNaC::exvector& list : coefficients) {
    // Each gets a field of its own: together they may need a very large one.
    ex_to_formula read(all, field_of(beside[0]));
    std::vector<core::formula> values;
    for (const ex& c : list) values.push_back(read(c));
    polynomials.emplace_back(std::move(values));
  }
  return polynomials;
}

}  // namespace

template <class Result>
typename result_set<Result>::iterator result_set<Result>::begin() const {
  iterator first;
  first.next_ = [next = data_->set->results(), asked = data_->asked]() -> std::optional<Result> {
    std::optional<core::solution> found = next(nullptr);
    if (!found) return std::nullopt;
    return internals::make<Result>(std::move(*found), asked);
  };
  return ++first;
}

template <class Result>
status result_set<Result>::status() const {
  return data_->set->summarize(true).status;
}

template <class Result>
std::optional<GiNaC::numeric> result_set<Result>::count() const {
  const core::summary known = data_->set->summarize(true);
  if (known.status != status::finite && known.status != status::none) return std::nullopt;
  return core::to_numeric(*known.results);
}

template <class Result>
std::string result_set<Result>::reason() const {
  return data_->set->summarize(true).reason;
}

template class result_set<factorization>;
template class result_set<zero>;

result_set<factorization> factorizations(const ex& p, const GiNaC::symbol& t,
                                         const factor_options& options) {
  const exact_input in({p}, t);
  const auto set =
      core::find_factorizations(in.algebra, in[0],
                                {options.cofactor, real_polynomials(options.order, t, in),
                                 options.factors, options.involution});
  return internals::make<result_set<factorization>>(set, question{t, std::nullopt, set->field()});
}

result_set<zero> zeros(const ex& p, const GiNaC::symbol& t, side where) {
  const exact_input in({p}, t);
  const auto set = core::find_zeros(in.algebra, in[0], where);
  return internals::make<result_set<zero>>(set, question{t, where, set->field()});
}

result_set<zero> solvents(const GiNaC::matrix& p, const GiNaC::symbol& t, side where) {
  return zeros(from_matrix(p), t, where);
}

GiNaC::exvector norm_factors(const ex& p, const GiNaC::symbol& t) {
  const exact_input in({p}, t);
  formula_to_ex write({}, ex_form::expanded);
  GiNaC::exvector factors;
  for (const closed_polynomial& m : core::norm_factors(in.algebra, in[0])) {
    ex& sum = factors.emplace_back();
    for (long n = 0; n <= m.degree(); ++n) sum += write(m[n])[0] * GiNaC::pow(t, n);
  }
  return factors;
}

remainder_kind classify_remainder(const ex& p, const ex& m, const GiNaC::symbol& t) {
  const exact_input in({p}, t);
  return core::classify_remainder(in.algebra, in[0], real_polynomials({m}, t, in).front());
}

}  // namespace skewfactor
