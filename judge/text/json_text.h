#pragma once

#include <string>

namespace pedra::judge {

// Of nlohmann's json or ordered_json: indented, with U+FFFD for bytes that are not UTF-8.
template <class Document>
std::string dumped(const Document& json) {
  return json.dump(2, ' ', false, Document::error_handler_t::replace) + "\n";
}

}  // namespace pedra::judge
