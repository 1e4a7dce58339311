#include <skewfactor/errors.h>

#include <iostream>

#include "ginac_ext/shell/command.h"

namespace skewfactor::shell {
namespace {

constexpr int exit_failure = 1;
constexpr int exit_bad_input = 2;

void run(const options& given) {
  syntax::answer found = solve(given);
  (given.json ? syntax::write_json : syntax::write_plain)(std::cout, found);
  if (!std::cout.flush()) throw error("the answer could not be written in full");
}

}  // namespace
}  // namespace skewfactor::shell

int main(int argc, char** argv) {
  namespace shell = skewfactor::shell;
  try {
    if (const auto given = shell::read_options(argc, argv)) shell::run(*given);
    return 0;
  } catch (const std::exception& fault) {
    std::cerr << "error: " << fault.what() << '\n';
    const bool is_bad_input = dynamic_cast<const skewfactor::input_error*>(&fault) != nullptr;
    return is_bad_input ? shell::exit_bad_input : shell::exit_failure;
  }
}
