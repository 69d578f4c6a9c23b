// The files of a results folder. Those in .pedra/ are Pedra's own.
#pragma once

#include <optional>
#include <string>

#include "sandbox/descriptor.h"

namespace pedra::judge {

// Held against a second `grade`. Nothing is written before open().
class ResultsFolder {
 public:
  // Throws BadInput if it is in use, or if it has files by our names that are not ours.
  explicit ResultsFolder(std::string path);

  // Makes it, for its owner alone, and clears it of what a killed run left unfinished.
  void open();

  const std::string& path() const { return path_; }
  std::string file(const std::string& name) const { return path_ + "/" + name; }
  std::string own_file(const std::string& name) const { return file(".pedra/" + name); }
  std::string cache() const { return own_file("cache"); }

  // Two files are for the instructor to edit, "overrides.yaml" and "marks.csv".

  // The one to read: `named`, or else the folder's own if that is written in or is a link. Throws
  // BadInput if reading `named` would pass over edits to the folder's own.
  std::optional<std::string> instructors_file(const std::string& name,
                                              const std::optional<std::string>& named = {}) const;
  // Writes it afresh, unless it is edited.
  void offer(const std::string& name, std::string_view blank) const;
  // Likewise makes it a link to another file, so that a regrade without the flag uses that one.
  void remember(const std::string& name, const std::string& file_named) const;

  // Two are tables that Pedra writes and people are tempted to edit, "grades.csv" and
  // "worksheet.csv".

  // What was written last. Absent if no copy of that was kept.
  std::optional<std::string> as_written(const std::string& name) const;
  // Throws BadInput unless the file still holds what was `seen` in it when the run began.
  // If the table holds a person's edits, `unedited` is what later runs compare it with.
  void publish(const std::string& name, const std::string& table,
               const std::optional<std::string>& seen,
               const std::optional<std::string>& unedited = {}) const;

 private:
  bool is_edited(const std::string& name) const;
  void lock();

  std::string path_;
  sandbox::Descriptor lock_;
};

}  // namespace pedra::judge
