// An input that lies in several files is held as one text, in which a line such as
// "==> texto.txt <==" stands before each.
#pragma once

#include <string>
#include <vector>

namespace pedra::judge {

// With no names, the one content as it is.
std::string bundle(const std::vector<std::string>& names, std::vector<std::string> contents);

// One for each name, or just one if there are none.
std::vector<std::string_view> unbundle(const std::vector<std::string>& names,
                                       std::string_view input);

// Where an input lies on disk. If it has several files, `path` is their folder, or any one of them.
std::vector<std::string> input_paths(std::vector<std::string> names, const std::string& path);

// UTF-8 with "\n" for every line end, and without the end marks of DOS.
std::string as_plain_text(std::string_view bytes);

// Those files as one such text, with a line break after every line.
std::string as_plain_input(const std::vector<std::string>& names,
                           std::vector<std::string> contents);

}  // namespace pedra::judge
