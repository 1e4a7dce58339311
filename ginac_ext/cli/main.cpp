#include <unistd.h>

#include <iostream>

#include <csignal>
#include "ginac_ext/cli/command.h"
#include "ginac_ext/cli/ginsh_launcher.h"
#include "ginac_ext/shell/exit_status.h"
#include "ginac_ext/shell/interpreter.h"

namespace skewfactor::shell {
namespace {

int run(const options& given) {
  if (given.command == command_kind::ginsh) start_ginsh(given.passed_on);
  // A file that outgrows its limit is then an error like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  if (given.command == command_kind::shell && !given.text && given.file == "-" &&
      isatty(STDIN_FILENO) != 0)
    return run_terminal(given.timeout);
  stoppable_output out;
  if (given.command != command_kind::shell) return run_command(given, out);
  set_time_limit(given.timeout);
  return run_script(given.text ? line_source::of_text(*given.text) : line_source(given.file), out,
                    std::cerr);
}

}  // namespace
}  // namespace skewfactor::shell

int main(int argc, char** argv) {
  namespace shell = skewfactor::shell;
  try {
    const auto given = shell::read_options(argc, argv);
    const int status = given ? shell::run(*given) : 0;
    if (!std::cout.flush()) throw skewfactor::error("the answer could not be written in full");
    return status;
  } catch (const std::exception& fault) {
    return shell::report(fault, std::cerr);
  }
}
