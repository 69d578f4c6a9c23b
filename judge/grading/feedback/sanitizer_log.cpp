#include "sanitizer_log.h"

#include <charconv>
#include <filesystem>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/pattern.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {
namespace {

constexpr std::string_view asan_mark = "ERROR: AddressSanitizer: ";
constexpr std::string_view ubsan_mark = ": runtime error: ";

Text in_plain_words(const std::string& kind, bool writes) {
  const Text access = writes ? tr("a write") : tr("a read");
  if (kind == "heap-buffer-overflow") return tr("{} outside a block from malloc or new", access);
  if (contains(kind, "stack-buffer")) return tr("{} outside a local array", access);
  if (kind == "global-buffer-overflow") return tr("{} outside a global array", access);
  if (kind == "heap-use-after-free") return tr("{} of memory that was already freed", access);
  if (kind.starts_with("stack-use-after"))
    return tr("{} of a variable that no longer exists", access);
  if (kind == "double-free") return tr("memory is freed twice");
  if (kind == "free") return tr("memory is freed that did not come from malloc");
  if (kind == "stack-overflow") return tr("the stack overflows");
  if (kind == "SEGV") return tr("a null or stray pointer is followed");
  return verbatim(kind);
}

// libstdc++ can check its containers, and then aborts before a sanitizer sees anything. This is the
// line in which it says why, or nothing.
std::string failed_library_check(std::string_view log) {
  const std::size_t header = log.find("/include/c++/");
  if (header == std::string_view::npos) return {};
  // The line also names the function, at any length.
  const std::size_t assertion = log.find("Assertion '", header);
  return group_of("^(Assertion '.*' failed|Error: attempt to .*)",
                  log.substr(assertion == std::string_view::npos ? header : assertion));
}

// The build ran in another folder than the run, so a path is known by its end.
std::optional<std::string> source_named(std::string_view path, const std::string& folder,
                                        const Tree& sources) {
  const std::string clean =
      std::filesystem::path(path_in(path.starts_with('/') ? "" : folder, std::string(path)))
          .lexically_normal();
  const auto work = clean.find("/work/");
  const std::string inner =
      work == std::string::npos || !clean.starts_with('/') ? clean : clean.substr(work + 6);
  if (sources.contains(inner)) return inner;
  for (const auto& [known, entry] : sources) {
    if (clean.ends_with("/work/" + known)) return known;
  }
  return std::nullopt;
}

// Reads "... in function path:line[:column]" and "path:line:column: runtime error: ...".
void locate(std::string_view line, const std::string& folder, const Tree& sources,
            MemoryError& error) {
  line = line.substr(0, line.find(ubsan_mark));
  std::size_t number = 0;
  for (auto colon = line.rfind(':'); colon != std::string_view::npos; colon = line.rfind(':')) {
    const char* end = line.data() + line.size();
    std::size_t value = 0;
    if (std::from_chars(line.data() + colon + 1, end, value).ptr != end) break;
    number = value;
    line = line.substr(0, colon);
  }
  // A path may hold spaces, so every word is tried as its start.
  for (std::size_t start = 0; number != 0 && start != std::string_view::npos;) {
    if (const auto path = source_named(trim(line.substr(start)), folder, sources)) {
      error.file = printable(*path);
      error.line = number;
      return;
    }
    start = line.find(' ', start + 1);
  }
}

}  // namespace

std::optional<MemoryError> read_sanitizer_log(std::string_view log, const std::string& root,
                                              const std::string& folder, const Tree& sources) {
  const auto mark = std::min(log.find(asan_mark), log.find(ubsan_mark));
  if (mark == std::string_view::npos) return std::nullopt;
  const std::string library_check = failed_library_check(log);
  constexpr std::size_t most_lines = 25;
  constexpr std::size_t most_bytes = 8000;
  log = log.substr(log.rfind('\n', mark) + 1, most_bytes);
  log = log.substr(0, std::min(log.find("Shadow bytes"), log.find("SUMMARY:")));
  const auto lines = split(log, "\n");
  if (lines.empty()) return std::nullopt;

  MemoryError error;
  const std::string_view headline = lines.front();
  if (const auto at = headline.find(asan_mark); at != std::string_view::npos) {
    auto words = split(headline.substr(at + asan_mark.size()), " :");
    std::erase(words, "attempting");
    error.kind = printable(words.empty() ? "unknown" : words.front().substr(0, 40));
    error.message = in_plain_words(error.kind, contains(log, "\nWRITE of size"));
  } else if (const auto start = headline.find(ubsan_mark); start != std::string_view::npos) {
    error.kind = "undefined-behaviour";
    error.message = tr("undefined behaviour: {}", headline.substr(start + ubsan_mark.size(), 160));
  } else {
    return std::nullopt;
  }
  std::string shown(log);
  if (error.kind == "ABRT") {
    if (library_check.empty()) return std::nullopt;
    error.kind = "library-assertion";
    error.message = has_match("< (this->)?_?[a-zA-Z]*(size[(]|Nm)|<= size|subscript", library_check)
                        ? tr("an index is outside a vector, a string or an array")
                        : tr("a container of the C++ library is misused, such as an empty one");
    shown = library_check;
  }
  for (const std::string_view line : lines) {
    if (error.file.empty()) locate(line.substr(0, 400), folder, sources, error);
  }
  error.log = printable_lines(replaced(shown, root + "/", ""), most_lines);
  return error;
}

}  // namespace pedra::judge
