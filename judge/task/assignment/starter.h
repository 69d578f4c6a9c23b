#pragma once

#include <string>

#include "judge/basics/text/text.h"
#include "judge/task/inference/inference.h"
#include "sandbox/tree.h"

namespace pedra::judge {

// What it asks for, in a few words.
Text about_builtin(const std::string& builtin);

// What `pedra init` writes for a built-in.
std::string starter_file(const std::string& builtin);

// What it writes for a task of the instructor's own programs.
sandbox::Tree own_starter_files();

// The exercises that are shipped as folders.
std::vector<std::string> exercise_names();

// One of those, with the statement in this language as statement.md.
sandbox::Tree exercise_files(const std::string& name, Language language);

// Reads a statement's sample. `input` may be a folder of two files. Throws BadInput.
inference::Sample read_sample_files(const std::string& input, const std::string& output);

// An assignment that explains the sample, and the sample beside it.
sandbox::Tree sample_files(const std::string& name, const inference::Sample& sample,
                           const testsets::Setup& setup, Language language);

// Each line's comment is looked up by itself, in comments.pt-BR.po.
std::string with_comments_in(Language language, std::string file);

}  // namespace pedra::judge
