#include "ginac_ext/symbolic/element_node.h"

#include <skewfactor/errors.h>

#include <limits>

#include "ginac_ext/symbolic/formula_bridge.h"
#include "libfactor/algebra/exact_element.h"
#include "libfactor/scalar/deadline.h"

namespace skewfactor {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;

GINAC_IMPLEMENT_REGISTERED_CLASS_OPT(
    skewfactor_element, GiNaC::basic,
    print_func<GiNaC::print_context>(&skewfactor_element::do_print))
GINAC_BIND_UNARCHIVER(skewfactor_element);

namespace {

[[noreturn]] void refuse_inner_element() {
  throw input_error(
      "a coordinate is a real number and cannot hold an element; to put an element in the place "
      "of the indeterminate, use evaluate_right or evaluate_left");
}

}  // namespace

ex with_given_symbols(const ex& e, const GiNaC::lst& symbols) {
  if (is_a<lazy_node>(e)) return e;
  if (!is_a<GiNaC::symbol>(e)) {
    GiNaC::pointer_to_map_function_1arg<const GiNaC::lst&> inside(with_given_symbols, symbols);
    return e.map(inside);
  }
  const auto given = std::find_if(symbols.begin(), symbols.end(), [&](const ex& other) {
    return is_a<GiNaC::symbol>(other) &&
           ex_to<GiNaC::symbol>(other).get_name() == ex_to<GiNaC::symbol>(e).get_name();
  });
  return given != symbols.end() ? *given : e;
}

const core::algebra_table* algebra_in(const ex& e) {
  if (is_a<skewfactor_element>(e)) return &ex_to<skewfactor_element>(e).algebra();
  if (is_a<lazy_node>(e)) return nullptr;
  const core::algebra_table* found = nullptr;
  for (const ex& operand : e) found = core::common_algebra(found, algebra_in(operand));
  return found;
}

GiNaC::exvector multiply_coordinates(const core::algebra_table& algebra, const GiNaC::exvector& x,
                                     const GiNaC::exvector& y) {
  const bool expands = std::none_of(x.begin(), x.end(), has_complex_root) &&
                       std::none_of(y.begin(), y.end(), has_complex_root);
  return core::multiply(
      algebra, x, y, [](const ex& c) { return c.is_zero(); },
      [&](ex& sum, const core::rational& weight, const ex& a, const ex& b) {
        core::check_deadline();
        const ex term = core::to_numeric(weight) * a * b;
        sum += expands ? term.expand() : term;
      });
}

skewfactor_element::skewfactor_element() : algebra_(nullptr) {}

ex skewfactor_element::make(const core::algebra_table& algebra, GiNaC::exvector coordinates) {
  auto& node = GiNaC::dynallocate<skewfactor_element>();
  node.algebra_ = &algebra;
  node.coordinates_ = std::move(coordinates);
  node.coordinates_.resize(algebra.dimension());
  return node.hold();
}

int skewfactor_element::compare_same_type(const GiNaC::basic& other) const {
  const auto& that = static_cast<const skewfactor_element&>(other);
  if (algebra_ != that.algebra_) return algebra_->name() < that.algebra_->name() ? -1 : 1;
  for (std::size_t n = 0; n < nops(); ++n) {
    if (const int order = coordinates_[n].compare(that.coordinates_[n])) return order;
  }
  return 0;
}

bool skewfactor_element::match_same_type(const GiNaC::basic& other) const {
  return algebra_ == static_cast<const skewfactor_element&>(other).algebra_;
}

unsigned skewfactor_element::precedence() const { return GiNaC::add().precedence(); }

ex& skewfactor_element::let_op(std::size_t n) {
  ensure_if_modifiable();
  return coordinates_.at(n);
}

ex skewfactor_element::eval() const {
  for (const ex& c : coordinates_) {
    if (algebra_in(c) != nullptr) refuse_inner_element();
  }
  return hold();
}

ex skewfactor_element::subs(const GiNaC::exmap& values, unsigned options) const {
  for (const auto& [pattern, value] : values) {
    const auto is_replaced = [&key = pattern](const ex& c) { return c.has(key); };
    if (algebra_in(value) != nullptr &&
        std::any_of(coordinates_.begin(), coordinates_.end(), is_replaced)) {
      refuse_inner_element();
    }
  }
  return inherited::subs(values, options);
}

bool skewfactor_element::is_polynomial(const ex& t) const {
  return std::all_of(coordinates_.begin(), coordinates_.end(),
                     [&](const ex& c) { return c.is_polynomial(t); });
}

int skewfactor_element::degree(const ex& t) const {
  std::optional<int> highest;
  for (const ex& c : coordinates_) {
    const ex sum = c.expand();
    if (!sum.is_zero()) highest = std::max(highest.value_or(sum.degree(t)), sum.degree(t));
  }
  return highest.value_or(0);
}

int skewfactor_element::ldegree(const ex& t) const {
  std::optional<int> lowest;
  for (const ex& c : coordinates_) {
    const ex sum = c.expand();
    if (!sum.is_zero()) lowest = std::min(lowest.value_or(sum.ldegree(t)), sum.ldegree(t));
  }
  return lowest.value_or(0);
}

ex skewfactor_element::coeff(const ex& t, int n) const {
  GiNaC::exvector parts = coordinates_;
  for (ex& c : parts) c = c.expand().coeff(t, n);
  return make(*algebra_, std::move(parts));
}

ex skewfactor_element::collect(const ex& t, bool distributed) const {
  GiNaC::exvector parts = coordinates_;
  for (ex& c : parts) c = c.expand().collect(t, distributed);
  return make(*algebra_, std::move(parts));
}

ex skewfactor_element::conjugate() const {
  return make(*algebra_, core::conjugate(*algebra_, coordinates_));
}

GiNaC::return_type_t skewfactor_element::return_type_tinfo() const {
  // GiNaC reverses a product under `conjugate` only if it takes the factors for Clifford objects.
  // Their own labels are single bytes, so this one meets none of them.
  constexpr unsigned label = std::numeric_limits<unsigned char>::max() + 1U;
  return GiNaC::make_return_type_t<GiNaC::clifford>(label);
}

ex skewfactor_element::eval_ncmul(const GiNaC::exvector& factors) const {
  GiNaC::exvector merged;
  for (const ex& factor : factors) {
    core::common_algebra(algebra_, algebra_in(factor));
    if (merged.empty() || !is_a<skewfactor_element>(factor) ||
        !is_a<skewfactor_element>(merged.back())) {
      merged.push_back(factor);
      continue;
    }
    merged.back() =
        make(*algebra_,
             multiply_coordinates(*algebra_, ex_to<skewfactor_element>(merged.back()).coordinates_,
                                  ex_to<skewfactor_element>(factor).coordinates_));
  }
  return GiNaC::hold_ncmul(merged);
}

void skewfactor_element::do_print(const GiNaC::print_context& c, unsigned level) const {
  const auto style = is_a<GiNaC::print_latex>(c) ? core::notation::latex : core::notation::plain;
  const std::string text = core::join(core::terms_of(algebra_, coordinates_, style));
  const bool is_name = text.find_first_of(" -*/^") == std::string::npos;
  c.s << (level >= precedence() && !is_name ? core::parenthesized(text, style) : text);
}

void skewfactor_element::archive(GiNaC::archive_node& node) const {
  inherited::archive(node);
  node.add_unsigned("format", archive_format);
  node.add_string("algebra", algebra_->name());
  for (const ex& c : coordinates_) node.add_ex("coordinate", c);
}

void skewfactor_element::read_archive(const GiNaC::archive_node& node, GiNaC::lst& symbols) {
  inherited::read_archive(node, symbols);
  unsigned format = 0;
  std::string name;
  if (!node.find_unsigned("format", format) || !node.find_string("algebra", name)) {
    throw input_error("an element in the archive lacks its format or its algebra");
  }
  if (format > archive_format) {
    throw input_error("the archive has format " + std::to_string(format) +
                      ", which needs a later release of skewfactor");
  }
  algebra_ = &core::algebra_table::named(name);
  for (ex c; node.find_ex("coordinate", c, symbols, coordinates_.size());) {
    coordinates_.push_back(with_given_symbols(c, symbols));
  }
  if (coordinates_.size() != algebra_->dimension()) {
    throw input_error("an element of " + name + " in the archive has " +
                      std::to_string(coordinates_.size()) + " coordinates");
  }
}

}  // namespace skewfactor
