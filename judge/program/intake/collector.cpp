#include "collector.h"

#include <filesystem>

#include "file_kinds.h"
#include "git.h"
#include "judge/basics/files/archives.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/units.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

using namespace intake_limits;
using Kind = RawEntry::Kind;

// Ends the whole submission, even if it has other archives that could be read.
class Misconduct : public Refusal {
  using Refusal::Refusal;
};

void insert(Tree& files, const std::string& path, Entry entry) {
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

// Empty for the top itself and for litter.
std::string clean_path(const std::string& path) {
  std::vector<std::string> names;
  for (const std::string_view name : split(path, "/")) {
    if (name == ".." || path.starts_with('/'))
      throw Misconduct(tr("the path {} leaves the submission", path));
    if (is_litter(name)) return "";
    if (name != ".") names.emplace_back(name);
  }
  const auto too_long = [](const std::string& name) { return name.size() > 255; };
  if (path.size() > 1024 || std::ranges::any_of(names, too_long))
    throw Misconduct(tr("a path is too long"));
  return joined(names, "/");
}

// `added` of its folders may be of our own making.
void limit_depth(const std::string& path, bool is_folder, std::size_t added = 0) {
  if (split(path, "/").size() > deepest_folder + added + (is_folder ? 0 : 1))
    throw Misconduct(tr("a path is more than {} folders deep", deepest_folder));
}

bool stays_inside(const std::string& link, const std::string& target) {
  const auto reached = (std::filesystem::path(folder_of(link)) / target).lexically_normal();
  return !target.empty() && !reached.is_absolute() && *reached.begin() != "..";
}

bool holds_a_program(const Tree& files) {
  return std::ranges::any_of(files, [](const auto& file) {
    const ProgrammingLanguage* language = language_of(file.first);
    return is_module(file.first) &&
           (language == nullptr || language->may_be_the_program(file.second.content));
  });
}

Tree unwrapped(Tree files) {
  while (files.size() > 1 && files.begin()->second.kind == Entry::Kind::folder) {
    const std::string wrapper = files.begin()->first;
    const auto inside = [&](const auto& item) {
      return item.first == wrapper || is_below(item.first, wrapper);
    };
    if (!std::ranges::all_of(files, inside)) break;
    files.erase(wrapper);
    Tree inner;
    for (auto& [path, entry] : files) inner[path.substr(wrapper.size() + 1)] = std::move(entry);
    files = std::move(inner);
  }
  return files;
}

class Collector {
 public:
  explicit Collector(std::vector<Text>& notes) : notes_(notes) {}

  // `depth` counts the archives around these entries.
  Tree gather(const EntrySource& source, std::size_t depth) {
    Tree files;
    source([&](const RawEntry& entry) { take(entry, depth > 0, files); });
    if (depth > 0) files = unwrapped(std::move(files));
    std::map<std::string, std::string> archives;
    for (auto& [path, entry] : files) {
      if (entry.is_regular() && is_archive(path, entry.content))
        archives[path] = std::move(entry.content);
    }
    for (const auto& [path, bytes] : archives) files.erase(path);
    const bool has_program = holds_a_program(files);
    const bool has_source =
        std::ranges::any_of(files, [](const auto& item) { return is_source(item.first); });
    for (const auto& [path, bytes] : archives) {
      if (has_program) {
        set_aside(bytes, path, depth, files);
        continue;
      }
      try {
        // One archive is the submission. Several may be versions of it, and are kept apart.
        const std::string folder =
            archives.size() == 1 ? "" : path_in(folder_of(path), archive_stem(path));
        merge(unpack(bytes, path, depth + 1), folder, path, files);
      } catch (const Misconduct&) {
        throw;
      } catch (const Refusal& refusal) {
        if (archives.size() == 1 && !has_source) throw;
        notes_.push_back(refusal.message);
      }
    }
    return files;
  }

 private:
  // A loose file is never replaced.
  void merge(Tree&& inner, const std::string& folder, const std::string& archive, Tree& files) {
    std::vector<std::string> left_out;
    for (auto& [name, entry] : inner) {
      const std::string path = clean_path(path_in(folder, name));
      limit_depth(path, entry.kind == Entry::Kind::folder, deepest_archive);
      const auto loose = files.find(path);
      const auto holds = [&](const std::string& other) { return is_below(path, other); };
      if (loose != files.end() && loose->second != entry) {
        left_out.push_back(path);
      } else if (std::ranges::none_of(left_out, holds)) {
        insert(files, path, std::move(entry));
      }
    }
    if (!left_out.empty()) {
      notes_.push_back(tr("{} holds another {}; the one beside the archive was kept", archive,
                          left_out.front()));
    }
  }

  // It is most likely an older version, so nothing that is wrong with it may cost the grade.
  void set_aside(std::string_view bytes, const std::string& path, std::size_t depth, Tree& files) {
    notes_.push_back(
        tr("{} was unpacked into a folder of its own, since there is a program beside it", path));
    const auto before = std::tuple(files_, folders_, kept_);
    try {
      Tree inner = unpack(bytes, path, depth + 1);
      std::erase_if(inner, [](const auto& item) { return item.second.kind == Entry::Kind::link; });
      merge(std::move(inner), path + std::string(set_aside_mark), path, files);
    } catch (const Problem& problem) {
      notes_.back() = notes_.back() + tr("({})", problem.message);
      std::tie(files_, folders_, kept_) = before;
    }
  }

  Tree unpack(std::string_view bytes, const std::string& path, std::size_t depth) {
    if (depth > deepest_archive)
      throw Misconduct(tr("archives are nested more than {} deep", deepest_archive));
    // What it holds counts in its place.
    --files_;
    kept_.count -= bytes.size();
    count_folder();
    return unwrapped(gather(
        [&](const EntryVisitor& visit) {
          visit_archive(bytes, file_name(path), largest_archive, visit);
        },
        depth));
  }

  void count_folder() {
    if (++folders_ > most_folders)
      throw Misconduct(tr("the submission has more than {} folders and archives", most_folders));
  }

  void count(const RawEntry& entry, bool packed) {
    // A repository's history is litter, but in an archive it still has to be read past.
    const bool litter = std::ranges::any_of(split(entry.path, "/"), is_litter);
    if (entry.kind == Kind::folder && !litter) {
      // A student's folder in a class is the submission itself.
      if (!entry.path.empty()) count_folder();
    } else if ((litter ? ++litter_ / 20 : ++files_) > most_files) {
      throw Misconduct(tr("the submission has more than {} files", most_files));
    }
    if (!packed) return;
    unpacked_.count += std::min(entry.size.count, most_unpacked.count + 1);
    if (unpacked_ > most_unpacked) {
      throw Misconduct(tr("the submission unpacks to more than {}", in_words(most_unpacked)));
    }
  }

  void take(const RawEntry& entry, bool packed, Tree& files) {
    count(entry, packed);
    const std::string path = clean_path(entry.path);
    if (path.empty()) return;
    limit_depth(path, entry.kind == Kind::folder);
    if (entry.kind == Kind::folder) return insert(files, path, {Entry::Kind::folder});
    if (entry.kind == Kind::file) return take_file(entry, path, files);
    const std::string target = entry.kind == Kind::link ? entry.read() : "";
    if (stays_inside(path, target)) return insert(files, path, {Entry::Kind::link, target});
    notes_.push_back(entry.kind == Kind::link
                         ? tr("{} was left out: it links to outside the submission", path)
                         : tr("{} was left out: it is not a regular file", path));
  }

  void take_file(const RawEntry& entry, const std::string& path, Tree& files) {
    if (is_document(path)) return insert(files, path, {});
    const Bytes largest = is_archive(path) ? largest_archive : largest_file;
    if (entry.size > largest) {
      // Students leave their own huge test inputs lying about; that should not cost the grade.
      return notes_.push_back(tr("{} was left out: it is larger than {}", path, in_words(largest)));
    }
    std::string content = entry.read();
    if (is_lfs_pointer(content))
      return notes_.push_back(
          tr("{} was left out: it is only a Git LFS pointer, and the file itself was not handed in",
             path));
    if (is_pedra(content))
      return notes_.push_back(tr("{} was left out: it is a copy of Pedra", path));
    kept_.count += content.size();
    if (kept_ > most_kept) {
      throw Misconduct(tr("the submission's files add up to more than {}", in_words(most_kept)));
    }
    // C compilers take any 8-bit encoding, but not what Windows calls "Unicode".
    const bool wide = content.starts_with("\xff\xfe") || content.starts_with("\xfe\xff");
    if (wide && is_source(path)) content = to_utf8(content);
    // Zip files and Windows lose the permission, so the content decides too.
    const bool runs = entry.executable || content.starts_with("#!") || is_native_program(content);
    insert(files, path, {runs ? Entry::Kind::executable : Entry::Kind::file, std::move(content)});
  }

  std::vector<Text>& notes_;
  std::size_t files_ = 0;
  std::size_t folders_ = 0;
  std::size_t litter_ = 0;
  Bytes kept_;
  Bytes unpacked_;
};

}  // namespace

Submission collect(std::string name, const EntrySource& source) {
  Submission submission{std::move(name)};
  try {
    submission.files = Collector(submission.notes).gather(source, 0);
    std::ranges::move(drop_git_leftovers(submission.files), std::back_inserter(submission.notes));
  } catch (const Refusal& refusal) {
    submission.refusal = refusal.message;
  }
  const auto may_run = [](const auto& file) {
    return is_module(file.first) || file.second.kind == Entry::Kind::executable;
  };
  if (submission.refusal.empty() && !submission.notes.empty() &&
      std::ranges::none_of(submission.files, may_run) &&
      paths_where(submission.files, [](const std::string& path) {
        return is_source(stem_of(path));
      }).empty()) {
    submission.refusal = submission.notes.front();
    submission.notes.erase(submission.notes.begin());
  }
  return submission;
}

}  // namespace pedra::judge
