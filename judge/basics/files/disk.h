// The user's own files.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "judge/basics/text/errors.h"
#include "sandbox/bytes.h"
#include "sandbox/descriptor.h"

namespace pedra::judge {

// Throws BadInput if the path is what is wrong, and JudgeFault if the machine is.
[[noreturn]] void fail_reading(const std::string& path, int number = errno);
[[noreturn]] void fail_writing(const std::string& path, int number = errno);

class InputFile {
 public:
  // "-" is standard input.
  explicit InputFile(std::string path);

  // Fills the front of the buffer. Returns 0 at the end.
  std::size_t read(std::span<char> buffer);

 private:
  std::string path_;
  sandbox::Descriptor file_;
};

// Throws BadInput if the file is larger than `most`.
std::string read_file(const std::string& path, sandbox::Bytes most);

// Room on disk that has no name, so nothing is left whatever happens.
class SpoolFile {
 public:
  SpoolFile();
  explicit SpoolFile(std::string path);  // only to read; the file may then be removed

  std::uint64_t size() const { return size_; }
  void append(std::string_view bytes);
  std::string read(std::uint64_t offset, std::size_t count) const;  // safe from any thread

 private:
  std::string name_;  // for messages
  sandbox::Descriptor file_;
  std::uint64_t size_ = 0;
};

// A folder that only its owner can enter, and that is removed with all that it holds.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ~ScratchFolder();

  std::string file(const std::string& name) const { return path_ + "/" + name; }

 private:
  std::string path_;
};

// Who may read a file: those whom the umask or the file that it replaces allows, or its owner
// alone.
enum class Access { usual, owner };

// A file that appears whole on commit(), or not at all. "-" is standard output.
class OutputFile {
 public:
  // Fails now, before any work is done, if the path cannot be written.
  explicit OutputFile(std::string path, Access access = Access::usual);
  OutputFile(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);

  // Gives the descriptor back while the file waits for commit(). Nothing more can be written.
  void close();

  void commit();

 private:
  void copy_to_stream();

  std::string path_;
  std::string target_;     // with links resolved
  std::string temporary_;  // beside the target
  sandbox::Descriptor file_;
  std::optional<SpoolFile> spool_;  // in place of the last three, for a stream or a device
};

void write_file(const std::string& path, std::string_view bytes, Access access = Access::usual);

void append_to_file(const std::string& path, std::string_view bytes);

// Leaves the file alone if it already holds these bytes.
void update_file(const std::string& path, std::string_view bytes);

// Absent if the file cannot be read, for whatever reason.
std::optional<std::string> read_if_there(const std::string& path);

// What an OutputFile leaves in `folder` when its process is killed. Nobody else may be writing.
void remove_unfinished_files(const std::string& folder);

void make_folders(const std::string& path);

}  // namespace pedra::judge
