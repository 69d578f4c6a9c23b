#include "printable.h"

#include <utf8proc.h>

#include "ascii.h"
#include "format.h"

namespace pedra::judge {
namespace {

struct Character {
  std::string_view bytes;
  int columns;  // negative if it must not be shown
};

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {text.substr(0, 1), lead >= ' ' && lead != 0x7f ? 1 : -1};
  utf8proc_int32_t code = 0;
  const auto size = ::utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                       std::ssize(text), &code);
  if (size < 0) return {text.substr(0, 1), -1};
  const bool is_unprintable = is_one_of(::utf8proc_category_string(code), {"Cc", "Cn", "Zl", "Zp"});
  const bool reorders = (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
  return {text.substr(0, static_cast<std::size_t>(size)),
          is_unprintable || reorders ? -1 : ::utf8proc_charwidth(code)};
}

std::vector<Character> characters(std::string_view text) {
  std::vector<Character> all;
  for (; !text.empty(); text.remove_prefix(all.back().bytes.size())) {
    all.push_back(first_character(text));
  }
  return all;
}

std::size_t columns_of(const Character& character) {
  return static_cast<std::size_t>(std::max(character.columns, 0));
}

std::string padding(std::string_view text, std::size_t columns) {
  std::string spaces(columns - std::min(columns, width(text)), ' ');
  return spaces;
}

std::string each_line_as(std::string (*shown)(std::string_view), std::string_view bytes,
                         std::size_t most_lines, std::size_t most_columns) {
  std::string text;
  for (std::size_t count = 0; !bytes.empty(); ++count) {
    if (count == most_lines) return text + "...\n";
    std::string_view line = bytes.substr(0, bytes.find('\n'));
    bytes.remove_prefix(std::min(line.size() + 1, bytes.size()));
    if (line.ends_with('\r')) line.remove_suffix(1);
    text += abridge(shown(line), most_columns) + "\n";
  }
  return text;
}

}  // namespace

Utf8Locale::Utf8Locale() {
  static const locale_t utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  before_ = ::uselocale(utf8);
}

std::string printable(std::string_view bytes) {
  std::string text;
  for (const Character& character : characters(bytes)) {
    // GitHub's runner takes "##[" anywhere in a line for the start of a command.
    if (character.columns >= 0 && !(character.bytes == "[" && text.ends_with("##"))) {
      text += character.bytes;
      continue;
    }
    for (const char byte : character.bytes) {
      text += byte == '\t' ? "\\t" : formatted("\\x{:02x}", static_cast<unsigned char>(byte));
    }
  }
  return text;
}

std::string legible(std::string_view bytes) {
  return replaced(replaced(printable(bytes), "  ", "··"), "·· ", "···");
}

std::string printable_lines(std::string_view bytes, std::size_t most_lines,
                            std::size_t most_columns) {
  const auto shown = [](std::string_view line) { return printable(replaced(line, "\t", "    ")); };
  return each_line_as(shown, bytes, most_lines, most_columns);
}

std::string legible_lines(std::string_view bytes, std::size_t most_lines,
                          std::size_t most_columns) {
  const auto shown = [](std::string_view line) {
    std::string text = legible(line);
    return text.ends_with(' ') ? text.replace(text.size() - 1, 1, "·") : text;
  };
  return each_line_as(shown, bytes, most_lines, most_columns);
}

std::size_t width(std::string_view text) {
  std::size_t columns = 0;
  for (const Character& character : characters(text)) columns += columns_of(character);
  return columns;
}

std::string pad_right(std::string_view text, std::size_t columns) {
  return std::string(text) + padding(text, columns);
}

std::string pad_left(std::string_view text, std::size_t columns) {
  return padding(text, columns) + std::string(text);
}

std::string abridge(std::string_view text, std::size_t columns) {
  const std::size_t total = width(text);
  if (total <= columns) return std::string(text);
  const std::size_t kept = columns - std::min<std::size_t>(columns, 3);
  std::string head;
  std::string tail;
  std::size_t start = 0;
  for (const Character& character : characters(text)) {
    if (start >= total - kept / 2) tail += character.bytes;
    start += columns_of(character);
    if (start <= kept - kept / 2) head += character.bytes;
  }
  return head + "..." + tail;
}

std::vector<std::string> wrap(std::string_view text, std::size_t columns) {
  std::vector<std::string> lines;
  for (const std::string_view word : split(text, " ")) {
    if (lines.empty() || width(lines.back()) + 1 + width(word) > columns) {
      lines.emplace_back(word);
    } else {
      lines.back().append(" ").append(word);
    }
  }
  return lines;
}

}  // namespace pedra::judge
