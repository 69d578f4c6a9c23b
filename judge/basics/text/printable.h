// Makes any bytes safe to show, and lays text out in columns.
#pragma once

#include <clocale>
#include <string>
#include <string_view>
#include <vector>

namespace pedra::judge {

// Makes C.UTF-8 the thread's locale. libarchive drops the names that it cannot spell in it.
class Utf8Locale {
 public:
  Utf8Locale();
  Utf8Locale(const Utf8Locale&) = delete;
  ~Utf8Locale() { ::uselocale(before_); }

 private:
  locale_t before_;
};

// Valid UTF-8 on one line. Control characters, marks that reorder text and stray bytes are spelled
// \xNN, and a tab \t, so that nothing can move a terminal's cursor, start a line of its own or
// command a CI.
std::string printable(std::string_view bytes);

// Likewise, for data in which every space counts. A paragraph or a page would join a run of spaces,
// so each of those is shown as "·".
std::string legible(std::string_view bytes);

// Printable, but keeps line ends and turns tabs into spaces. Past either limit, ends with "...".
std::string printable_lines(std::string_view bytes, std::size_t most_lines,
                            std::size_t most_columns = 300);

// The same with legible lines, in which a space at the end is shown too.
std::string legible_lines(std::string_view bytes, std::size_t most_lines, std::size_t most_columns);

// Of printable text, in terminal columns.
std::size_t width(std::string_view text);

std::string pad_right(std::string_view text, std::size_t columns);
std::string pad_left(std::string_view text, std::size_t columns);

// Cuts the middle out of printable text that is wider than `columns`.
std::string abridge(std::string_view text, std::size_t columns);

// Breaks at spaces. A word wider than `columns` keeps a line to itself.
std::vector<std::string> wrap(std::string_view text, std::size_t columns);

}  // namespace pedra::judge
