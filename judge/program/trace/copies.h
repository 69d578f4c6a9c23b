// Copies of a student's program that Pedra makes in order to look into it. None is ever graded.
#pragma once

#include "judge/program/choose/prepare.h"

namespace pedra::judge {

using Tracer = ProgrammingLanguage::Tracer;

Tracer tracer_for(const Program& program);

// A file of this folder.
Entry tracing_file(const std::string& name);

// A C file of this folder, after comparisons.c.
Entry with_comparisons(const std::string& name);

// Runs a tool, with the limits of a build. Whatever it prints is kept.
sandbox::Result run_tool(std::vector<std::string> words, const Tree& files,
                         const Assignment& assignment, sandbox::Sandbox& sandbox);

// What objdump says of the executable. Empty if it fails.
std::string listing_of(const Program& program, const std::string& options,
                       const Assignment& assignment, sandbox::Sandbox& sandbox);

struct RewrittenPython {
  Program program;
  std::vector<std::string> environment;  // that its runs need
  std::vector<std::string> files;        // that the script was given
  std::string table;                     // what the script printed
};

// By blocks.py or calls.py. Absent if that fails.
std::optional<RewrittenPython> rewritten_python(const std::string& script, const Program& program,
                                                const Assignment& assignment,
                                                sandbox::Sandbox& sandbox);

// 0 if it is none.
unsigned number_from(std::string_view digits);

}  // namespace pedra::judge
