#include "grader_sandbox.h"

#include <filesystem>

#include "judge/basics/text/ascii.h"
#include "judge/program/tiers.h"
#include "unpack.h"

namespace pedra::judge::server {

GraderSandbox::GraderSandbox(std::string tier, Location database)
    : tier_(std::move(tier)), database_(std::move(database)) {
  if (!is_one_of(tier_, {"auto", "namespaces", "landlock"})) {
    throw BadInput(verbatim("--sandbox:") +
                   tr("the server grades only in a real sandbox: auto, namespaces or landlock"));
  }
  prove();
}

sandbox::Sandbox& GraderSandbox::sandbox_with(const std::vector<std::string>& tools) {
  if (sandbox_ && sandbox_->settings().tools == tools) return *sandbox_;
  sandbox_.reset();
  sandbox_ = open(tools);
  return *sandbox_;
}

std::unique_ptr<sandbox::Sandbox> GraderSandbox::open(const std::vector<std::string>& tools) const {
  auto opened = open_sandbox(tier_, tools);
  // PostgreSQL needs no such trial: a program can make no socket that leads anywhere.
  if (database_.dialect == Dialect::sqlite) {
    const std::string file = std::filesystem::canonical(database_.address);
    if (opened->run({.arguments = {"sh", "-c", ": <\"$0\"", file}}).succeeded()) {
      throw JudgeFault(
          tr("submissions could read the database; keep the data folder out of /usr and out of an "
             "assignment's tools"));
    }
  }
  return opened;
}

void GraderSandbox::prove() {
  sandbox_.reset();
  sandbox::Sandbox& sandbox = sandbox_with({});
  const Submission trial = unpack("trial.c", "int main(void) { return 0; }\n", sandbox).submission;
  const sandbox::Result result =
      sandbox.run({.arguments = {"sh", "-c", "cc trial.c && ./a.out"},
                   .files = {&trial.files},
                   .limits = {.cpu = std::chrono::seconds(30), .wall = std::chrono::seconds(61)}});
  if (!result.succeeded())
    throw JudgeFault(
        tr("this machine cannot build a C program: {}", trim(result.err.substr(0, 300))));
}

}  // namespace pedra::judge::server
