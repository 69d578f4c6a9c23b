#include "unpack.h"

#include "embedded/unpacker.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/errors.h"
#include "judge/basics/text/json_text.h"
#include "judge/basics/text/printable.h"
#include "judge/program/endings.h"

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
