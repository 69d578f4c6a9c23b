// Programs for another judge, made of the reference solver's own sources.
#pragma once

#include "judge/task/own/settings.h"

namespace pedra::judge {

// In C++, for that setup: a "solution", a "checker", or an input validator of the "layout".
own::OwnProgram reference_program(const std::string& role, const testsets::Setup& setup);

// Otherwise no checker is needed.
bool has_several_right_answers(const testsets::Setup& setup);

own::OwnProgram validator_of_plain_text();

}  // namespace pedra::judge
