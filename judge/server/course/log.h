#pragma once

#include <string_view>

namespace pedra::judge::server {

// One line on standard error, in English, with the time and the process. Never give it a token.
void log(std::string_view event);

}  // namespace pedra::judge::server
