// A value in a YAML file that knows where it stands, so that every complaint names the line.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "judge/basics/text/errors.h"
#include "sandbox/bytes.h"

namespace YAML {
class Node;
}

namespace pedra::judge {

inline constexpr sandbox::Bytes largest_settings_file = sandbox::mebibytes(1);

// Where the files that a settings file names may lie.
enum class Reach { anywhere, own_folder };

// Every function throws BadInput if the value has another shape.
class Setting {
 public:
  using Reader = std::function<void(const Setting&)>;
  using Readers = std::vector<std::pair<std::string, Reader>>;

  // Takes any encoding and line end, and tabs.
  static Setting parse(std::string_view bytes, const std::string& path,
                       Reach reach = Reach::anywhere);

  const std::string& key() const { return key_; }
  std::string place() const;  // "file:line"
  [[noreturn]] void refuse(const Text& cause) const;

  bool is_map() const;
  bool is_list() const;
  bool is_blank() const;
  std::string word() const;
  std::string text() const;                // like word(), with the blanks round it
  std::vector<std::string> words() const;  // a list's items, or one word
  std::vector<Setting> entries() const;    // a map's, in order; none if it was left empty
  std::optional<Setting> find(const std::string& key) const;  // absent too if this is no map

  // A map in this place with these entries, each of which keeps its own file and line.
  Setting with_entries(std::vector<Setting> entries) const;

  // The path of a file that this value names, from the settings file's folder.
  std::string file(const std::string& name) const;
  bool may_name(const std::string& name) const;  // whether file() would take it
  // Likewise for a folder or an archive. An upload's own archives are never unpacked here.
  std::string bundle(const std::string& name) const;

  // This value as YAML, without its key.
  std::string as_yaml() const;

  // The index of the value among `choices`, ignoring case.
  std::size_t choice(const std::vector<std::string>& choices) const;

  // Calls each key's reader, in the readers' order. A BadInput from one is given the key's place.
  // An unknown key is refused, with the nearest of these keys and `elsewhere` ("section.key").
  void read(const Readers& readers, const std::vector<std::string>& elsewhere = {}) const;

  // Calls `reader`, and gives a BadInput from it this place.
  void read_with(const Reader& reader) const;

  // Refuses a `format` that this version does not know.
  void require_format(unsigned newest) const;

 private:
  Setting(const YAML::Node& node, std::string path, std::string key, int line, Reach reach);

  YAML::Node as_node() const;

  std::shared_ptr<const YAML::Node> node_;
  std::string path_;
  std::string key_;
  int line_;
  Reach reach_;
  std::shared_ptr<const std::vector<Setting>> entries_;  // if not null, in place of the node's
};

}  // namespace pedra::judge
