// Moodle's offline grading worksheet, in English or Portuguese, or Canvas's gradebook, however it
// was saved.
#pragma once

#include <set>

#include "joining.h"
#include "lateness.h"
#include "sheet.h"

namespace pedra::judge {

// A grade in the worksheet that is not Pedra's.
struct KeptGrade {
  std::string number;  // the participant's
  std::string name;
  std::string grade;
  std::string ours;  // what would have been written
};

// Each grade, out of 100, that a submission has ever been given, by id.
using GivenGrades = std::map<std::string, std::set<double>>;

struct FilledWorksheet {
  std::string csv;  // in UTF-8, with the separator that it came with if Moodle knows that
  std::size_t filled = 0;
  std::vector<std::string> rows_without_submission;
  std::vector<std::string> submissions_without_row;
  std::vector<std::string> left_blank;  // locked in Moodle, or without a score
  std::vector<KeptGrade> kept;
  std::vector<Text> doubts;
  std::vector<Text> advice;
};

// How many rows were filled in, a line for each list that is not empty, and how to upload the file.
std::vector<Text> summary_of(const FilledWorksheet& sheet);

// Of "Participant 123" or "Participante123". Empty if there is none.
std::string participant_number(std::string_view identifier);

class Worksheet {
 public:
  // Canvas has the assignment under one of `titles`. Throws BadInput.
  Worksheet(std::string_view bytes, std::string path, const std::vector<std::string>& titles = {});

  // Sets grades and feedback, joining on the participant's number or on the team's name. It keeps
  // every other cell, and any grade or words that Pedra did not write. `scale` is for a worksheet
  // that has no maximum grade.
  FilledWorksheet fill(const ClassReport& report, double scale,
                       const GivenGrades& given = {}) const;

  // For each of the report's rows, if it has times. A team is as late as its least late member.
  std::map<std::string, Lateness> lateness_in(const ClassReport& report,
                                              const Deadline& deadline) const;

  // The id of each participant's submission, by number, unless they share it.
  std::map<std::string, std::string> sole_owners_in(const ClassReport& report) const;

  bool has_times() const { return submitted_.has_value(); }

  // That of its first participant, if it has one.
  std::optional<double> top_mark() const;

 private:
  std::span<const CsvRow> rows() const {
    return std::span(sheet_.rows).subspan(sheet_.heading + 1);
  }
  std::vector<Participant> participants() const;
  void find_moodles_columns();
  std::string maximum_text(const CsvRow& row) const {
    return canvas_points_.value_or(cell_in(row, maximum_));
  }
  std::optional<double> maximum_in(std::size_t row) const;
  std::string number_in(const CsvRow& row) const;
  CsvRow heading_for_moodle() const;
  std::vector<Text> advice_on_uploading(char separator) const;
  std::string written(double grade, const CsvRow& cells, double top_mark) const;
  // False if the row has a grade that is none of Pedra's `earlier` ones, and so is left alone.
  bool fill_in(CsvRow& cells, const std::string& grade, const Text& feedback, double top,
               const GivenGrades::mapped_type& earlier) const;
  void write_in(CsvRow& cells, const std::string& grade, const Text& feedback) const;

  std::string path_;
  Sheet sheet_;
  std::optional<std::string> canvas_points_;  // absent in Moodle's
  Language language_ = Language::english;
  Column identifier_, name_, group_, grade_, maximum_, changeable_, feedback_, labels_, modified_;
  Column status_, submitted_;
};

}  // namespace pedra::judge
