#include "reading.h"

#include <deque>

#include "input_files.h"
#include "judge/basics/files/disk.h"
#include "judge/basics/files/paths.h"
#include "judge/basics/text/ascii.h"
#include "reference/accents/accents.h"

namespace pedra::judge {
namespace {

// What a reader could not tell from a piece of the input that is quoted, if anything.
Text note_on_quoted(std::string_view piece) {
  if (contains(piece, "\uFEFF"))
    return tr("that is a byte-order mark, which may stand only at the start of a file");
  if (contains(piece, {"\0", 1})) return tr("the file may be in UTF-16, so save it as UTF-8");
  if (contains(piece, "\uFFFD"))
    return tr("a byte there could not be decoded, so save the file as UTF-8");
  return piece == "\t" ? tr("that is a tab") : Text();
}

// `paths` are for messages. An empty one is of words that were typed.
void read_from(std::span<const ByteSource> sources, const std::vector<std::string>& paths,
               const Bounds& bounds, const Reading& read) {
  try {
    read(sources);
  } catch (const InputError& error) {
    std::vector<Text> values;
    Text note;
    for (const std::string& value : error.values) {
      values.push_back(verbatim(value));
      if (note.empty()) note = note_on_quoted(value);
    }
    if (error.cause == InputError::Cause::bad_letter && note.empty() &&
        !accents::is_ascii(bounds.alphabet.back()))
      note = tr("\"unicode\" has only the visible letters of Windows-1252, each as one character");
    const bool names_the_alphabet =
        error.cause == InputError::Cause::bad_letter && !bounds.has_spaces() && note.empty();
    const std::string& path = paths.at(error.file);
    const Text fault = verbatim(path.empty() ? "" : path + ":" + std::to_string(error.line) + ":") +
                       translate(error.wording, values) +
                       verbatim(names_the_alphabet ? "(" + bounds.alphabet + ")" : "");
    throw BadInput(join({fault, note}, "; "));
  }
}

}  // namespace

void read_from_disk(const std::vector<std::string>& paths, const Bounds& bounds,
                    const Reading& read) {
  std::deque<InputFile> files;
  std::vector<ByteSource> sources;
  sources.reserve(paths.size());
  for (const std::string& path : paths)
    sources.emplace_back(std::bind_front(&InputFile::read, &files.emplace_back(path)));
  read_from(sources, paths, bounds, read);
}

void read_from_text(std::string_view input, const std::vector<std::string>& names,
                    const std::string& path, const Bounds& bounds, const Reading& read) {
  std::vector<ByteSource> sources;
  std::vector<std::string> paths;
  for (const std::string_view file : unbundle(names, input)) {
    paths.push_back(names.size() < 2 ? path : path_in(path, names[sources.size()]));
    sources.push_back(source_of(file));
  }
  read_from(sources, paths, bounds, read);
}

std::vector<std::string> file_names_in(const Layout& layout) {
  std::vector<std::string> names;
  names.reserve(layout.files.size());
  for (const auto& [name, content] : layout.files) names.push_back(name);
  return names;
}

}  // namespace pedra::judge
