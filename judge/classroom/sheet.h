// A table that somebody saved from a spreadsheet, in any encoding and with any separator.
#pragma once

#include <functional>
#include <optional>

#include "judge/basics/files/table.h"
#include "judge/basics/text/text.h"

namespace pedra::judge {

using Column = std::optional<std::size_t>;

struct Sheet {
  std::vector<CsvRow> rows;  // titles above the heading included
  std::size_t heading = 0;
  char separator = ',';
  bool plain_utf8 = true;  // without a byte-order mark

  // Throws BadInput if a row has more cells than the heading, since they cannot be told apart.
  void check_width(std::size_t row, const std::string& path) const;

  // Reads each row below the heading that is no copy of it, with its number from 1. A BadInput is
  // given the row's place.
  void read_rows(const std::string& path,
                 const std::function<void(const CsvRow&, std::size_t)>& read) const;
};

// Throws BadInput, with `no_heading` as the cause if none of the first rows is a heading.
Sheet read_sheet(std::string_view bytes, const std::string& path,
                 const std::function<bool(const CsvRow&)>& is_heading, const Text& no_heading);

// Of the first title that the heading has. Titles are in lower case, without accents.
Column column_titled(const CsvRow& heading, std::initializer_list<std::string_view> titles);

inline bool has_an_id(const CsvRow& heading) { return column_titled(heading, {"id"}).has_value(); }

// What is left of an id or a name once a spreadsheet has had it.
std::string as_saved(std::string_view text);

// Whether they differ only as a spreadsheet rewrites cells, such as "9,5" and "9.50".
bool cells_agree(const std::string& one, const std::string& other);

// Trimmed, and empty if it is not there.
std::string cell_in(const CsvRow& row, Column column);

}  // namespace pedra::judge
