#include "bundle.h"

#include <filesystem>

#include "archives.h"
#include "folders.h"
#include "judge/basics/text/units.h"
#include "paths.h"

namespace pedra::judge {
namespace {

using sandbox::Entry;
using sandbox::Tree;

// Of the files so far.
struct BundleSize {
  static constexpr Bytes most_bytes = sandbox::mebibytes(512);

  const std::string& path;
  std::size_t entries = 0;
  Bytes bytes;

  void add(std::uint64_t size) {
    if (++entries > most_visited_names)
      throw BadInput(tr("{} has more than {} files and folders", path, most_visited_names));
    if (size > most_bytes.count - bytes.count)
      throw BadInput(tr("{} is larger than {}", path, in_words(most_bytes)));
    bytes.count += size;
  }
};

void visit_bundle(const Bundle& bundle, const EntryVisitor& visit) try {
  const auto unless_left_out = [&](RawEntry entry) {
    const std::optional<std::string> name = resolved("", entry.path);
    if (!name) throw BadInput(tr("{}: the name \"{}\" leads out of it", bundle.path, entry.path));
    entry.path = *name;
    if (std::ranges::none_of(split(entry.path, "/"), is_litter) &&
        !contains("/" + folder_of(entry.path), "/."))
      visit(entry);
  };
  if (bundle.is_archive)
    return visit_archive_file(bundle.path, BundleSize::most_bytes, unless_left_out);
  visit_disk(bundle.path + "/", "", BundleSize::most_bytes, unless_left_out);
} catch (const Refusal& refusal) {
  throw BadInput(refusal.message);
}

std::vector<std::string> paths_below(const Tree& tree, const std::string& folder) {
  std::vector<std::string> paths;
  for (auto file = tree.lower_bound(path_in(folder, ""));
       file != tree.end() && is_below(file->first, folder); ++file)
    paths.push_back(file->first);
  return paths;
}

Tree without_its_wrapper(Tree tree) {
  const std::string first = tree.empty() ? "" : tree.begin()->first;
  const std::string top = first.substr(0, first.find('/'));
  if (tree.empty() || paths_below(tree, top).size() < tree.size()) return tree;
  Tree inner;
  for (auto& [path, entry] : tree) inner[seen_from(top, path)] = std::move(entry);
  return inner;
}

struct LinkFollower {
  const Tree& tree;
  BundleSize size;
  Tree copies;

  void copy(const std::string& from, const std::string& to, unsigned links) {
    constexpr unsigned most_links = 8;
    const auto found = tree.find(from);
    if (found != tree.end() && found->second.is_regular()) {
      size.add(found->second.content.size());
      copies[to] = found->second;
    } else if (found != tree.end()) {
      const auto target = resolved(folder_of(from), found->second.content);
      size.add(0);
      if (!target || links == most_links) refuse(to);
      copy(*target, to, links + 1);
    } else {
      const std::vector<std::string> inner = paths_below(tree, from);
      if (inner.empty()) refuse(to);
      for (const std::string& path : inner) copy(path, path_in(to, seen_from(from, path)), links);
    }
  }

  [[noreturn]] void refuse(const std::string& link) const {
    throw BadInput(
        tr("{}: the link {} leads to no file inside it; put a copy in its place", size.path, link));
  }
};

}  // namespace

std::vector<std::string> Bundle::files_below(const std::string& folder) const {
  return paths_below(files, folder);
}

std::vector<std::string> Bundle::names_in(const std::string& folder) const {
  std::vector<std::string> names;
  for (const std::string& below : files_below(folder)) {
    const std::string inner = seen_from(folder, below);
    names.push_back(inner.substr(0, inner.find('/')));
  }
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

bool is_bundle(const std::string& path) {
  std::error_code absent;
  return std::filesystem::is_directory(path, absent) || is_archive(path);
}

Tree with_links_followed(Tree tree, const std::string& path) {
  std::erase_if(tree, [](const auto& item) { return item.second.kind == Entry::Kind::folder; });
  LinkFollower follower{tree, {path}};
  for (const auto& [name, entry] : tree) {
    entry.is_regular() ? follower.size.add(entry.content.size()) : follower.copy(name, name, 0);
  }
  std::erase_if(tree, [](const auto& item) { return !item.second.is_regular(); });
  tree.merge(follower.copies);
  return tree;
}

Bundle read_bundle(const std::string& path) {
  std::error_code absent;
  Bundle bundle{(std::filesystem::path(path) / "").lexically_normal().parent_path(),
                !std::filesystem::is_directory(path, absent)};
  if (bundle.path.empty()) bundle.path = ".";
  BundleSize declared{path};
  visit_bundle(bundle, [&](const RawEntry& entry) { declared.add(entry.size.count); });
  BundleSize real{path};
  visit_bundle(bundle, [&](const RawEntry& entry) {
    if (entry.kind != RawEntry::Kind::file && entry.kind != RawEntry::Kind::link) return;
    Entry& kept = bundle.files[entry.path] = {Entry::Kind::link, entry.read()};
    if (entry.kind == RawEntry::Kind::file)
      kept.kind = entry.executable ? Entry::Kind::executable : Entry::Kind::file;
    real.add(kept.content.size());
  });
  if (bundle.is_archive) bundle.files = without_its_wrapper(std::move(bundle.files));
  bundle.files = with_links_followed(std::move(bundle.files), path);
  return bundle;
}

}  // namespace pedra::judge
