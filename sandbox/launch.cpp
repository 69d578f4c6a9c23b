// The only file that includes Boost.Process, which is slow to compile. It only starts programs:
// its waiting and terminating functions are unreliable before 1.86.
#include "launch.h"

#include <fcntl.h>
#include <sys/mman.h>

#include <mutex>
#include <utility>  // Boost.Asio 1.74 uses std::exchange without it

#include <boost/version.hpp>
#if BOOST_VERSION >= 108600
#include <boost/process/v1/child.hpp>
#include <boost/process/v1/exe.hpp>
#include <boost/process/v1/extend.hpp>
namespace process = boost::process::v1;
#else
#include <boost/process/child.hpp>
#include <boost/process/exe.hpp>
#include <boost/process/extend.hpp>
namespace process = boost::process;
#endif

#include "descriptor.h"
#include "embedded/helper.h"
#include "protocol.h"

namespace pedra::sandbox {
namespace {

// A sealed file in memory, numbered above the helper's socket so that dup2 cannot replace it.
Descriptor load_helper() {
  constexpr unsigned executable = 0x10;  // MFD_EXEC: Linux 6.3 wants it, older ones refuse it
  constexpr unsigned flags = MFD_CLOEXEC | MFD_ALLOW_SEALING;
  Descriptor file(::memfd_create("pedra-helper", flags | executable));
  if (!file) file = Descriptor(must(::memfd_create("pedra-helper", flags), "load the helper"));
  write_all(file.get(), embedded::helper().begin()->second, "load the helper");
  must(::fcntl(file.get(), F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_GROW | F_SEAL_SHRINK | F_SEAL_SEAL),
       "seal the helper");
  return Descriptor(
      must(::fcntl(file.get(), F_DUPFD_CLOEXEC, helper_socket + 1), "load the helper"));
}

}  // namespace

pid_t launch(const std::string& path, char** arguments, char** environment,
             const std::function<void()>& prepare) {
  // Boost's error pipe leaks into any child forked at the same time.
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);
  const auto set_up = [&](auto& executor) {
    executor.cmd_line = arguments;
    executor.env = environment;
    prepare();
  };
  std::error_code error;
  process::child child(process::exe = path, process::extend::on_exec_setup = set_up, error);
  if (error) throw Error(std::string("cannot start ") + arguments[0] + ": " + error.message());
  // When Boost cannot make its pipe, it returns no child and sets no error.
  if (!child.valid()) fail(std::string("start ") + arguments[0]);
  child.detach();
  return child.id();
}

pid_t launch_helper(int socket) {
  static const Descriptor helper = load_helper();
  const std::string path = "/proc/self/fd/" + std::to_string(helper.get());
  std::string name = "pedra-helper";
  std::array<char*, 2> arguments = {name.data(), nullptr};
  // The helper needs only to know where scratch folders go; tokens stay out of its memory.
  const char* scratch = std::getenv("TMPDIR");
  std::string variable = std::string("TMPDIR=") + (scratch != nullptr ? scratch : "");
  std::array<char*, 2> environment = {variable.data(), nullptr};

  return launch(path, arguments.data(), environment.data(), [&] {
    ::setsid();  // Ctrl-C is for the judge; the helper follows when its socket closes
    ::dup2(socket, helper_socket);
    ::fcntl(helper_socket, F_SETFD, 0);
  });
}

}  // namespace pedra::sandbox
