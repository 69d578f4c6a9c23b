// Reads the keys, one section at a time. Each function throws BadInput with the line.
#pragma once

#include "search_task.h"

namespace pedra::judge::search {

void read_question(const Setting& section, Question& question,
                   const std::vector<std::string>& elsewhere);

// Refuses, by name, what cannot be asked together.
void require_supported(const Setting& section, const Question& question);

void read_layout(const Setting& section, Layout& layout, const std::vector<std::string>& elsewhere);

// The first of these keys that the section has, or else the section.
Setting key_among(const Setting& section, std::initializer_list<const char*> keys);

}  // namespace pedra::judge::search
