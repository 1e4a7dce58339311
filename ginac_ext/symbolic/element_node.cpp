#include "ginac_ext/symbolic/element_node.h"

#include <skewfactor/errors.h>

#include <skewfactor/element.h>
#include "ginac_ext/print/latex_printer.h"
#include "ginac_ext/symbolic/real_values.h"
#include "ginac_ext/symbolic/rounding.h"
#include "libfactor/algebra/exact_element.h"
#include "libfactor/base/deadline.h"
#include "libfactor/base/limits.h"

namespace skewfactor {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;

// A program may print an element before `main`, and before its own files are initialized.
[[gnu::init_priority(101)]] GINAC_IMPLEMENT_REGISTERED_CLASS_OPT(
    skewfactor_element, GiNaC::basic,
    print_func<GiNaC::print_context>(&skewfactor_element::do_print)
        .print_func<GiNaC::print_tree>(&skewfactor_element::do_print_tree))
    GINAC_BIND_UNARCHIVER(skewfactor_element);

namespace {

[[noreturn]] void refuse_inner_element() {
  throw input_error(
      "a coordinate is a real number and cannot hold an element; to put an element in the place "
      "of the indeterminate, use evaluate_right or evaluate_left");
}

void require_real_variable(const ex& t) {
  if (holds_elements(t))
    throw input_error("an element is no variable; its coordinates are its operands");
}

bool commute(const ex& x, const ex& y) {
  return element(x) * element(y) == element(y) * element(x);
}

}  // namespace

bool is_steep_power(const ex& e) {
  return is_a<GiNaC::power>(e) && e.op(1).info(GiNaC::info_flags::negint) &&
         !e.op(1).is_equal(-1) && algebra_in(e.op(0)) != nullptr;
}

bool is_marked_derivative(const ex& e) {
  if (is_a<ordered_node>(e))
    return is_a<skewfactor_element>(e) && ex_to<skewfactor_element>(e).is_derivative();
  return std::any_of(e.begin(), e.end(), is_marked_derivative);
}

void require_no_power_rule(const GiNaC::exvector& factors) {
  for (std::size_t n = 1; n < factors.size(); ++n) {
    for (const auto& [power, other] :
         {std::pair(factors[n - 1], factors[n]), {factors[n], factors[n - 1]}}) {
      if (!is_steep_power(power) || !is_marked_derivative(other) || commute(power.op(0), other))
        continue;
      throw input_error(
          "GiNaC's rule for the derivative of a power lets elements commute; "
          "differentiate the skewfactor::element, not the GiNaC::ex");
    }
  }
}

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
  if (is_a<element_base>(e)) return &ex_to<element_base>(e).algebra();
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

ex skewfactor_element::product(const skewfactor_element& x, const skewfactor_element& y) {
  // A node has no owner until it is returned, so what may throw comes first.
  const core::algebra_table* algebra = core::common_algebra(x.algebra_, y.algebra_);
  GiNaC::exvector coordinates = multiply_coordinates(*algebra, x.coordinates_, y.coordinates_);
  auto& node = GiNaC::dynallocate<skewfactor_element>();
  node.algebra_ = algebra;
  node.coordinates_ = std::move(coordinates);
  for (const skewfactor_element* part : {&x, &y}) {
    const GiNaC::exvector own = part->factors_.empty() ? GiNaC::exvector{*part} : part->factors_;
    node.factors_.insert(node.factors_.end(), own.begin(), own.end());
  }
  const auto is_number = [](const ex& c) { return is_a<GiNaC::numeric>(c); };
  if (node.factors_.size() > limits::remembered_factors ||
      std::all_of(node.coordinates_.begin(), node.coordinates_.end(), is_number))
    node.factors_.clear();
  return node.hold();
}

ex element_base::carried(const core::algebra_table& target) const {
  GiNaC::exvector image(target.dimension());
  for (std::size_t n = 0; n < coordinates().size(); ++n) {
    const std::string& unit = algebra().unit_name(n);
    if (const auto place = target.find_unit(unit)) {
      image[*place] = coordinates()[n];
    } else if (!vanishes(coordinates()[n])) {
      throw input_error("the odd blade " + unit + " is not in " + target.name() + "; it is in " +
                        algebra().name());
    }
  }
  return skewfactor_element::make(target, std::move(image));
}

ex skewfactor_element::with_coordinates(GiNaC::exvector coordinates, bool is_derivative) const {
  auto& node = GiNaC::dynallocate<skewfactor_element>();
  node.algebra_ = algebra_;
  node.coordinates_ = std::move(coordinates);
  node.is_derivative_ = is_derivative;
  // GiNaC puts one of two equal objects in the place of the other, which would move the mark.
  if (is_derivative) node.setflag(GiNaC::status_flags::not_shareable);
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
  factors_.clear();
  return coordinates_.at(n);
}

ex skewfactor_element::eval() const {
  for (const ex& c : coordinates_) {
    if (holds_elements(c)) refuse_inner_element();
  }
  return hold();
}

ex skewfactor_element::evalf() const {
  GiNaC::exvector parts = coordinates_;
  for (ex& c : parts) c = rounded(c);
  return with_coordinates(std::move(parts), is_derivative_);
}

ex skewfactor_element::derivative(const GiNaC::symbol& by) const {
  GiNaC::exvector parts = coordinates_;
  for (ex& c : parts) c = c.diff(by);
  const bool varies = !std::all_of(parts.begin(), parts.end(), std::mem_fn(&ex::is_zero));
  return with_coordinates(std::move(parts), varies);
}

bool skewfactor_element::has(const ex& pattern, unsigned options) const {
  if (inherited::has(pattern, options)) return true;
  if (!is_a<skewfactor_element>(pattern) || algebra_in(pattern) != algebra_) return false;
  for (std::size_t n = 1; n < nops(); ++n) {
    if (coordinates_[n].is_zero() || !pattern.op(n).is_equal(1)) continue;
    return static_cast<std::size_t>(
               std::count_if(pattern.begin(), pattern.end(), std::mem_fn(&ex::is_zero))) +
               1 ==
           nops();
  }
  return false;
}

ex skewfactor_element::subs(const GiNaC::exmap& values, unsigned options) const {
  for (const auto& [pattern, value] : values) {
    const auto is_replaced = [&key = pattern](const ex& c) { return c.has(key); };
    if (algebra_in(value) != nullptr &&
        std::any_of(coordinates_.begin(), coordinates_.end(), is_replaced)) {
      refuse_inner_element();
    }
    if (is_a<skewfactor_element>(pattern) && has(pattern, 0) && !values.contains(*this))
      throw input_error("a unit cannot be replaced within an element; only real parts can");
  }
  return inherited::subs(values, options);
}

bool skewfactor_element::is_polynomial(const ex& t) const {
  require_real_variable(t);
  return std::all_of(coordinates_.begin(), coordinates_.end(),
                     [&](const ex& c) { return c.is_polynomial(t); });
}

int skewfactor_element::degree(const ex& t) const {
  require_real_variable(t);
  std::optional<int> highest;
  for (const ex& c : coordinates_) {
    const ex sum = c.expand();
    if (!sum.is_zero()) highest = std::max(highest.value_or(sum.degree(t)), sum.degree(t));
  }
  return highest.value_or(0);
}

int skewfactor_element::ldegree(const ex& t) const {
  require_real_variable(t);
  std::optional<int> lowest;
  for (const ex& c : coordinates_) {
    const ex sum = c.expand();
    if (!sum.is_zero()) lowest = std::min(lowest.value_or(sum.ldegree(t)), sum.ldegree(t));
  }
  return lowest.value_or(0);
}

ex skewfactor_element::coeff(const ex& t, int n) const {
  require_real_variable(t);
  // In a product, GiNaC knows a constant factor by this zero.
  if (n != 0 && !has(t, 0)) return 0;
  GiNaC::exvector parts = coordinates_;
  for (ex& c : parts) c = c.expand().coeff(t, n);
  return make(*algebra_, std::move(parts));
}

ex skewfactor_element::collect(const ex& t, bool distributed) const {
  require_real_variable(t);
  GiNaC::exvector parts = coordinates_;
  for (ex& c : parts) c = c.expand().collect(t, distributed);
  return make(*algebra_, std::move(parts));
}

ex skewfactor_element::conjugate() const {
  return with_coordinates(core::conjugate(*algebra_, coordinates_), is_derivative_);
}

GiNaC::numeric skewfactor_element::integer_content() const {
  GiNaC::numeric above = 0;
  GiNaC::numeric below = 1;
  for (const ex& c : coordinates_) {
    const GiNaC::numeric content = c.expand().integer_content();
    above = GiNaC::gcd(above, content.numer());
    below = GiNaC::lcm(below, content.denom());
  }
  return above / below;
}

ex skewfactor_element::smod(const GiNaC::numeric& modulus) const {
  GiNaC::exvector parts = coordinates_;
  for (ex& c : parts) c = c.expand().smod(modulus);
  return make(*algebra_, std::move(parts));
}

GiNaC::numeric skewfactor_element::max_coefficient() const {
  GiNaC::numeric largest = 0;
  for (const ex& c : coordinates_) largest = std::max(largest, c.expand().max_coefficient());
  return largest;
}

ex skewfactor_element::eval_ncmul(const GiNaC::exvector& factors) const {
  require_no_power_rule(factors);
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

namespace {

class python_printer : public core::infix_printer {
  std::string power(const core::expression_node& x) override {
    return base(x.operands[0]) + "**" + base(x.operands[1]);
  }
};

}  // namespace

void skewfactor_element::do_print(const GiNaC::print_context& c, unsigned level) const {
  require_printable(c);
  if (is_a<GiNaC::print_python_repr>(c)) {
    c.s << class_name() << "('" << algebra_->name() << "'";
    for (const ex& coordinate : coordinates_) {
      c.s << ',';
      coordinate.print(c);
    }
    c.s << ')';
    return;
  }
  print_tree_of(core::tree::sum(core::terms_of(algebra_, coordinates_)), c, level);
}

void element_base::print_tree_of(const core::expression& whole, const GiNaC::print_context& c,
                                 unsigned level) const {
  const bool in_latex = is_a<GiNaC::print_latex>(c);
  std::string text = in_latex                       ? skewfactor::print::latex_printer()(whole)
                     : is_a<GiNaC::print_python>(c) ? python_printer()(whole)
                                                    : core::to_text(whole);
  if (level >= precedence() && is_compound(whole))
    text = in_latex ? "\\left(" + text + "\\right)" : "(" + text + ")";
  c.s << text;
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
