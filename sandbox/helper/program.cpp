#include "program.h"

#include <sys/personality.h>
#include <sys/prctl.h>

#include "borrow.h"

namespace pedra::sandbox {
namespace {

std::vector<std::string> environment_for(const Confinement& confinement, const Request& request,
                                         const Scratch& scratch) {
  std::string path = "PATH=";
  for (const std::string& folder : search_path(confinement.settings.tools)) path += folder + ":";
  path.pop_back();
  std::vector<std::string> variables = request.environment;
  variables.insert(variables.end(),
                   {path, "HOME=" + scratch.path(), "TMPDIR=" + scratch.path(), "LANG=C.UTF-8"});
  return variables;
}

std::string locate(const std::string& name, const Settings& settings) {
  if (name.find('/') != std::string::npos) return name;
  for (const std::string& folder : search_path(settings.tools)) {
    std::string path = folder + "/" + name;
    if (::access(path.c_str(), X_OK) == 0) return path;
  }
  return "";
}

std::vector<char*> pointers_to(const std::vector<std::string>& texts) {
  std::vector<char*> pointers;
  pointers.reserve(texts.size() + 1);
  for (const std::string& text : texts) pointers.push_back(const_cast<char*>(text.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

// Every other descriptor of the helper closes on exec.
void attach_streams(const Scratch& scratch) {
  for (int number = 0; number < 3; ++number) {
    must(::dup2(scratch.stream(static_cast<std::size_t>(number)), number), "attach a stream");
  }
}

void unblock_signals() {
  sigset_t none;
  ::sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
}

const std::optional<Filter>& filter_for(const Confinement& confinement, const Request& request) {
  if (!confinement.landlock || !request.finds_refused_folder) return confinement.filter;
  // Few helpers need it, and it is slow to compile.
  static const std::optional showing = Filter::for_landlock(confinement.landlock->abi(), true);
  return showing;
}

// Everything between the clone and the exec. The helper has already left root, forbidden new
// privileges and, in the namespace tier, loaded the filter.
Descriptor confine(const Confinement& confinement, const Request& request, const Scratch& scratch,
                   const ThreadRoom& room) {
  must(::setpgid(0, 0), "make a process group");
  must(::prctl(PR_SET_PDEATHSIG, SIGKILL, 0, 0, 0), "tie the program to its supervisor");
  if (!request.random_addresses) ::personality(ADDR_NO_RANDOMIZE);  // containers may refuse
  unblock_signals();
  attach_streams(scratch);
  must(::chdir((scratch.working_folder() + "/" + request.folder).c_str()), "enter the folder");
  const std::optional<Filter>& filter = filter_for(confinement, request);
  if (confinement.landlock) confinement.landlock->confine(scratch.path());
  Descriptor listener;
  if (filter) listener = filter->load_with_broker();
  apply_resource_limits(request.limits, room);
  return listener;
}

bool is_the_files_fault(int error) {
  return error == ENOENT || error == ENOEXEC || error == EACCES || error == ENOTDIR ||
         error == ELOOP || error == EISDIR || error == ELIBBAD || error == EINVAL ||
         error == ENAMETOOLONG || error == EIO || error == E2BIG;
}

}  // namespace

Program start_program(const Confinement& confinement, const Request& request,
                      const Scratch& scratch, const ThreadRoom& room) {
  if (request.arguments.empty()) throw Error("cannot run an empty command");
  // Made here: what the child allocated would never be freed after its exec.
  const std::string file = locate(request.arguments.front(), confinement.settings);
  const std::vector<std::string> variables = environment_for(confinement, request, scratch);
  const std::vector<char*> arguments = pointers_to(request.arguments);
  const std::vector<char*> environment = pointers_to(variables);

  Program program;
  std::string failure = "the program was killed before it started";
  auto child = [&] {
    try {
      program.listener = confine(confinement, request, scratch, room);
      failure.clear();
      ::execve(file.c_str(), arguments.data(), environment.data());
      if (!is_the_files_fault(errno)) fail("start the program");
      program.exec_error = errno;
    } catch (const std::exception& error) {
      failure = error.what();
    }
  };
  alignas(16) static std::array<char, std::size_t{128} * 1024> stack;
  // Descriptors are shared until the exec, which is how the listener gets here.
  program.id = borrow(CLONE_FILES, stack, child);
  if (!failure.empty()) throw Error(failure);
  return program;
}

}  // namespace pedra::sandbox
