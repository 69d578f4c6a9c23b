// What the `task` section says: the instructor's programs, and how they are called.
#pragma once

#include "comparison.h"
#include "judge/basics/settings/setting.h"
#include "judge/task/cases/signature.h"
#include "sandbox/tree.h"
#include "testsets/generator/test_set.h"

namespace pedra::judge::own {

struct OwnProgram {
  std::string name;
  sandbox::Tree files;
  std::vector<std::string> paths;  // that they were read from; none once it has been stored

  bool operator==(const OwnProgram& other) const;  // by the files' names and contents
};

// How a checker is called, and what its exit status means.
enum class Protocol { kattis, kattis_with_points, testlib, boca };

// What a group has in place of the task's generator, or of its usual arguments.
struct GroupGenerator {
  std::optional<OwnProgram> program;
  std::vector<std::string> args = {"{seed}", "{size}", "{group}"};

  bool takes(std::string_view placeholder) const;
  friend bool operator==(const GroupGenerator&, const GroupGenerator&) = default;
};

struct Settings {
  std::optional<OwnProgram> generator;
  std::optional<OwnProgram> solution;
  std::optional<OwnProgram> checker;
  std::vector<std::string> files;                           // that the generator writes
  std::vector<std::pair<std::string, std::size_t>> groups;  // each with its number of tests
  OutputComparison comparison;
  std::optional<OwnProgram> validator;
  std::optional<testsets::Setup> setup;  // if the solution's inputs have a layout
  std::string function;                  // the solution's, with its result, if it is one
  std::map<std::string, GroupGenerator> generators;  // by group
  Protocol protocol = Protocol::kattis;
  std::vector<std::string> checker_args;
  bool has_given_tests = false;  // they are all the instructor's files, and none is generated
  bool is_a_package = false;     // its format forgives no prompt and no bad exit status

  bool generates(const std::string& group) const;
  const GroupGenerator& call_for(const std::string& group) const;
  const OwnProgram& generator_of(const std::string& group) const;
  // Those whose generator can make an input that is small, and is no test.
  std::vector<std::string> scalable_groups() const;
  // Whether its tests are the same under every seed, and so never public.
  bool is_fixed(const std::string& group) const;

  std::vector<const OwnProgram*> programs() const;
  friend bool operator==(const Settings&, const Settings&) = default;
};

// These throw BadInput.

// From `task` and `groups`, over what a package has said.
void read_programs(const Setting& file, Settings& settings,
                   const std::vector<std::string>& elsewhere);

// Whether the file says how an input is written.
bool describes_inputs(const Setting& file);

// From `matching` and `layout` over `setup`, for a task that is no search.
void read_inputs(const Setting& file, Settings& settings, testsets::Setup& setup,
                 std::optional<Signature>& function, const std::vector<std::string>& elsewhere);

// A file or a folder.
OwnProgram read_own_program(const std::string& path);

// The one that `value` names, with the headers that it includes and the files of `task.include`.
OwnProgram program_named_by(const Setting& value, const Setting& file);

}  // namespace pedra::judge::own
