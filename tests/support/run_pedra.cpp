#include "run_pedra.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace pedra::testing {

Child::Child(const std::vector<std::string>& command, const std::string& folder,
             const std::function<void()>& prepare)
    : id_(::fork()) {
  if (id_ < 0) throw std::runtime_error("cannot fork");
  if (id_ > 0) return;
  ::dup2(::open("/dev/null", O_RDONLY | O_CLOEXEC), 0);
  ::dup2(::open((streams_ / "out").c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600), 1);
  ::dup2(::open((streams_ / "err").c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600), 2);
  ::setenv("LC_ALL", "C.UTF-8", 1);
  ::unsetenv("GITHUB_ACTIONS");
  std::signal(SIGINT, SIG_DFL);
  if (::chdir(folder.c_str()) != 0) ::_exit(126);
  if (prepare) prepare();
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (const std::string& word : command) words.push_back(const_cast<char*>(word.c_str()));
  words.push_back(nullptr);
  ::execvp(words[0], words.data());
  ::_exit(127);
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
