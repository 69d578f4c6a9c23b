// The form that asks how a gradebook is to be written.
#pragma once

#include "judge/classroom/gradebook.h"
#include "rendering.h"

namespace pedra::judge::server {

inline std::vector<Field> style_fields(const Visit& visit) {
  return {{"scale", tr("Top mark"), "100", "text", {}, R"(size="5" inputmode="decimal" required)"},
          {"semicolons", tr("Semicolons and decimal commas"),
           visit.language == Language::portuguese ? "on" : "", "checkbox"}};
}

inline GradebookStyle style_asked(const Visit& visit) {
  const std::string scale = visit.field("scale");
  return {scale.empty() ? 100 : parse_scale(scale), !visit.field("semicolons").empty(),
          visit.language};
}

}  // namespace pedra::judge::server
