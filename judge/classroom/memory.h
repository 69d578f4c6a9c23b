// What a results folder remembers, so that a second run needs no options and grades as the first.
#pragma once

#include "gradebook.h"
#include "judge/task/assignment/list.h"
#include "results_folder.h"
#include "sandbox/tree.h"
#include "worksheet.h"

namespace pedra::judge {

// A file outside the folder. The two may be moved together, or the folder alone.
struct Place {
  std::string from_folder;
  std::string absolute;  // empty if there is no such file
};

Place place_of(const std::string& path, const ResultsFolder& folder);

// Absent if it is gone.
std::optional<std::string> path_to(const Place& place, const ResultsFolder& folder);

// Whether it is found only at its old address, since the folder was moved or copied without it.
bool is_left_behind(const Place& place, const ResultsFolder& folder);

// Written before any grading.
struct Memory {
  std::string builtin;         // the assignment, unless that is a file
  bool is_by_default = false;  // nothing chose that built-in, so a new assignment.yaml does
  Place assignment;
  TaskSettings task;
  std::uint64_t seed = 0;
  std::optional<std::uint64_t> seed_in_file;  // to see when the instructor changes that
  double scale = 100;
  bool semicolons = false;
  Place submissions;
  Place worksheet;
  Place previous;
  GivenGrades given;
  std::vector<TaskSettings> exercises;  // of a list, in place of `task`
};

// Absent for a new folder, and for one that an earlier release wrote.
std::optional<Memory> read_memory(const ResultsFolder& folder);
void write_memory(const Memory& memory, const ResultsFolder& folder);

// An assignment file and those that it names, by their absolute paths. None for a built-in.
sandbox::Tree files_behind(const AssignmentList& assignment);
std::string digest_of_files(const sandbox::Tree& files);

// The folder's copies stand in for the files if the assignment file is gone.
void keep_copies(const sandbox::Tree& files, const ResultsFolder& folder);
std::string copy_of(const Place& assignment, const ResultsFolder& folder);

// Inputs are kept as the files that programs read, which no later version can understand otherwise.
struct KeptGroup {
  std::string name;
  double weight = 0;
  bool mixed = false;
  std::vector<std::string> inputs;
  std::vector<std::vector<std::string>> answers;
  std::size_t samples = 0;
};

struct KeptTests {
  TaskSettings task;
  std::uint64_t seed = 0;
  std::vector<KeptGroup> groups;
};

// A task's generated groups. They are kept, not made again, so that a newer Pedra changes no grade.
// Absent if they are of another task or seed. `exercise` is as Listed::name_of_part.
std::optional<std::vector<Group>> kept_tests(const std::string& exercise,
                                             const Assignment& assignment,
                                             const ResultsFolder& folder);
void keep_tests(const std::string& exercise, const std::vector<Group>& groups,
                const Assignment& assignment, const ResultsFolder& folder);

// To make an exam of those groups runs the instructor's validator, and their solution and checker
// on their own inputs. So one with such programs is kept until any of the `files` behind it
// changes.
std::optional<Exam> kept_exam(const std::string& exercise, const Assignment& assignment,
                              const sandbox::Tree& files, const ResultsFolder& folder);
void keep_exam(const std::string& exercise, const Exam& exam, const sandbox::Tree& files,
               const ResultsFolder& folder);

}  // namespace pedra::judge
