#include "extending.h"

#include <filesystem>

#include "judge/basics/files/bundle.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;

// Each key of `own` replaces the base's. With `by_section`, so does each key inside a section.
Setting laid_over(const Setting& own, const Setting& base, bool by_section) {
  std::vector<Setting> entries = base.entries();
  for (const Setting& entry : own.entries()) {
    if (by_section && entry.key() == "extends") continue;
    const auto inherited = std::ranges::find(entries, entry.key(), &Setting::key);
    if (inherited == entries.end()) {
      entries.push_back(entry);
    } else if (by_section && entry.is_map() && inherited->is_map() && entry.key() != "rubric") {
      *inherited = laid_over(entry, *inherited, false);
    } else {
      *inherited = entry;
    }
  }
  return own.with_entries(std::move(entries));
}

}  // namespace

std::string assignment_file_at(const std::string& path) {
  const fs::path inner = fs::path(path) / "assignment.yaml";
  std::error_code absent;
  return fs::is_regular_file(inner, absent) ? inner.string() : path;
}

std::optional<std::string> file_named_by(const Setting& value) {
  const std::string word = value.word();
  if (word.find_first_of("./") == std::string::npos) return std::nullopt;
  const std::string path = fs::path(value.file(word)).lexically_normal();
  std::error_code absent;
  if (!fs::is_regular_file(path, absent) && !fs::is_directory(path, absent))
    value.refuse(tr("{} is not a file", path));
  return is_bundle(path) ? value.bundle(word) : path;
}

Setting with_its_bases(std::string_view bytes, const std::string& path, Reach reach,
                       std::vector<std::string>& bases) {
  std::vector<Setting> files = {Setting::parse(bytes, path, reach)};
  std::vector<std::string> chain = {path};
  while (const auto extends = files.back().find("extends")) {
    const std::optional<std::string> base = file_named_by(*extends);
    if (!base || is_bundle(*base)) break;
    const bool is_cycle = std::ranges::any_of(chain, [&](const std::string& earlier) {
      std::error_code absent;
      return fs::equivalent(earlier, *base, absent);
    });
    chain.push_back(*base);
    if (is_cycle) extends->refuse(tr("these files extend each other: {}", join(chain, " -> ")));
    extends->read_with([&](const Setting&) {
      files.push_back(Setting::parse(read_file(*base, largest_settings_file), *base, reach));
    });
    bases.push_back(*base);
  }
  Setting whole = files.back();
  for (auto file = files.rbegin() + 1; file != files.rend(); ++file)
    whole = laid_over(*file, whole, true);
  return whole;
}

}  // namespace pedra::judge
