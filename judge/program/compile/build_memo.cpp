#include "build_memo.h"

#include "judge/basics/files/digest.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"

namespace pedra::judge {
namespace {

std::string digest_of_build(const sandbox::Command& command) {
  Digest digest;
  digest.add(joined(command.arguments, "\n")).add(joined(command.environment, "\n"));
  digest.add(formatted("{} {} {} {}", command.limits.cpu.count(), command.limits.memory.count,
                       command.finds_refused_folder, command.folder));
  for (const sandbox::Tree* files : command.files) {
    for (const auto& [path, entry] : *files) digest.add(path).add(entry.content);
  }
  return digest.hex();
}

}  // namespace

sandbox::Result BuildMemo::run(const sandbox::Command& command) {
  if (!command.arguments.back().starts_with(start_of_a_build)) return inner_.run(command);
  const std::string key = digest_of_build(command);
  std::unique_lock lock(mutex_);
  if (const auto known = results_.find(key); known != results_.end()) return known->second;
  lock.unlock();
  sandbox::Result result = inner_.run(command);
  lock.lock();
  for (const auto& [path, entry] : result.files) bytes_ += entry.content.size();
  if (bytes_ < sandbox::mebibytes(256).count) results_.emplace(key, result);
  return result;
}

}  // namespace pedra::judge
