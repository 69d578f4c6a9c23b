#include "cases.h"

#include "layout/template.h"

namespace pedra {

ByteSource source_of(std::string_view bytes) {
  return [bytes](std::span<char> buffer) mutable {
    const std::size_t count = bytes.copy(buffer.data(), buffer.size());
    bytes.remove_prefix(count);
    return count;
  };
}

std::vector<std::string> format_cases(std::span<const Case> cases, const Rules& rules,
                                      const Layout& layout) {
  const std::vector<layout::Template> templates = layout::case_templates(layout);
  std::vector<std::string> files(templates.size());
  if (layout.cases == CaseList::counted) files[0] = std::to_string(cases.size()) + "\n";
  for (const Case& item : cases) {
    for (std::size_t i = 0; i < files.size(); ++i)
      layout::write_case(templates[i], rules, item, files[i], layout.base);
  }
  if (layout.cases == CaseList::until_line) files[0] += layout.last_line + "\n";
  return files;
}

void read_cases(const ByteSource& source, const Bounds& bounds, const CaseVisitor& visit) {
  read_cases({&source, 1}, {}, bounds, {},
             [&](const Case& item) { visit(item.pattern, item.text); });
}

std::vector<Case> parse_cases(std::string_view bytes, const Bounds& bounds) {
  std::vector<Case> cases;
  const ByteSource source = source_of(bytes);
  read_cases({&source, 1}, {}, bounds, {}, [&](const Case& item) { cases.push_back(item); });
  return cases;
}

std::string format_cases(std::span<const Case> cases) {
  return std::move(format_cases(cases, {}, {}).front());
}

}  // namespace pedra
