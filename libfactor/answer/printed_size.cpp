#include "libfactor/answer/printed_size.h"
#include "libfactor/formula/formula_writer.h"

namespace skewfactor::core {
namespace {

/// The indentation and the signs around one item, and the same for one with a line of its own.
constexpr std::size_t item_size = 6;
constexpr std::size_t line_size = 14;

std::size_t printed_size(const std::vector<condition>& conditions, formula_writer& write) {
  std::size_t size = 0;
  for (const condition& c : conditions)
    size += item_size + to_text(write(c.left)).size() + to_text(write(c.right)).size();
  return size;
}

}  // namespace

std::vector<formula> shown_in(const solution& result) {
  std::vector<formula> all = formulas_of(result);
  if (result.pivot && !is_zero(*result.pivot))
    all.insert(all.end(), result.values.begin(), result.values.end());
  for (const condition& c : result.case_conditions) all.insert(all.end(), {c.left, c.right});
  return all;
}

std::size_t printed_size(const std::vector<solution>& results) {
  formula_writer write({});
  std::size_t size = 0;
  std::size_t heading = 0;
  word all;
  for (const solution& result : results) {
    for (const formula& x : shown_in(result)) all.push_back(x);
  }
  write.preview(all);
  for (const solution& result : results) {
    if (result.context) write.use(result.context->elements);
    write.expect(shown_in(result));
    const std::size_t own = printed_size(result.case_conditions, write);
    if (std::exchange(heading, own) != own) size += own;
    size +=
        line_size + printed_size(result.conditions, write) + item_size * result.parameters.size();
    for (const formula& x : result.values) size += item_size + to_text(write(x)).size();
    for (const definition& d : write.take_definitions())
      size += line_size + to_text(d.value).size();
  }
  return size;
}

}  // namespace skewfactor::core
