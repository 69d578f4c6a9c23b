#pragma once

#include <string>

#include "judge/basics/text/text.h"
#include "sandbox/tree.h"

namespace pedra::judge {

// What it asks for, in a few words.
Text about_builtin(const std::string& builtin);

// What `pedra init` writes for a built-in.
std::string starter_file(const std::string& builtin);

// What it writes for a task of the instructor's own programs.
sandbox::Tree own_starter_files();

// Each line's comment is looked up by itself, in comments.pt-BR.po.
std::string with_comments_in(Language language, std::string file);

}  // namespace pedra::judge
