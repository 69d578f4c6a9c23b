// Rewrites the records of formats 1 and 2. Nothing else knows their shapes.
#pragma once

#include <string>
#include <string_view>

namespace pedra::judge {

// Each throws JudgeFault if the bytes are damaged.

struct UpgradedExam {
  std::string record;
  std::string stamp;  // what those releases put for the task in the digest of the tests' origin
};

UpgradedExam upgraded_exam(std::string_view bytes);
std::string upgraded_report(std::string_view bytes);

// For a type whose shape has only grown.
std::string upgraded_record(std::string_view bytes);

}  // namespace pedra::judge
