// Values as the server and a results folder keep them. judge/stored/ defines these two functions
// for the types that may be stored; for any other, the program does not link.
#pragma once

#include <string>
#include <string_view>

namespace pedra::judge {

template <class Value>
std::string write_record(const Value& value);

// Only for bytes that Pedra wrote. Throws JudgeFault if they are damaged or of another format.
template <class Value>
Value read_record(std::string_view bytes);

}  // namespace pedra::judge
