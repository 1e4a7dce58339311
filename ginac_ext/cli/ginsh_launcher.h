// Starts the stock ginsh with our module.
#pragma once

#include <string>
#include <vector>

namespace skewfactor::shell {

/// Replaces this process. Throws `error` if ginsh or the module is missing.
[[noreturn]] void start_ginsh(std::vector<std::string> arguments);

}  // namespace skewfactor::shell
