#include "ginac_ext/store/table_reader.h"

#include <skewfactor/errors.h>

#include "ginac_ext/symbolic/element_node.h"
#include "libfactor/base/limits.h"
#include "libfactor/formula/solved_unknown.h"

namespace skewfactor::store {
namespace {

using core::formula;

GiNaC::exvector coordinates_in(const GiNaC::ex& x) {
  return GiNaC::is_a<skewfactor_element>(x) ? GiNaC::ex_to<skewfactor_element>(x).coordinates()
                                            : GiNaC::exvector{x};
}

GiNaC::exvector numbers_in(const GiNaC::exvector& leaves) {
  GiNaC::exvector all;
  for (const GiNaC::ex& leaf : leaves) {
    if (!GiNaC::is_a<GiNaC::lst>(leaf)) continue;
    for (const GiNaC::ex& coefficient : leaf) {
      for (const GiNaC::ex& c : coordinates_in(coefficient)) all.push_back(c);
    }
  }
  return all;
}

void collect_radicals(const GiNaC::ex& e, GiNaC::exset& found) {
  const bool is_radical =
      GiNaC::is_a<GiNaC::function>(e) ||
      (GiNaC::is_a<GiNaC::power>(e) && !e.op(1).info(GiNaC::info_flags::integer));
  if (is_radical && core::is_algebraic(e)) return void(found.insert(e));
  for (const GiNaC::ex& part : e) collect_radicals(part, found);
}

core::polynomial read_coefficients(core::ex_reader& read, const GiNaC::ex& list) {
  std::vector<core::exact_element> coefficients;
  for (const GiNaC::ex& x : list) {
    core::scalar_vector coordinates;
    for (const GiNaC::ex& c : coordinates_in(x)) coordinates.push_back(read(c));
    coefficients.emplace_back(algebra_in(x), std::move(coordinates));
  }
  return core::polynomial(std::move(coefficients));
}

core::root_use root_use_in(const json& number) {
  const auto use = static_cast<core::root_use>(integer_in<std::uint8_t>(number));
  if (use > core::root_use::imaginary_part) throw input_error("a root has no such part");
  return use;
}

/// A few rows of products could ask for any amount of memory.
formula of_modest_size(const formula& x) {
  for (const core::scalar& c : x->value.coordinates()) {
    const core::rational size = content(c);
    if (size.bits() + size.denominator().bits() > limits::stored_number_bits)
      throw limit_error("a number in it is too long");
  }
  return x;
}

}  // namespace

table_reader::table_reader(const json& rows, GiNaC::exvector leaves)
    : leaves_(std::move(leaves)), unused_(numbers_in(leaves_)), fields_{{unused_}} {
  if (!unused_.atoms().empty()) ring_ = core::ring_of(unused_(unused_.atoms().front()));
  for (const json& operation : rows) formulas_.push_back(evaluate(operation));
}

const formula& table_reader::real(const json& place) const {
  if ((*this)[place]->algebra != nullptr) throw input_error("an element stands for a real number");
  return (*this)[place];
}

const core::polynomial& table_reader::polynomial(const json& place) {
  const GiNaC::ex& list = leaf(place);
  const auto [entry, is_new] = polynomials_.try_emplace(integer_in<std::size_t>(place));
  if (!is_new) return entry->second;
  if (!GiNaC::is_a<GiNaC::lst>(list)) throw input_error("a leaf is no list of coefficients");
  GiNaC::exset radicals;
  collect_radicals(list, radicals);
  for (field_reader& known : fields_) {
    if (std::includes(known.radicals.begin(), known.radicals.end(), radicals.begin(),
                      radicals.end(), GiNaC::ex_is_less()))
      return entry->second = read_coefficients(known.read, list);
  }
  // The results of one answer may lie in fields that would be very large together.
  field_reader own{unused_, radicals};
  entry->second = read_coefficients(own.read, list);
  if (degree(own.read.field().top()) <= limits::expanded_field) {
    field_reader wider = fields_.front();
    const core::polynomial there = read_coefficients(wider.read, list);
    if (degree(wider.read.field().top()) <= limits::expanded_field) {
      wider.radicals.merge(radicals);
      fields_.front() = std::move(wider);
      return entry->second = there;
    }
  }
  fields_.push_back(std::move(own));
  return entry->second;
}

formula table_reader::root(const json& operation) {
  const core::real_polynomial p = coordinate(polynomial(operation.at(1)), 0);
  const std::size_t index = integer_in<std::uint32_t>(operation.at(2));
  const auto use = root_use_in(operation.at(3));
  const long exponent = integer_in<long>(operation.at(4));
  if (static_cast<long>(index) >= p.degree() || exponent < 0 || exponent > limits::max_degree)
    throw input_error("a polynomial has no such root");
  std::shared_ptr<const core::root_set>& shared = root_sets_[integer_in<std::size_t>(operation[1])];
  const core::root_reference z =
      shared ? core::root_reference{shared, index} : numbered_root(p, index);
  if (z.roots->polynomial().degree() == p.degree()) shared = z.roots;
  if (!z.is_real() && use == core::root_use::real_root) throw input_error("a root is not real");
  const bool is_imaginary = use == core::root_use::imaginary_part;
  return z.is_real() && is_imaginary ? 0 : formula::root_part(z, is_imaginary, exponent);
}

formula table_reader::evaluate(const json& operation) {
  const auto name = operation.at(0).get<std::string>();
  const json& first = operation.at(1);
  if (name == "leaf") return polynomial(first)[0];
  if (name == "parameter") return formula::parameter(integer_in<std::uint16_t>(first));
  if (name == "member") return formula::member(integer_in<std::size_t>(first));
  if (name == "root") return root(operation);
  if (name == "product") return of_modest_size((*this)[first] * (*this)[operation.at(2)]);
  if (name == "inverse") return inverse((*this)[first], core::theorem::same_division);
  if (name == "conjugate") return held_conjugate((*this)[first]);
  if (name == "norm") return held_norm((*this)[first]);
  if (name == "radical") {
    const auto order = integer_in<long>(operation.at(2));
    if (order < 1 || order > 2 * limits::max_degree) throw input_error("a root has no such order");
    return real_root(real(first), order);
  }
  if (name == "cos" || name == "sin") {
    const auto part = [&](int n) {
      return core::rational::parse(operation.at(n).get<std::string>());
    };
    const core::arc angle{part(2), part(3), real(first)};
    return name == "cos" ? cos(angle) : sin(angle);
  }
  if (name == "sqrt") return sqrt(real(first));
  if (name == "real")
    return known_real((*this)[first].exact() != nullptr ? real(first) : (*this)[first]);
  if (name == "coordinate")
    return coordinate((*this)[first], integer_in<std::uint16_t>(operation.at(2)));
  if (name == "named" || name == "held") {
    const formula& x = (*this)[first];
    const char given = operation.at(2).get<std::string>().at(0);
    const char letter =
        std::string_view("chqrsv").find(given) == std::string_view::npos ? 'c' : given;
    return name == "held" && x.exact() != nullptr ? held(*x.exact(), letter) : named(x, letter);
  }
  if (name == "open root") {
    core::word coefficients;
    for (const json& place : first) coefficients.push_back(real(place));
    const auto index = integer_in<std::uint16_t>(operation.at(2));
    if (index + 1U >= coefficients.size()) throw input_error("a polynomial has no such root");
    return open_root(core::closed_polynomial(coefficients), index, root_use_in(operation.at(3)));
  }
  if (name == "solved") {
    core::word operands;
    std::vector<core::rational> weights;
    for (const json& place : first) operands.push_back((*this)[place]);
    for (const json& weight : operation.at(2)) weights.emplace_back(integer_in<long>(weight));
    return core::solved_unknown(operands, weights, integer_in<int>(operation.at(3)));
  }
  if (name != "sum") throw input_error("the operation '" + name + "' is not known");
  formula sum;
  for (auto term = operation.begin() + 1; term != operation.end(); ++term)
    sum = sum + core::scalar(core::rational::parse(term->at(0).get<std::string>())) *
                    (*this)[term->at(1)];
  return sum;
}

}  // namespace skewfactor::store
