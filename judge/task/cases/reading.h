// Gives an input's files to a reader of cases, and turns what it refuses into a BadInput with the
// path, the line and the cause.
#pragma once

#include "reference/cases.h"

namespace pedra::judge {

using Reading = std::function<void(std::span<const ByteSource>)>;

void read_from_disk(const std::vector<std::string>& paths, const Bounds& bounds,
                    const Reading& read);

// `names` are those of its files, if it is a bundle. An empty path is of words that were typed.
void read_from_text(std::string_view input, const std::vector<std::string>& names,
                    const std::string& path, const Bounds& bounds, const Reading& read);

std::vector<std::string> file_names_in(const Layout& layout);

}  // namespace pedra::judge
