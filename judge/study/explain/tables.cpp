#include "parts.h"

#include <algorithm>

#include "reference/algorithms/rabin_karp.h"

namespace pedra::judge {
namespace {

// The longest pattern of the built-in assignments is shown whole.
constexpr std::size_t most_entries = 100;

Text meaning_of(TableKind kind) {
  switch (kind) {
    case TableKind::last_index:
      return tr("each letter's last index in the pattern, from 0, with the last letter left out.");
    case TableKind::letter_shift:
      return tr("the distance from that index to the pattern's end.");
    case TableKind::last_position:
      return tr("each letter's last position in the pattern, from 1.");
    case TableKind::border:
      return tr(
          "the length of the longest proper prefix of the first i letters that is also their "
          "suffix.");
    case TableKind::reach:
      return tr(
          "the largest j < m such that, of the pattern from i on and its first j letters, one is a "
          "suffix of the other.");
    case TableKind::z:
      return tr("the length of the longest prefix of the pattern that also starts at i.");
    case TableKind::suffix_shift:
      break;
  }
  return tr(
      "after a mismatch at i, the least shift that agrees with the matched letters and does not "
      "bring the same letter back to the mismatch.");
}

std::vector<std::vector<Cell>> headings(const Table& table, const Pass& pass,
                                        const Spelling& spelling, std::size_t entries) {
  if (table.otherwise) {
    std::vector<Cell> letters = {{tr("letter")}};
    for (std::size_t i = 0; i < entries; ++i) {
      letters.push_back({verbatim(spelling.letter(table.letters[i]))});
    }
    letters.push_back({tr("others")});
    return {letters};
  }
  std::vector<Cell> positions = {{verbatim("i")}};
  std::vector<Cell> letters = {{tr("pattern")}};
  for (std::size_t i = 0; i < entries; ++i) {
    positions.push_back({verbatim(i + 1)});
    letters.push_back({verbatim(spelling.in_pattern(pass, i))});
  }
  return {positions, letters};
}

}  // namespace

Text name_of(TableKind kind) {
  switch (kind) {
    case TableKind::last_index:
      return tr("index");
    case TableKind::letter_shift:
      return tr("jump");
    case TableKind::last_position:
      return tr("last");
    case TableKind::border:
      return tr("border");
    case TableKind::reach:
      return tr("reach");
    case TableKind::z:
      return verbatim("z");
    case TableKind::suffix_shift:
      break;
  }
  return tr("suffix");
}

void show_tables(const PassTrace& record, const Spelling& spelling, Screen& screen) {
  if (record.pattern_hash) {
    screen.paragraph(
        tr("hash: the letters read as a number in base {}, modulo {}. The pattern's letters count "
           "1, 2, 3... in alphabetical order, and any other 0. The pattern's hash is {}.",
           textbook::kHashBase, textbook::kHashModulus, *record.pattern_hash),
        2);
    screen.blank_line();
  }
  for (const Table& table : record.tables) {
    const std::size_t entries = std::min(table.values.size(), most_entries);
    screen.paragraph(join({name_of(table.kind), meaning_of(table.kind)}, ": "), 2);
    if (entries < table.values.size()) {
      screen.paragraph(tr("The first {} of {} entries:", entries, table.values.size()), 2);
    }
    std::vector<Cell> values = {{name_of(table.kind)}};
    for (std::size_t i = 0; i < entries; ++i) values.push_back({verbatim(table.values[i])});
    if (table.otherwise) values.push_back({verbatim(*table.otherwise)});
    auto rows = headings(table, record.pass, spelling, entries);
    rows.push_back(std::move(values));
    screen.blank_line();
    screen.table(rows);
  }
}

}  // namespace pedra::judge
