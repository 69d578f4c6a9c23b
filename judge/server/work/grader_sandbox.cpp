#include "grader_sandbox.h"

#include <filesystem>

#include "embedded/unpacker.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/json_text.h"
#include "judge/basics/text/printable.h"
#include "judge/program/choose/own_programs.h"
#include "judge/program/compile/build_cache.h"
#include "judge/program/endings.h"
#include "judge/program/tiers.h"

namespace pedra::judge::server {
namespace {

using namespace std::chrono_literals;
using sandbox::mebibytes;

// Well past what the limits on a submission allow, so that those are what a student hears of.
constexpr sandbox::Limits unpacking_limits{
    .cpu = 60s, .wall = 121s, .memory = mebibytes(1024), .output = mebibytes(320), .files = 30'000};

// The unpacker may have been subverted, so its words are anybody's.
Text text_in(const nlohmann::json& pair) {
  return {printable(pair.at(0).get<std::string>()), printable(pair.at(1).get<std::string>())};
}

}  // namespace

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
  auto opened = open_sandbox(tier_, tools, {}, make_cache_folder());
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

void keep_current(Session& session, Key assignment, const GraderSandbox& machine,
                  StoredAssignment& held) {
  if (held.key == assignment && is_current(session, held)) return;
  held = assignment_with_tests(session, assignment, [&](Assignment& part) {
    host_own_programs(part, [&] { return machine.open(part.program.tools); });
  });
}

Unpacked unpack(const std::string& name, std::string_view content, sandbox::Sandbox& sandbox) {
  static const Tree program = {
      {"unpacker", {Entry::Kind::executable, std::string(embedded::unpacker().begin()->second)}}};
  sandbox::Result result = sandbox.run({.arguments = {"./unpacker", name},
                                        .files = {&program},
                                        .input = content,
                                        .kept_output = mebibytes(1),
                                        .limits = unpacking_limits});
  const auto said = parsed_json(result.out);
  if (!result.succeeded() || !said.is_object()) {
    throw JudgeFault(tr("the program that unpacks uploads {}",
                        how_it_ended(result.ending, result.code, unpacking_limits)) +
                     verbatim(trim(result.err.substr(0, 300))));
  }
  if (said.contains("fault")) throw JudgeFault(text_in(said["fault"]));
  Submission submission{.name = name, .refusal = text_in(said.at("refusal"))};
  for (const auto& note : said.at("notes")) submission.notes.push_back(text_in(note));
  constexpr std::string_view top = "files/";
  for (auto& [path, entry] : result.files) {
    if (path.starts_with(top)) submission.files[path.substr(top.size())] = std::move(entry);
  }
  Tree pdfs;
  for (std::size_t i = 0; const auto& path : said.at("pdfs"))
    pdfs[path.get<std::string>()] = std::move(result.files["pdfs/" + std::to_string(i++)]);
  return {std::move(submission), std::move(pdfs)};
}

}  // namespace pedra::judge::server
