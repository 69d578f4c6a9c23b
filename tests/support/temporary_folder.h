#pragma once

#include <filesystem>
#include <string>

namespace pedra::testing {

std::string read_file(const std::filesystem::path& path);

// A folder that every user can write, so that only the code under test protects it.
class TemporaryFolder {
 public:
  explicit TemporaryFolder(const std::string& parent = "/tmp");
  TemporaryFolder(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const std::string& path() const { return path_; }
  std::string operator/(const std::string& name) const { return path_ + "/" + name; }

  // Makes parent folders as needed, and returns the full path.
  std::string write(const std::string& name, const std::string& content) const;
  std::string read(const std::string& name) const { return read_file(*this / name); }
  bool has(const std::string& name) const { return std::filesystem::exists(*this / name); }
  bool empty() const { return std::filesystem::is_empty(path_); }

 private:
  std::string path_;
};

}  // namespace pedra::testing
