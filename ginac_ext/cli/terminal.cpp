// The shell on a terminal.
#include <poll.h>
#include <readline/history.h>
#include <readline/readline.h>
#include <clocale>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <iostream>
#include "ginac_ext/cli/checkpoint.h"
#include "ginac_ext/shell/exit_status.h"
#include "ginac_ext/shell/function_table.h"
#include "ginac_ext/shell/interpreter.h"
#include "libfactor/base/limits.h"

namespace skewfactor::shell {
namespace {

/// Readline's callbacks take no context.
const session* current_shell = nullptr;
statement_reader* current_reader = nullptr;
volatile std::sig_atomic_t was_interrupted = 0;

char* next_completion(const char* start, int state) {
  static std::vector<std::string> left;
  if (state == 0) {
    left = function_names();
    for (const std::string& name : current_shell->names()) left.push_back(name);
    left.insert(left.end(), {"Digits", "quit"});
    std::erase_if(left, [&](const std::string& name) { return !name.starts_with(start); });
  }
  if (left.empty()) return nullptr;
  char* match = strdup(left.back().c_str());
  left.pop_back();
  return match;
}

char** complete(const char* start, int from, int /*to*/) {
  if (std::count(rl_line_buffer, rl_line_buffer + from, '"') % 2 == 1) return nullptr;  // A file.
  rl_attempted_completion_over = 1;
  char** matches = rl_completion_matches(start, next_completion);
  const bool is_call =
      matches != nullptr && is_function_name(matches[0]) && rl_line_buffer[0] != '?';
  rl_completion_append_character = is_call ? int{'('} : 0;
  return matches;
}

/// Ctrl-C at the prompt drops what was typed.
void drop_line() {
  was_interrupted = 0;
  current_reader->clear();
  std::fputs("\n", rl_outstream);
  rl_set_prompt("> ");
  rl_on_new_line();
  rl_replace_line("", 0);
  rl_redisplay();
}

/// Ctrl-C is let through only while this waits, so none is missed.
int next_key(std::FILE* input) {
  sigset_t nothing;
  sigemptyset(&nothing);
  pollfd keys{fileno(input), POLLIN, 0};
  while (ppoll(&keys, 1, nullptr, &nothing) < 0 && errno == EINTR) {
    rl_check_signals();
    if (was_interrupted != 0) drop_line();
  }
  return rl_getc(input);
}

/// Empty if there is no place for it.
std::string history_path() {
  const char* state = std::getenv("XDG_STATE_HOME");
  const char* home = std::getenv("HOME");
  if ((state == nullptr || *state == '\0') && home == nullptr) return "";
  const std::filesystem::path folder =
      (state != nullptr && *state != '\0' ? state : std::string(home) + "/.local/state") +
      std::string("/skewfactor");
  std::error_code fault;
  std::filesystem::create_directories(folder, fault);
  return fault ? "" : (folder / "history").string();
}

std::optional<std::string> read_line(const char* prompt, const std::string& history) {
  struct sigaction action = {};
  action.sa_handler = [](int /*signal*/) { was_interrupted = 1; };
  sigaction(SIGINT, &action, nullptr);
  sigset_t interrupt;
  sigemptyset(&interrupt);
  sigaddset(&interrupt, SIGINT);
  sigprocmask(SIG_BLOCK, &interrupt, nullptr);
  const std::unique_ptr<char, decltype(&std::free)> line(readline(prompt), std::free);
  std::signal(SIGINT, SIG_IGN);
  sigprocmask(SIG_UNBLOCK, &interrupt, nullptr);
  if (!line) return std::nullopt;
  if (*line != '\0') {
    add_history(line.get());
    if (!history.empty() && append_history(1, history.c_str()) != 0) write_history(history.c_str());
  }
  return line.get();
}

void run_protected(session& shell, const statement& next, double seconds) {
  std::ostringstream errors;
  std::string output;
  if (const checkpoint saved(seconds); saved.state() == checkpoint::outcome::running) {
    try {
      output = execute(shell, next);
      write_notes(shell, errors);
    } catch (const std::exception& fault) {
      report(fault, errors);
    }
  } else {
    errors << (saved.state() == checkpoint::outcome::interrupted ? "\ninterrupted"
               : saved.state() == checkpoint::outcome::timed_out
                   ? "error: the time limit is reached"
                   : "error: the command crashed or ran out of memory")
           << "; the variables are kept\n";
    current_reader->clear();
  }
  std::cerr << errors.str();
  std::cout << output << std::flush;
}

int converse(double seconds) {
  session shell(all_functions());
  statement_reader reader(false);
  current_shell = &shell;
  current_reader = &reader;
  std::setlocale(LC_CTYPE, "");
  rl_readline_name = "skewfactor";
  rl_attempted_completion_function = complete;
  rl_completer_word_break_characters = const_cast<char*>(" \t\n\"'+-*/^()[]{},;:=<>!?%");
  rl_getc_function = next_key;
  const std::string history = history_path();
  if (!history.empty()) {
    history_truncate_file(history.c_str(), limits::history_lines);
    read_history(history.c_str());
  }
  std::cout << "skewfactor " SKEWFACTOR_VERSION "; ? helps, and quit ends" << std::endl;
  while (const std::optional<std::string> line =
             read_line(reader.is_waiting() ? "... " : "> ", history)) {
    reader.add_line(*line);
    while (const std::optional<statement> next = reader.next(false)) {
      if (next->what == statement::kind::quit) return 0;
      run_protected(shell, *next, seconds);
    }
  }
  std::cout << '\n';
  return 0;
}

}  // namespace

int run_terminal(double seconds_per_command) {
  return supervise([=] { return converse(seconds_per_command); });
}

}  // namespace skewfactor::shell
