// Moodle's offline grading worksheet, in English or Portuguese, however it was saved.
#pragma once

#include "class_report.h"
#include "judge/files/table.h"

namespace pedra::judge {

struct FilledWorksheet {
  std::string csv;  // in UTF-8, with the separator that it came with
  std::size_t filled = 0;
  std::vector<std::string> rows_without_submission;
  std::vector<std::string> submissions_without_row;
  std::vector<std::string> left_blank;  // locked in Moodle, or without a score
};

class Worksheet {
 public:
  // Throws BadInput.
  Worksheet(std::string_view bytes, std::string path);

  // Sets grades and feedback, joining on the participant's number or on the team's name, and
  // keeps every other cell. `scale` is for a worksheet that has no maximum grade.
  FilledWorksheet fill(const ClassReport& report, double scale) const;

 private:
  using Column = std::optional<std::size_t>;

  bool find_heading();
  std::string cell(const CsvRow& row, Column column) const;
  std::optional<double> maximum_in(std::size_t row) const;
  std::string number_in(const CsvRow& row) const;
  void write_in(CsvRow& cells, const Row& row, double top_mark) const;

  std::string path_;
  std::string prefix_;  // a byte-order mark, unless the file was plain UTF-8
  char separator_ = ',';
  std::vector<CsvRow> rows_;
  std::size_t heading_ = 0;
  Language language_ = Language::english;
  Column identifier_, name_, group_, grade_, maximum_, changeable_, feedback_;
};

}  // namespace pedra::judge
