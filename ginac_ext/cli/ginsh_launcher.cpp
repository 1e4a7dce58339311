#include "ginac_ext/cli/ginsh_launcher.h"
#include <fcntl.h>
#include <skewfactor/errors.h>
#include <unistd.h>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>

namespace skewfactor::shell {

void start_ginsh(std::vector<std::string> arguments) {
  namespace fs = std::filesystem;
  const fs::path folder = fs::read_symlink("/proc/self/exe").parent_path();
  std::string module = (folder / SKEWFACTOR_MODULE_FROM_PROGRAM).lexically_normal();
  if (!fs::exists(module)) throw error("the module for ginsh is missing: " + module);
  // The loader splits its list at spaces and colons.
  if (module.find_first_of(" :") != std::string::npos)
    module = "/proc/self/fd/" + std::to_string(open(folder.c_str(), O_RDONLY)) +
             "/" SKEWFACTOR_MODULE_FROM_PROGRAM;
  const char* others = std::getenv("LD_PRELOAD");
  setenv("SKEWFACTOR_OTHER_PRELOADS", others == nullptr ? "" : others, 1);
  setenv("LD_PRELOAD", (others == nullptr ? module : others + (":" + module)).c_str(), 1);
  arguments.insert(arguments.begin(), "ginsh");
  std::vector<char*> argv;
  argv.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) argv.push_back(argument.data());
  argv.push_back(nullptr);
  execvp(argv.front(), argv.data());
  throw error(std::string("cannot start ginsh: ") + std::strerror(errno) +
              "; Debian has it in ginac-tools");
}

}  // namespace skewfactor::shell
