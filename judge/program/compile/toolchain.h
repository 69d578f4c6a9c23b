// The compilers and runtimes that programs can reach. Their absence is never the student's fault.
#pragma once

#include <optional>

#include "judge/program/languages/language.h"
#include "judge/task/assignment/assignment.h"
#include "sandbox/sandbox.h"

namespace pedra::judge {

// What a student's build may reasonably call.
std::span<const Tool> known_tools();

// As the sandbox's PATH would find it.
std::optional<std::string> find_tool(std::string_view name, const sandbox::Settings& settings);

// With the remedy. Empty if the tool is there.
Text why_missing(std::string_view name, const sandbox::Settings& settings);

// Throws JudgeFault if the assignment's own commands name a missing tool.
void require_commanded_tools(const Conventions& conventions, const sandbox::Settings& settings);

// For a build of ours, which an instructor's tight limits must not fail.
sandbox::Limits roomy_build_limits(const Assignment& assignment);

// Variables that make runtimes repeatable and keep them within `limits`.
std::vector<std::string> runtime_environment(const sandbox::Limits& limits);

// Likewise for a student's program. Those for online judges read a file of their own unless
// ONLINE_JUDGE is defined, so it is where the input is standard.
std::vector<std::string> runtime_environment(const sandbox::Limits& limits,
                                             const Conventions& conventions);

// A tool's or a program's messages, printable, with paths relative to `folder` and without the
// noise that runtime_environment causes.
std::string tidy_log(std::string_view log, const std::string& folder, std::size_t most_lines);

}  // namespace pedra::judge
