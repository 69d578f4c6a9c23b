#include "setting.h"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include <filesystem>
#include <set>
#include <sstream>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "quantities.h"
#include "reference/encoding.h"

namespace pedra::judge {
namespace {

constexpr auto nowhere = std::string_view::npos;

std::size_t closing_quote(std::string_view yaml, std::size_t opening) {
  const char quote = yaml[opening];
  for (std::size_t at = opening + 1; at < yaml.size(); ++at) {
    const bool escapes = quote == '"' ? yaml[at] == '\\' : yaml.substr(at).starts_with("''");
    if (escapes) {
      ++at;
    } else if (yaml[at] == quote) {
      return at;
    }
  }
  return nowhere;
}

// yaml-cpp lets a quote that was left open take in the keys below it, without a word. This says
// whether the value at `start` has one that is never closed, or only past a line that was meant as
// another key.
bool is_an_open_quote(std::string_view yaml, std::size_t start) {
  // An anchor or a tag may come first.
  while (start < yaml.size() && contains("&!", yaml.substr(start, 1)))
    start = yaml.find_first_not_of(' ', yaml.find_first_of(" \n", start));
  if (start >= yaml.size() || !contains("\"'", yaml.substr(start, 1))) return false;
  const std::size_t end = closing_quote(yaml, start);
  if (end == nowhere) return true;
  const std::string_view value = yaml.substr(start, end - start);
  if (!contains(value, "\n")) return false;

  // The further lines of a value are indented more than its key.
  const std::size_t line_start = yaml.rfind('\n', start) + 1;
  const std::size_t first_word = yaml.find_first_not_of(' ', line_start);
  const std::size_t least_depth = first_word - line_start + (first_word == start ? 0 : 1);
  const auto is_another_key = [&](std::string_view line) {
    return line.find_first_not_of(' ') < least_depth &&
           (contains(line, ": ") || line.ends_with(':') || trim(line).starts_with("- "));
  };
  return std::ranges::any_of(split(value.substr(value.find('\n')), "\n"), is_another_key);
}

constexpr std::size_t deepest_nesting = 32;

// A BadInput that already names its line.
class Placed : public BadInput {
  using BadInput::BadInput;
};

[[noreturn]] void refuse_line(const std::string& path, std::size_t line, const Text& cause) {
  throw Placed(verbatim(path + ":" + std::to_string(line) + ":") + cause);
}

std::string with_plain_line_ends(std::string_view bytes) {
  std::string text = replaced(replaced(to_utf8(bytes), "\r\n", "\n"), "\r", "\n");
  if (text.ends_with('\x1a')) text.pop_back();
  return text;
}

// A tab is one level: as deep as the shallowest line that is indented with spaces.
std::string with_plain_blanks(std::string text) {
  text = replaced(text, "\u00a0", " ");
  std::size_t level = 8;
  for (const std::string_view line : split(text, "\n")) {
    const auto depth = line.find_first_not_of(' ');
    if (depth != 0 && depth < level && line[depth] != '#' && line[depth] != '\t') level = depth;
  }
  return replaced(text, "\t", std::string(level, ' '));
}

std::string with_plain_quotes(std::string_view text) {
  return replaced(replaced(text, "“", "\""), "”", "\"");
}

// The parser misreads control characters.
void check_characters(std::string_view text, const std::string& path) {
  std::size_t line = 1;
  for (const char letter : text) {
    if (letter == '\n') {
      ++line;
    } else if (static_cast<unsigned char>(letter) < ' ' && letter != '\t') {
      refuse_line(path, line, tr("this is not a text file"));
    }
  }
}

std::size_t line_of(const YAML::Mark& mark) {
  return static_cast<std::size_t>(std::max(mark.line, 0)) + 1;
}

// Refuses what yaml-cpp would take.
struct Outline : YAML::EventHandler {
  using Mark = const YAML::Mark&;
  using Name = const std::string&;
  using Style = YAML::EmitterStyle::value;

  void OnDocumentStart(Mark mark) override {
    if (++documents <= 2) start = mark;
    has_content = false;
  }
  void OnScalar(Mark mark, Name tag, YAML::anchor_t, Name value) override {
    has_content = true;
    const bool is_plain = tag == "?";
    if (is_an_open_quote(text, static_cast<std::size_t>(mark.pos)) ||
        (is_plain && value.starts_with("“") && !contains(value, "”")))
      refuse_line(path, line_of(mark), tr("a quote opens on this line and is not closed"));
  }
  void OnDocumentEnd() override {}
  void OnNull(Mark, YAML::anchor_t) override {}
  void OnAlias(Mark, YAML::anchor_t) override {}
  void OnSequenceStart(Mark mark, Name, YAML::anchor_t, Style style) override { open(mark, style); }
  void OnSequenceEnd() override { close(); }
  void OnMapStart(Mark mark, Name, YAML::anchor_t, Style style) override { open(mark, style); }
  void OnMapEnd() override { close(); }

  // The parser recurses.
  void open(Mark mark, Style style) {
    if ((brackets > 0 || style == YAML::EmitterStyle::Flow) && ++brackets > deepest_nesting)
      refuse_line(path, line_of(mark),
                  tr("brackets are nested more than {} deep", deepest_nesting));
  }
  void close() { brackets -= brackets > 0 ? 1 : 0; }

  std::string_view text;
  std::string path;
  std::size_t brackets = 0;
  int documents = 0;
  bool has_content = false;  // in the latest document
  YAML::Mark start;          // of the second
};

// Reads the first `length` bytes. yaml-cpp finds documents without end after a stray comma, so this
// comes before it loads them.
void check_structure(const std::string& text, std::size_t length, const std::string& path) {
  // After a line end it takes an open quote for a whole value, and so says where that starts.
  std::istringstream stream(text.substr(0, length) + "\n");
  YAML::Parser parser(stream);
  Outline outline;
  outline.text = text;
  outline.path = path;
  while (parser.HandleNextDocument(outline)) {
    if (outline.documents > 2 || (outline.documents == 2 && outline.has_content))
      refuse_line(path, line_of(outline.start), tr("a second YAML document starts here"));
  }
}

// The parser may stumble only at a later line's quote, which it takes to close an open one.
void check_lines_above(const YAML::Mark& error, const std::string& text, const std::string& path) {
  try {
    check_structure(text, text.rfind('\n', static_cast<std::size_t>(error.pos - 1)) + 1, path);
  } catch (const YAML::Exception&) {
    return;
  }
}

YAML::Node load_yaml(const std::string& text, const std::string& path) try {
  check_structure(text, text.size(), path);
  return YAML::Load(text);
} catch (const YAML::Exception& error) {
  check_lines_above(error.mark, text, path);
  refuse_line(path, line_of(error.mark),
              tr("this is not valid YAML ({}); check the indentation, and put quotes around "
                 "values that hold braces or a colon",
                 error.msg));
}

}  // namespace

Setting::Setting(const YAML::Node& node, std::string path, std::string key, int line, Reach reach)
    : node_(std::make_shared<YAML::Node>(node)),
      path_(std::move(path)),
      key_(std::move(key)),
      line_(line),
      reach_(reach) {}

Setting Setting::parse(std::string_view bytes, const std::string& path, Reach reach) {
  const std::string written = with_plain_line_ends(bytes);
  check_characters(written, path);
  // Editors put in tabs and curly quotes unasked. Where mending them spoils the file, they were
  // meant.
  const std::string spaced = with_plain_blanks(written);
  std::optional<Placed> refusal;
  for (const std::string& text : {with_plain_quotes(spaced), spaced, written}) {
    try {
      return {load_yaml(text, path), path, "", 1, reach};
    } catch (const Placed& error) {
      if (!refusal) refusal = error;
    }
  }
  throw Placed(refusal->message);
}

std::string Setting::place() const { return path_ + ":" + std::to_string(line_); }

void Setting::refuse(const Text& cause) const {
  const Text label = key_.empty() ? Text() : verbatim(abridge(printable(key_), 60) + ":");
  refuse_line(path_, static_cast<std::size_t>(line_), label + cause);
}

bool Setting::is_map() const { return node_->IsMap(); }
bool Setting::is_list() const { return node_->IsSequence(); }
bool Setting::is_blank() const { return node_->IsNull(); }

std::string Setting::word() const { return std::string(trim(text())); }

std::string Setting::text() const {
  if (node_->IsScalar()) return node_->Scalar();
  if (node_->IsNull()) refuse(tr("the value is missing"));
  // An unquoted {input} is a map with one empty key.
  if (is_map() && node_->size() == 1 && node_->begin()->second.IsNull()) {
    return "{" + node_->begin()->first.Scalar() + "}";
  }
  refuse(tr("expected one value, not a list or a section"));
}

std::vector<std::string> Setting::words() const {
  if (!is_list()) return {word()};
  constexpr std::size_t longest_list = 1000;
  if (node_->size() > longest_list) refuse(tr("a list holds at most {} items", longest_list));
  std::vector<std::string> items;
  for (const YAML::Node& item : *node_)
    items.push_back(Setting(item, path_, key_, line_, reach_).word());
  return items;
}

std::vector<Setting> Setting::entries() const {
  if (entries_) return *entries_;
  if (node_->IsNull()) return {};
  if (!is_map()) refuse(tr("expected lines of the form \"key: value\""));
  std::vector<Setting> all;
  std::set<std::string> seen;
  for (const auto& item : *node_) {
    all.push_back({item.second, path_, item.first.Scalar(), item.first.Mark().line + 1, reach_});
    if (!seen.insert(all.back().key_).second) all.back().refuse(tr("this key appears twice"));
  }
  return all;
}

Setting Setting::with_entries(std::vector<Setting> entries) const {
  Setting map = *this;
  map.entries_ = std::make_shared<std::vector<Setting>>(std::move(entries));
  return map;
}

std::optional<Setting> Setting::find(const std::string& key) const {
  for (Setting& entry : is_map() ? entries() : std::vector<Setting>()) {
    if (entry.key_ == key) return std::move(entry);
  }
  return std::nullopt;
}

bool Setting::may_name(const std::string& name) const {
  return reach_ == Reach::anywhere || resolved("", name);
}

std::string Setting::file(const std::string& name) const {
  if (!may_name(name)) refuse(tr("\"{}\" is not among the assignment's files", name));
  return std::filesystem::path(path_).parent_path() / name;
}

std::string Setting::bundle(const std::string& name) const {
  std::string path = file(name);
  if (std::error_code absent;
      reach_ == Reach::own_folder && !std::filesystem::is_directory(path, absent))
    refuse(tr("\"{}\" is not a folder among the assignment's files", name));
  return path;
}

YAML::Node Setting::as_node() const {
  if (!entries_) return YAML::Clone(*node_);
  YAML::Node map(YAML::NodeType::Map);
  for (const Setting& entry : *entries_) map[entry.key_] = entry.as_node();
  return map;
}

std::string Setting::as_yaml() const {
  YAML::Emitter out;
  out << YAML::Flow << as_node();
  return out.c_str();
}

std::size_t Setting::choice(const std::vector<std::string>& choices) const {
  const auto found = std::ranges::find(choices, replaced(lower(word()), "_", "-"));
  if (found == choices.end()) refuse(tr("\"{}\" is not one of: {}", word(), join(choices)));
  return static_cast<std::size_t>(found - choices.begin());
}

void Setting::read_with(const Reader& reader) const {
  try {
    reader(*this);
  } catch (const Placed&) {
    throw;
  } catch (const BadInput& error) {
    refuse(error.message);
  }
}

void Setting::read(const Readers& readers, const std::vector<std::string>& elsewhere) const {
  const std::vector<Setting> given = entries();
  std::vector<std::string> known;
  for (const auto& [name, reader] : readers) {
    known.push_back(name);
    const auto found = std::ranges::find(given, name, &Setting::key_);
    if (found != given.end()) found->read_with(reader);
  }
  for (const Setting& entry : given) {
    if (std::ranges::count(known, entry.key_) > 0) continue;
    for (const std::string& full : elsewhere) {
      if (!full.ends_with("." + entry.key_)) continue;
      entry.refuse(tr("unknown key here; it belongs under \"{}\"", full.substr(0, full.find('.'))));
    }
    entry.refuse(tr("unknown key; did you mean \"{}\"?", nearest(entry.key_, known)));
  }
}

void Setting::require_format(unsigned newest) const {
  const std::uint64_t format = parse_whole(word(), 1, UINT32_MAX);
  if (format > newest) {
    refuse(tr("this file is in format {}, and this Pedra reads up to {}; install a newer one",
              format, newest));
  }
}

}  // namespace pedra::judge
