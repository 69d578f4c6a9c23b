#include "archives.h"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>

#include <array>
#include <filesystem>

#include "disk.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"
#include "judge/basics/text/units.h"
#include "names.h"
#include "paths.h"
#include "sandbox/interrupt.h"

namespace pedra::judge {
namespace {

class Reader {
 public:
  Reader(std::string name, Bytes most) : name_(std::move(name)), most_(most) {
    if (!handle_) throw std::bad_alloc();
    // Named one by one: "all" would take a text file for an mtree list, and start other programs.
    for (const auto support :
         {::archive_read_support_format_zip, ::archive_read_support_format_tar,
          ::archive_read_support_format_7zip, ::archive_read_support_format_rar,
          ::archive_read_support_format_rar5, ::archive_read_support_filter_gzip,
          ::archive_read_support_filter_bzip2, ::archive_read_support_filter_xz,
          ::archive_read_support_filter_zstd}) {
      support(get());
    }
  }

  archive* get() const { return handle_.get(); }

  void visit_all(int opened, const EntryVisitor& visit) {
    if (opened < ARCHIVE_WARN) refuse_archive();
    for (archive_entry* entry = nullptr;;) {
      sandbox::throw_if_interrupted();
      const int status = ::archive_read_next_header(get(), &entry);
      if (status == ARCHIVE_EOF) return;
      if (status != ARCHIVE_OK && status != ARCHIVE_WARN) refuse_archive();
      if (::archive_entry_is_encrypted(entry) != 0) throw Refusal(tr("{} needs a password", name_));
      visit(describe(entry));
    }
  }

 private:
  [[noreturn]] void refuse_archive() const {
    const char* said = ::archive_error_string(get());
    const std::string cause = said != nullptr ? said : "?";
    const std::string words = lower(cause);
    if (contains(words, "encrypt") || contains(words, "passphrase")) {
      throw Refusal(tr("{} needs a password", name_));
    }
    // A method, a filter or a dictionary size that is newer than this libarchive.
    const bool lacking = has_match(
        "support|codec|filter|dictionary|invalid options|memory|newer|can.t initialize", words);
    if (lacking || ::archive_errno(get()) == ENOMEM || ::archive_errno(get()) == EIO) {
      throw JudgeFault(tr("cannot unpack {} ({}); unpack it with another tool and grade the folder",
                          name_, cause));
    }
    throw Refusal(tr("{} is damaged, or is not an archive ({})", name_, trim(cause)));
  }

  std::string content() const {
    std::string bytes;
    std::array<char, 65536> buffer;
    while (const auto size = ::archive_read_data(get(), buffer.data(), buffer.size())) {
      if (size < 0) refuse_archive();
      bytes.append(buffer.data(), static_cast<std::size_t>(size));
      if (bytes.size() > most_.count)
        throw Refusal(tr("{} holds a file larger than {}", name_, in_words(most_)));
    }
    return bytes;
  }

  static std::string name_of(const char* bytes) {
    std::string name = bytes == nullptr ? "" : bytes;
    // In Japan's and China's code pages, a letter's second byte may be that of a backslash.
    const bool may_be_letters = contains(name, "/") && !composed(name);
    for (std::size_t i = 1; may_be_letters && i < name.size(); ++i) {
      if (name[i] == '\\' && static_cast<unsigned char>(name[i - 1]) > 0x80) name[i] = '_';
    }
    return replaced(decoded_file_name(name), "\\", "/");
  }

  RawEntry describe(archive_entry* entry) const {
    RawEntry raw{
        .path = name_of(::archive_entry_pathname(entry)),
        .size = {static_cast<std::uint64_t>(std::max<la_int64_t>(::archive_entry_size(entry), 0))},
        .executable = (::archive_entry_perm(entry) & S_IXUSR) != 0,
        .read = [this] { return content(); }};
    // A name that claims to be UTF-8 and is not.
    if (raw.path.empty()) raw.path = "unnamed-" + std::to_string(::archive_file_count(get()));
    const auto type = ::archive_entry_filetype(entry);
    if (const char* twin = ::archive_entry_hardlink(entry)) {
      const std::string folder = std::filesystem::path(folder_of(raw.path)).lexically_normal();
      const std::string target = name_of(twin);
      raw.kind = RawEntry::Kind::link;
      raw.read = [=] {
        return target.starts_with('/') ? target : seen_from(folder == "." ? "" : folder, target);
      };
    } else if (type == AE_IFLNK) {
      raw.kind = RawEntry::Kind::link;
      raw.read = [target = name_of(::archive_entry_symlink(entry))] { return target; };
    } else if (type == AE_IFDIR || raw.path.ends_with('/')) {
      raw.kind = RawEntry::Kind::folder;
    } else if (type != AE_IFREG) {
      raw.kind = RawEntry::Kind::other;
    }
    return raw;
  }

  Utf8Locale locale_;
  std::unique_ptr<archive, int (*)(archive*)> handle_{::archive_read_new(), ::archive_read_free};
  std::string name_;
  Bytes most_;
};

}  // namespace

bool is_archive(std::string_view path, std::string_view first_bytes) {
  const std::string extension = extension_of(path);
  if (is_one_of(extension, {".zip", ".kpp", ".tar", ".tgz", ".7z", ".rar"})) return true;
  if (is_one_of(extension, {".gz", ".bz2", ".xz", ".zst"})) {
    // "tp.tar (1).gz" is one; "input.txt.gz" is a single file.
    const std::string inner = extension_of(stem_of(path));
    return inner.empty() || inner.starts_with(".tar");
  }
  const auto starts = [&](std::string_view magic) { return first_bytes.starts_with(magic); };
  return extension.empty() &&
         (starts("PK\3\4") || starts("\x1f\x8b") || starts("7z\xbc\xaf") || starts("Rar!"));
}

std::string archive_stem(std::string_view path) {
  const std::string stem = stem_of(path);
  return extension_of(stem) == ".tar" ? stem_of(stem) : stem;
}

void visit_archive(std::string_view bytes, const std::string& name, Bytes most,
                   const EntryVisitor& visit) {
  Reader reader(name, most);
  reader.visit_all(::archive_read_open_memory(reader.get(), bytes.data(), bytes.size()), visit);
}

void visit_archive_file(const std::string& path, Bytes most, const EntryVisitor& visit) {
  const sandbox::Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file) fail_reading(path);
  Reader reader(path, most);
  constexpr std::size_t block = 65536;
  reader.visit_all(::archive_read_open_fd(reader.get(), file.get(), block), visit);
}

}  // namespace pedra::judge
