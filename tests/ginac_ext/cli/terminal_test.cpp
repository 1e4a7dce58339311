// The shell, through a pseudo-terminal.
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>
#include <csignal>
#include "tests/support/support.h"

namespace skewfactor::test {
namespace {

class terminal {
 public:
  terminal() {
    child_ = forkpty(&master_, nullptr, nullptr, nullptr);
    if (child_ != 0) return;
    setenv("XDG_STATE_HOME", std::filesystem::current_path().c_str(), 1);
    setenv("INPUTRC", "/dev/null", 1);
    setenv("TERM", "dumb", 1);
    execl(SKEWFACTOR_PROGRAM, SKEWFACTOR_PROGRAM, nullptr);
    std::_Exit(127);
  }
  terminal(const terminal&) = delete;
  terminal& operator=(const terminal&) = delete;
  ~terminal() {
    if (child_ > 0) {
      kill(-child_, SIGKILL);
      waitpid(child_, nullptr, 0);
    }
    close(master_);
  }

  /// Types the keys, and reads until the text appears. The minute only ends a test that hangs.
  testing::AssertionResult answers(const std::string& keys, const std::string& text) {
    constexpr int minute = 60000;
    if (write(master_, keys.data(), keys.size()) < 0)
      return testing::AssertionFailure() << "cannot type";
    pollfd line{master_, POLLIN, 0};
    std::string screen;
    for (char c = 0; !screen.ends_with(text); screen += c) {
      if (poll(&line, 1, minute) <= 0 || read(c) != 1)
        return testing::AssertionFailure() << "the screen has: " << screen;
    }
    return testing::AssertionSuccess();
  }

  int exit_status() {
    int status = -1;
    waitpid(std::exchange(child_, -1), &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

 private:
  long read(char& c) const { return ::read(master_, &c, 1); }

  int master_ = -1;
  pid_t child_ = -1;
};

TEST(terminal, edits_completes_and_remembers) {
  const scratch_folder folder;
  {
    terminal shell;
    ASSERT_TRUE(shell.answers("", "> "));
    ASSERT_TRUE(shell.answers("expand(i*j-j*i);\n", "\r\n2*k\r\n> "));
    ASSERT_TRUE(shell.answers("velocity =\n", "... "));
    ASSERT_TRUE(
        shell.answers("*j;\001"
                      "3\n",
                      "\r\n3*j\r\n> "));  // Ctrl-A goes to the start.
    ASSERT_TRUE(shell.answers("conju\tveloc\t);\n", "\r\n-3*j\r\n> "));
    ASSERT_TRUE(shell.answers("1/0;\n", "division by zero\r\n> "));
    ASSERT_TRUE(shell.answers("\020\020\n", "\r\n-3*j\r\n> "));  // Ctrl-P goes back.
    ASSERT_TRUE(shell.answers("6*7;\n", "\r\n42\r\n> "));
    ASSERT_TRUE(shell.answers("\004", "\r\n"));
    EXPECT_EQ(shell.exit_status(), 0);
  }
  terminal later;
  ASSERT_TRUE(later.answers("", "> "));
  EXPECT_TRUE(later.answers("\020\n", "\r\n42\r\n> "));
}

TEST(terminal, ctrl_c_keeps_the_variables) {
  const scratch_folder folder;
  terminal shell;
  ASSERT_TRUE(shell.answers("", "> "));
  ASSERT_TRUE(shell.answers("x = 5;\n", "\r\n5\r\n> "));
  for (int round = 0; round < 2; ++round) {
    ASSERT_TRUE(
        shell.answers("x = nops(expand((a+b+c+d+e)^150));\n", "working for 1 s; Ctrl-C stops"));
    ASSERT_TRUE(shell.answers("\003", "interrupted; the variables are kept\r\n> "));
  }
  ASSERT_TRUE(shell.answers("half a (\n", "... "));
  ASSERT_TRUE(shell.answers("line", "line"));
  ASSERT_TRUE(shell.answers("\003", "> "));
  ASSERT_TRUE(shell.answers("x+1;\n", "\r\n6\r\n> "));
  ASSERT_TRUE(shell.answers("quit\n", "\r\n"));
  EXPECT_EQ(shell.exit_status(), 0);
}

}  // namespace

}  // namespace skewfactor::test
