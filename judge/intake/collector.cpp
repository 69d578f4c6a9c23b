#include "collector.h"

#include <filesystem>

#include "file_kinds.h"
#include "judge/files/paths.h"
#include "judge/text/units.h"
#include "reference/encoding.h"

namespace pedra::judge {

bool Collector::wants(const std::string& path) {
  if (++entries_ > most_entries) {
    throw Refusal(tr("the submission has more than {} files and folders", most_entries));
  }
  const auto names = split(path, "/");
  if (std::ranges::any_of(names, is_litter)) return false;
  const auto too_long = [](std::string_view name) { return name.size() > 255; };
  if (names.size() > deepest || path.size() > 1024 || std::ranges::any_of(names, too_long)) {
    throw Refusal(tr("a path is too long, or more than {} folders deep", deepest));
  }
  return true;
}

void Collector::add(const std::string& path, Entry entry) {
  Tree& files = submission_.files;
  const auto clashes = [&](const std::string& name, bool as_folder) {
    const auto [item, is_new] = files.try_emplace(name, Entry{Entry::Kind::folder});
    return !is_new && (item->second.kind == Entry::Kind::folder) != as_folder;
  };
  bool clash = clashes(path, entry.kind == Entry::Kind::folder);
  for (auto parent = folder_of(path); !parent.empty(); parent = folder_of(parent)) {
    clash |= clashes(parent, true);
  }
  if (clash) throw Refusal(tr("{} uses one name as both a file and a folder", path));
  files[path] = std::move(entry);
}

void Collector::add_folder(const std::string& path) { add(path, {Entry::Kind::folder}); }

void Collector::add_file(const std::string& path, Bytes size, bool executable,
                         const std::function<std::string()>& read) {
  if (is_document(path)) return add(path, {});
  if (size > largest_file) {
    // Students leave their own huge test inputs lying about; that should not cost the grade.
    submission_.notes.push_back(
        tr("{} was left out: it is larger than {}", path, in_words(largest_file)));
    return;
  }
  std::string content = read();
  total_.count += content.size();
  if (total_ > largest_total) {
    throw Refusal(tr("the submission's files add up to more than {}", in_words(largest_total)));
  }
  // Compilers take any 8-bit encoding, but not what Windows calls "Unicode".
  const bool wide = content.starts_with("\xff\xfe") || content.starts_with("\xfe\xff");
  if (wide && is_source(path)) content = to_utf8(content);
  // Zip files and Windows lose the permission, so the content decides too.
  executable |= content.starts_with("#!") || is_native_program(content);
  add(path, {executable ? Entry::Kind::executable : Entry::Kind::file, std::move(content)});
}

bool Collector::add_link(const std::string& path, const std::string& target) {
  const auto reached = (std::filesystem::path(folder_of(path)) / target).lexically_normal();
  if (target.empty() || reached.is_absolute() || *reached.begin() == "..") return false;
  add(path, {Entry::Kind::link, target});
  return true;
}

}  // namespace pedra::judge
