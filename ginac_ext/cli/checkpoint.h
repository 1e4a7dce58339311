// Lets Ctrl-C end a command anywhere, also inside FLINT or GiNaC, and keeps the variables.
//
// Before each command the shell forks a copy of itself, which waits and shows the progress. If the
// command finishes, the copy ends. If Ctrl-C or a crash ends the process, the copy goes on in its
// place. The process that the user started only waits for the last of them.
#pragma once

#include <sys/types.h>
#include <functional>

namespace skewfactor::shell {

/// Runs the body in a child, and gives the exit status of the copy that finishes it.
int supervise(const std::function<int()>& body);

class checkpoint {
 public:
  enum class outcome { running, interrupted, timed_out, crashed };

  /// The time limit of the command; 0 for none.
  explicit checkpoint(double seconds);
  checkpoint(const checkpoint&) = delete;
  checkpoint& operator=(const checkpoint&) = delete;
  ~checkpoint();

  /// Anything but `running` means that this is the copy, and that the command is not to be run.
  outcome state() const { return state_; }

 private:
  outcome state_ = outcome::running;
  pid_t copy_ = -1;
  int line_to_copy_ = -1;
};

}  // namespace skewfactor::shell
