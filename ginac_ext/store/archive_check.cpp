// An archive is "GARC" and a version, then lists of strings, of named roots and of nodes. A node is
// a list of properties. Numbers are written in groups of seven bits.
#include "ginac_ext/store/archive_check.h"
#include <skewfactor/errors.h>
#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <set>
#include <sstream>
#include "ginac_ext/parse/vocabulary.h"
#include "libfactor/base/limits.h"

namespace skewfactor::syntax {
namespace {

[[noreturn]] void refuse_archive(const std::string& cause) { throw input_error(cause); }

class byte_reader {
 public:
  explicit byte_reader(std::string_view bytes) : rest_(bytes) {}

  std::string_view take(std::size_t length) {
    if (length > rest_.size()) refuse_archive("it ends too early");
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return taken;
  }

  std::size_t number() {
    std::size_t value = 0;
    for (unsigned shift = 0; shift < 32; shift += 7) {
      const auto byte = static_cast<unsigned char>(take(1)[0]);
      value |= static_cast<std::size_t>(byte & 0x7fU) << shift;
      if (byte < 0x80 && value >> 32U == 0) return value;
    }
    refuse_archive("a number in it is too long");
  }

  /// Of things that take a byte or more each.
  std::size_t count() {
    const std::size_t value = number();
    if (value > rest_.size()) refuse_archive("it ends too early");
    return value;
  }

  std::string_view text() {
    const std::string_view found = take(rest_.find('\0'));
    take(1);
    return found;
  }

 private:
  std::string_view rest_;
};

struct archived_property {
  /// The name, after a letter for its type: b, u, s or n for bool, unsigned, string or node.
  std::string key;
  std::size_t value;
};

/// The properties of a class, after its name.
struct class_layout {
  std::vector<std::string_view> before = {};
  std::vector<std::string_view> repeated = {};
  std::vector<std::string_view> after = {};

  bool fits(const std::vector<archived_property>& all) const {
    const std::size_t fixed = before.size() + after.size();
    if (all.size() < fixed) return false;
    const std::size_t middle = all.size() - fixed;
    if (repeated.empty() ? middle > 0 : middle % repeated.size() > 0) return false;
    for (std::size_t n = 0; n < all.size(); ++n) {
      const std::string_view wanted = n < before.size() ? before[n]
                                      : n < before.size() + middle
                                          ? repeated[(n - before.size()) % repeated.size()]
                                          : after[n - before.size() - middle];
      if (all[n].key != wanted) return false;
    }
    return true;
  }
};

const std::map<std::string_view, class_layout>& class_layouts() {
  static const std::map<std::string_view, class_layout> table{
      {"add", {{}, {"nrest", "ncoeff"}, {"noverall_coeff"}}},
      {"constant", {{"sname"}}},
      {"fail", {}},
      {"fderivative", {{}, {"nseq"}, {"sname"}}},
      {"function", {{}, {"nseq"}, {"sname"}}},
      {"integral", {{"nx", "na", "nb", "nf"}}},
      {"lst", {{}, {"nseq"}}},
      {"matrix", {{"urow", "ucol"}, {"nm"}}},
      {"mul", {{}, {"nrest", "ncoeff"}, {"noverall_coeff"}}},
      {"ncmul", {{}, {"nseq"}}},
      {"numeric", {{"snumber"}}},
      {"power", {{"nbasis", "nexponent"}}},
      {"pseries", {{}, {"ncoeff", "npower"}, {"nvar", "npoint"}}},
      {"relational", {{"nlh", "nrh", "uop"}}},
      {"wildcard", {{"ulabel"}}}};
  return table;
}

struct archived_node {
  std::string_view name;
  long depth = 1;
  /// The number of nodes once shared ones are written out.
  double size = 1;
  /// Bounds on the bits of its numbers once it is evaluated, and on its value if it is a number.
  double bits = 1;
  double value = 1;
};

class archive_checker {
 public:
  explicit archive_checker(std::string_view bytes)
      : in_(bytes), most_size_(2e6 + 64 * static_cast<double>(bytes.size())) {}

  void check() {
    if (in_.take(4) != "GARC") refuse_archive("it does not start with GARC");
    in_.number();
    for (std::size_t n = in_.count(); n > 0; --n) strings_.push_back(in_.text());
    if (std::set(strings_.begin(), strings_.end()).size() < strings_.size())
      refuse_archive("a string comes twice");
    std::vector<std::size_t> roots;
    for (std::size_t n = in_.count(); n > 0; --n) {
      string_at(in_.number());
      roots.push_back(in_.number());
    }
    for (std::size_t n = in_.count(); n > 0; --n) nodes_.push_back(read_node());
    double size = 0;
    for (const std::size_t root : roots) size += node_at(root).size;
    if (size > most_size_) throw limit_error("its shared parts unfold to too large an expression");
  }

 private:
  std::string_view string_at(std::size_t n) const {
    if (n >= strings_.size()) refuse_archive("it refers to a string that it lacks");
    return strings_[n];
  }

  /// Only earlier nodes count, so there is no cycle.
  const archived_node& node_at(std::size_t n) const {
    if (n >= nodes_.size()) refuse_archive("it refers to a node that it lacks");
    return nodes_[n];
  }

  archived_node read_node() {
    archived_node node;
    std::vector<archived_property> all;
    for (std::size_t n = in_.count(); n > 0; --n) {
      const std::size_t head = in_.number();
      const archived_property& own = all.emplace_back(archived_property{
          "busn????"[head % 8] + std::string(string_at(head / 8).substr(0, 64)), in_.number()});
      if (own.key[0] == '?') refuse_archive("a property has an unknown type");
      if (own.key[0] == 's') string_at(own.value);
      if (own.key[0] != 'n') continue;
      const archived_node& operand = node_at(own.value);
      node.depth = std::max(node.depth, operand.depth + 1);
      node.size += operand.size;
      node.bits = std::max(node.bits, operand.bits);
    }
    if (all.empty() || all[0].key != "sclass") refuse_archive("a node has no class");
    node.name = string_at(all[0].value);
    all.erase(all.begin());
    check_class(node, all);
    if (node.depth > limits::archive_depth)
      throw limit_error("it nests deeper than " + std::to_string(limits::archive_depth) +
                        " levels");
    if (node.bits > 2 * limits::max_number_bits)
      throw limit_error("it holds too large a number or power");
    return node;
  }

  void check_class(archived_node& node, std::vector<archived_property> all) const {
    // These check their own properties, or need none.
    if (node.name == "skewfactor_element" || node.name == "skewfactor_answer" ||
        node.name == "skewfactor_symbolic" || node.name == "symbol")
      return;
    const auto layout = class_layouts().find(node.name);
    if (layout == class_layouts().end())
      refuse_archive("objects of the class '" + std::string(node.name) + "' are not supported");
    const auto require = [&](bool holds) {
      if (!holds)
        refuse_archive("an object of the class " + std::string(node.name) + " is damaged");
    };
    std::size_t derivatives = 0;
    for (; node.name == "fderivative" && !all.empty() && all.back().key == "uparam"; all.pop_back())
      derivatives = std::max(derivatives, all.back().value + 1);
    require(layout->second.fits(all));
    const auto operand = [&](std::size_t n) -> const archived_node& {
      return node_at(all[n].value);
    };
    if (node.name == "numeric") {
      require(measure_number(node, string_at(all[0].value)));
    } else if (node.name == "add" || node.name == "mul") {
      require(operand(all.size() - 1).name == "numeric");
      double product_bits = operand(all.size() - 1).bits;
      for (std::size_t n = 1; n < all.size(); n += 2) {
        require(operand(n).name == "numeric");
        product_bits += operand(n - 1).bits * operand(n).value;
      }
      if (node.name == "mul") node.bits = std::max(node.bits, product_bits);
    } else if (node.name == "power") {
      node.bits = std::max(node.bits, operand(0).bits * largest_value(operand(1)));
    } else if (node.name == "matrix") {
      require(all.size() > 2 && all[0].value * all[1].value == all.size() - 2);
    } else if (node.name == "relational") {
      require(all[2].value <= GiNaC::relational::greater_or_equal);
    } else if (node.name == "pseries" || node.name == "integral") {
      require(operand(node.name == "integral" ? 0 : all.size() - 2).name == "symbol");
      for (std::size_t n = 1; node.name == "pseries" && n + 2 < all.size(); n += 2)
        require(operand(n).name == "numeric");
    } else if (node.name == "function" || node.name == "fderivative") {
      const std::string name(string_at(all.back().value));
      require(derivatives < all.size() && (derivatives > 0) == (node.name == "fderivative"));
      GiNaC::function::find_function(name, all.size() - 1);
      // Such as `factorial` and `zeta`, which would compute their values.
      for (std::size_t n = 0; !is_function(name) && n + 1 < all.size(); ++n)
        require(largest_value(operand(n)) <= limits::archived_argument);
    }
  }

  /// A bound for the number that a node may evaluate to.
  static double largest_value(const archived_node& x) {
    constexpr double harmless_bits = 16;
    return x.name == "numeric" ? x.value : std::exp2(std::max(0.0, x.bits - harmless_bits));
  }

  /// It is `p/q` or `p/q+r/si`; or a letter and then sign, mantissa and exponent of each float.
  static bool measure_number(archived_node& node, std::string_view text) {
    const bool is_float = text.find_first_of("RCHJ") == 0;
    const std::string digits(text.substr(is_float ? 1 : 0));
    if (digits.empty() || digits.find_first_not_of("0123456789+-/i ") != std::string::npos)
      return false;
    node.bits = static_cast<double>(digits.size()) * 10 / 3;
    if (!is_float) {
      const std::size_t end = digits.find_first_not_of("0123456789", 1);
      node.value = end != std::string::npos && digits.find('i') != std::string::npos
                       ? std::exp2(node.bits)
                       : std::abs(std::strtod(digits.c_str(), nullptr));
      node.bits = std::max(
          1.0,
          std::min(node.bits, end == std::string::npos ? std::log2(node.value + 1) : node.bits));
      return true;
    }
    std::istringstream stream(digits);
    const std::vector<std::string> words{std::istream_iterator<std::string>(stream), {}};
    const std::size_t first = text[0] == 'H' ? 1 : 0;
    if (words.size() != (text[0] == 'R' ? 3U : text[0] == 'C' ? 6U : 4U)) return false;
    for (std::size_t n = first + 2; n < words.size(); n += 3) {
      const double exponent = std::strtod(words[n].c_str(), nullptr);
      node.bits = std::max(node.bits, std::abs(exponent));
      node.value = std::max(
          node.value, std::exp2(exponent + static_cast<double>(words[n - 1].size()) * 10 / 3));
    }
    return true;
  }

  byte_reader in_;
  double most_size_;
  std::vector<std::string_view> strings_;
  std::vector<archived_node> nodes_;
};

}  // namespace

void check_archive(std::string_view bytes) {
  if (bytes.size() > limits::max_archive_bytes) refuse_size("it", limits::max_archive_bytes);
  archive_checker(bytes).check();
}

}  // namespace skewfactor::syntax
