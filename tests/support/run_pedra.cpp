#include "run_pedra.h"

#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <utility>  // Boost.Asio 1.74 uses std::exchange without it

#include <boost/version.hpp>
#if BOOST_VERSION >= 108600
#include <boost/process/v1/args.hpp>
#include <boost/process/v1/child.hpp>
#include <boost/process/v1/exe.hpp>
#include <boost/process/v1/extend.hpp>
#include <boost/process/v1/io.hpp>
#include <boost/process/v1/search_path.hpp>
namespace process = boost::process::v1;
#else
#include <boost/process/args.hpp>
#include <boost/process/child.hpp>
#include <boost/process/exe.hpp>
#include <boost/process/extend.hpp>
#include <boost/process/io.hpp>
#include <boost/process/search_path.hpp>
namespace process = boost::process;
#endif

namespace pedra::testing {

// Boost.Process only starts it: its waiting and terminating functions are unreliable before 1.86.
Child::Child(const std::vector<std::string>& command, const std::string& folder,
             const std::function<void()>& prepare) {
  const auto set_up = [&](auto& executor) {
    ::setenv("LC_ALL", "C.UTF-8", 1);
    ::setenv("XDG_CACHE_HOME", "/dev/null", 1);  // no cache is left in the home folder
    ::unsetenv("GITHUB_ACTIONS");
    std::signal(SIGINT, SIG_DFL);
    if (::chdir(folder.c_str()) != 0) ::_exit(126);
    if (prepare) prepare();
    executor.env = ::environ;
  };
  const std::string& name = command.front();
  // It takes the address of each argument's first letter, which an empty one must then have.
  std::vector<std::string> arguments(command.begin() + 1, command.end());
  std::ranges::replace(arguments, std::string(), std::string(1, '\0'));
  process::child child(
      process::exe = name.starts_with('/') ? name : process::search_path(name).string(),
      process::args = arguments, process::std_in<process::null, process::std_out> streams_ / "out",
      process::std_err > streams_ / "err", process::extend::on_exec_setup = set_up);
  if (!child.valid()) throw std::runtime_error("cannot start " + name);
  id_ = child.id();
  child.detach();
}

Child::~Child() {
  if (id_ == 0) return;
  ::kill(id_, SIGKILL);
  ::waitpid(id_, nullptr, 0);
}

Outcome Child::wait() {
  int status = 0;
  ::waitpid(id_, &status, 0);
  id_ = 0;
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), streams_.read("out"),
          streams_.read("err")};
}

std::vector<std::string> pedra_command(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), PEDRA_BIN_DIR "/pedra");
  return arguments;
}

Outcome run_pedra(const std::vector<std::string>& arguments, const std::string& folder,
                  const std::function<void()>& prepare) {
  return Child(pedra_command(arguments), folder, prepare).wait();
}

Outcome run_shell(const std::string& script, const std::string& folder) {
  return Child({"sh", "-c", "PATH=\"$0:$PATH\"; " + script, PEDRA_BIN_DIR}, folder).wait();
}

}  // namespace pedra::testing
