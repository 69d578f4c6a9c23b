// Moodle's offline grading worksheet, in English or Portuguese, however it was saved.
#pragma once

#include "class_report.h"
#include "sheet.h"

namespace pedra::judge {

struct FilledWorksheet {
  std::string csv;  // in UTF-8, with the separator that it came with if Moodle knows that
  std::size_t filled = 0;
  std::vector<std::string> rows_without_submission;
  std::vector<std::string> submissions_without_row;
  std::vector<std::string> left_blank;  // locked in Moodle, or without a score
  std::vector<Text> doubts;
  std::vector<Text> advice;
};

// How many rows were filled in, a line for each list that is not empty, and how to upload the file.
std::vector<Text> summary_of(const FilledWorksheet& sheet);

// Of "Participant 123" or "Participante123". Empty if there is none.
std::string participant_number(std::string_view identifier);

class Worksheet {
 public:
  // Throws BadInput.
  Worksheet(std::string_view bytes, std::string path);

  // Sets grades and feedback, joining on the participant's number or on the team's name, and
  // keeps every other cell. `scale` is for a worksheet that has no maximum grade.
  FilledWorksheet fill(const ClassReport& report, double scale) const;

 private:
  std::optional<double> maximum_in(std::size_t row) const;
  std::string number_in(const CsvRow& row) const;
  CsvRow heading_for_moodle() const;
  std::vector<Text> advice_on_uploading(char separator) const;
  void write_in(CsvRow& cells, const Row& row, double grade, double top_mark) const;

  std::string path_;
  Sheet sheet_;
  Language language_ = Language::english;
  Column identifier_, name_, group_, grade_, maximum_, changeable_, feedback_, labels_, modified_;
};

}  // namespace pedra::judge
