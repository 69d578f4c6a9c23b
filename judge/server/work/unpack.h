// From an upload to a submission.
#pragma once

#include "judge/program/intake/submission.h"
#include "sandbox/sandbox.h"

namespace pedra::judge::server {

struct Unpacked {
  Submission submission;
  Tree pdfs;
};

// What read_submission gives for a file of that name, but with archives opened in the sandbox.
// Throws JudgeFault.
Unpacked unpack(const std::string& name, std::string_view content, sandbox::Sandbox& sandbox);

}  // namespace pedra::judge::server
