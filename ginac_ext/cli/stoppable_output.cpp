#include "ginac_ext/cli/stoppable_output.h"
#include <poll.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#include <atomic>
#include <cerrno>
#include <cmath>
#include <csignal>
#include <cstring>
#include <utility>
#include "ginac_ext/shell/exit_status.h"
#include "libfactor/base/limits.h"

namespace skewfactor::shell {
namespace {

std::atomic<int> deferrals = 0;
std::atomic<int> stop_signal = 0;
/// SIGINT or SIGTERM, once one has come; the stop may have begun before, at the time limit.
std::atomic<int> interrupt = 0;
std::atomic<pid_t> worker = 0;
constexpr int signal_base = 128;

/// The handler reads this, so it changes only while a stop is deferred.
struct {
  std::string waiting;
  std::size_t settled = 0;
  std::string ending;
  bool has_begun = false;
  bool is_held = false;
  bool is_terminal = false;
} output;

/// Gives the cause of a failure, or 0.
int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno == EAGAIN) {
      pollfd line{descriptor, POLLOUT, 0};
      poll(&line, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

void write_ending() {
  if (write_all(STDOUT_FILENO, {output.waiting.data(), output.settled}) == 0)
    write_all(STDOUT_FILENO, output.ending);
}

[[noreturn]] void stop() {
  ++deferrals;
  write_ending();
  const int cause = stop_signal;
  write_all(STDERR_FILENO,
            cause == SIGALRM ? "error: the time limit is reached\n" : "interrupted\n");
  _exit(cause == SIGALRM ? exit_timeout : signal_base + cause);
}

void on_signal(int number) {
  if (number == SIGALRM && interrupt != 0) _exit(signal_base + interrupt);
  int none = 0;
  stop_signal.compare_exchange_strong(none, number);
  if (number != SIGALRM && interrupt.exchange(number) == 0) {
    // A reader that takes nothing more must not keep the program from ending.
    alarm(limits::grace_seconds);
    if (worker != 0) kill(worker, number);
  }
  if (deferrals == 0) stop();
}

/// Gives the handler before. A stop writes from within the handler, and may wait there for its
/// reader, so no signal is blocked meanwhile.
auto listen_to(int number) {
  struct sigaction action = {};
  struct sigaction before = {};
  action.sa_handler = on_signal;
  action.sa_flags = SA_NODEFER | SA_RESTART;
  sigaction(number, &action, &before);
  return before.sa_handler;
}

void send_settled() {
  const int fault = write_all(STDOUT_FILENO, {output.waiting.data(), output.settled});
  output.waiting.erase(0, std::exchange(output.settled, 0));
  output.has_begun = !output.ending.empty();

  if (fault == 0) return;
  output.has_begun = false;
  throw output_error(fault);
}

class output_buffer : public std::streambuf {
 protected:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override {
    const deferred_stop scope;
    output.waiting.append(bytes, count);
    return count;
  }

  int_type overflow(int_type c) override {
    const char byte = traits_type::to_char_type(c);
    xsputn(&byte, 1);
    return c;
  }

  int sync() override {
    const deferred_stop scope;
    output.settled = output.waiting.size();
    output.ending.clear();
    send_settled();
    return 0;
  }
} buffer;

}  // namespace

deferred_stop::deferred_stop() { ++deferrals; }

deferred_stop::~deferred_stop() {
  if (--deferrals == 0 && stop_signal != 0) stop();
}

int wait_for_worker(pid_t child) {
  worker = child;
  if (interrupt != 0) kill(child, interrupt);
  int status = 0;
  waitpid(child, &status, 0);
  worker = 0;
  return status;
}

void set_time_limit(double seconds) {
  if (interrupt != 0) return;  // The timer is taken.
  constexpr long million = 1000000;
  const auto microseconds = static_cast<long>(std::ceil(seconds * million));
  const itimerval timer{{}, {microseconds / million, microseconds % million}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

stoppable_output::stoppable_output() : std::ostream(&buffer) {
  exceptions(badbit);
  output.is_terminal = isatty(STDOUT_FILENO) != 0;
  std::signal(SIGPIPE, SIG_IGN);
  listen_to(SIGALRM);
  for (const int number : {SIGINT, SIGTERM}) {
    // A job in the background is not meant to hear Ctrl-C.
    if (listen_to(number) == SIG_IGN) std::signal(number, SIG_IGN);
  }
}

stoppable_output::~stoppable_output() {
  ++deferrals;  // The program is about to end by itself.
  if (output.has_begun) write_ending();
}

void stoppable_output::settle(std::size_t kept, const std::string& rest) {
  const deferred_stop scope;
  output.settled = output.waiting.size();
  output.ending.resize(kept);
  output.ending += rest;
  if (!output.is_held && output.settled >= (output.is_terminal ? 1 : limits::output_block_bytes))
    send_settled();
}

void stoppable_output::hold() { output.is_held = true; }

void stoppable_output::discard() {
  const deferred_stop scope;
  output.waiting.clear();
  output.settled = 0;
  output.ending.clear();
}

}  // namespace skewfactor::shell
