#include "disk.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <array>
#include <atomic>
#include <cstdio>
#include <filesystem>

#include "judge/basics/text/units.h"
#include "sandbox/interrupt.h"

namespace pedra::judge {
namespace {

namespace fs = std::filesystem;
using sandbox::Descriptor;

Text cause(int number) {
  switch (number) {
    case ENOENT:
    case ENOTDIR:
      return tr("no such file or folder");
    case EACCES:
    case EPERM:
      return tr("permission denied");
    case EROFS:
      return tr("the disk is read-only");
    case EISDIR:
      return tr("it is a folder");
    case EEXIST:
      return tr("a file is in the way");
    case ENOSPC:
    case EDQUOT:
      return tr("the disk is full");
    default:
      return verbatim(std::generic_category().message(number));
  }
}

[[noreturn]] void fail(const Text& message, int number) {
  for (const int of_the_path :
       {ENOENT, ENOTDIR, EACCES, EPERM, EROFS, EISDIR, EEXIST, ELOOP, ENAMETOOLONG, ENXIO}) {
    if (number == of_the_path) throw BadInput(message);
  }
  throw JudgeFault(message);
}

void write_bytes(int file, std::string_view bytes, const std::string& path) {
  while (!bytes.empty()) {
    sandbox::throw_if_interrupted();
    const ssize_t written = ::write(file, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail_writing(path);
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

constexpr std::string_view unfinished_prefix = ".pedra-";

}  // namespace

void fail_reading(const std::string& path, int number) {
  fail(tr("cannot read {}: {}", path, cause(number)), number);
}

void fail_writing(const std::string& path, int number) {
  fail(tr("cannot write {}: {}", path, cause(number)), number);
}

InputFile::InputFile(std::string path)
    : path_(std::move(path)),
      file_(path_ == "-" ? ::dup(STDIN_FILENO) : ::open(path_.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (!file_) fail_reading(path_);
}

std::size_t InputFile::read(std::span<char> buffer) {
  for (;;) {
    sandbox::throw_if_interrupted();
    const ssize_t size = ::read(file_.get(), buffer.data(), buffer.size());
    if (size >= 0) return static_cast<std::size_t>(size);
    if (errno != EINTR) fail_reading(path_);
  }
}

std::string read_file(const std::string& path, Bytes most) {
  InputFile file(path);
  std::string content;
  std::array<char, 65536> buffer;
  while (const std::size_t size = file.read(buffer)) {
    content.append(buffer.data(), size);
    if (content.size() > most.count) {
      throw BadInput(tr("{} is larger than the limit of {}", path, in_words(most)));
    }
  }
  return content;
}

SpoolFile::SpoolFile() {
  std::error_code error;
  name_ = (fs::temp_directory_path(error) / "pedra-XXXXXX").string();
  file_ = Descriptor(::mkostemp(name_.data(), O_CLOEXEC));
  if (!file_) throw JudgeFault(tr("cannot write {}: {}", name_, cause(errno)));
  ::unlink(name_.c_str());
}

SpoolFile::SpoolFile(std::string path)
    : name_(std::move(path)), file_(::open(name_.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (!file_) fail_reading(name_);
  size_ = fs::file_size(name_);
}

void SpoolFile::append(std::string_view bytes) {
  write_bytes(file_.get(), bytes, name_);
  size_ += bytes.size();
}

std::string SpoolFile::read(std::uint64_t offset, std::size_t count) const {
  std::string bytes(std::min<std::uint64_t>(count, size_ - offset), '\0');
  if (::pread(file_.get(), bytes.data(), bytes.size(), static_cast<off_t>(offset)) !=
      std::ssize(bytes)) {
    fail_reading(name_, EIO);
  }
  return bytes;
}

ScratchFolder::ScratchFolder() : path_(fs::temp_directory_path() / "pedra-files-XXXXXX") {
  if (::mkdtemp(path_.data()) == nullptr)
    throw JudgeFault(tr("cannot write {}: {}", path_, cause(errno)));
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

OutputFile::OutputFile(std::string path, Access access) : path_(std::move(path)) {
  struct stat status {};
  const bool exists = ::stat(path_.c_str(), &status) == 0;
  if (exists && S_ISDIR(status.st_mode)) fail_writing(path_, EISDIR);
  if (path_ == "-" || path_.starts_with("/dev/std") || (exists && !S_ISREG(status.st_mode))) {
    spool_.emplace();
    return;
  }
  std::error_code error;
  const fs::path target = exists ? fs::canonical(path_, error) : fs::path(path_);
  if (error || path_.empty()) fail_writing(path_, error ? error.value() : ENOENT);
  target_ = target;
  static std::atomic<unsigned> count = 0;
  temporary_ = target.parent_path() / (std::string(unfinished_prefix) + std::to_string(::getpid()) +
                                       "-" + std::to_string(++count) + ".tmp");
  ::unlink(temporary_.c_str());
  const mode_t allowed = access == Access::owner ? 0700 : 0777;
  file_ = Descriptor(
      ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666 & allowed));
  if (!file_) fail_writing(path_);
  if (exists) ::fchmod(file_.get(), status.st_mode & allowed);
}

OutputFile::~OutputFile() {
  if (!temporary_.empty()) ::unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  spool_ ? spool_->append(bytes) : write_bytes(file_.get(), bytes, path_);
}

void OutputFile::close() {
  // Some file systems report a full disk only here.
  if (file_ && ::close(file_.release()) != 0) fail_writing(path_);
}

void OutputFile::copy_to_stream() {
  std::fflush(stdout);
  const Descriptor stream(path_ == "-" ? ::dup(STDOUT_FILENO)
                                       : ::open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
  if (!stream) fail_writing(path_);
  constexpr std::size_t piece = 65536;
  for (std::uint64_t offset = 0; offset < spool_->size(); offset += piece) {
    write_bytes(stream.get(), spool_->read(offset, piece), path_);
  }
}

void OutputFile::commit() {
  if (spool_) return copy_to_stream();
  close();
  if (::rename(temporary_.c_str(), target_.c_str()) != 0) fail_writing(path_);
  temporary_.clear();
}

void write_file(const std::string& path, std::string_view bytes, Access access) {
  OutputFile file(path, access);
  file.write(bytes);
  file.commit();
}

std::optional<std::string> read_if_there(const std::string& path) {
  if (std::error_code absent; !fs::is_regular_file(path, absent)) return std::nullopt;
  try {
    return read_file(path, sandbox::mebibytes(1024));
  } catch (const Problem&) {
    return std::nullopt;
  }
}

void append_to_file(const std::string& path, std::string_view bytes) {
  const Descriptor file(::open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666));
  if (!file) fail_writing(path);
  write_bytes(file.get(), bytes, path);
}

void update_file(const std::string& path, std::string_view bytes) {
  if (read_if_there(path) != bytes) write_file(path, bytes);
}

void remove_unfinished_files(const std::string& folder) {
  std::error_code ignored;
  for (const fs::directory_entry& item : fs::directory_iterator(folder, ignored)) {
    const std::string name = item.path().filename();
    if (name.starts_with(unfinished_prefix) && name.ends_with(".tmp"))
      fs::remove(item.path(), ignored);
  }
}

void make_folders(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) fail_writing(path, error.value());
}

}  // namespace pedra::judge
