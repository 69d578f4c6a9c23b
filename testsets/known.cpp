#include "known.h"

#include <algorithm>
#include <array>
#include <initializer_list>

#include "embedded/known_files.h"
#include "faults.h"

namespace pedra::testsets {
namespace {

constexpr std::array<std::string_view, 2> brute_forces = {"brute-force", "brute-force-rtl"};
constexpr auto searches =
    std::to_array<std::string_view>({"kmp", "horspool", "sunday", "boyer-moore", "shift-and",
                                     "rabin-karp", "two-way", "vector", "word", "pairs", "bloom"});

// A brute force that settles ties in a way of its own.
struct TieBreak {
  std::string_view name;
  std::optional<Ties> rule;   // the one it follows
  bool by_direction = false;  // like Ties::first unless the text is reversible
};

constexpr std::array<TieBreak, 5> tie_breaks = {{{"ties-first", Ties::first},
                                                 {"ties-forward-first", Ties::forward_first, true},
                                                 {"ties-backward-first", std::nullopt, true},
                                                 {"ties-last"},
                                                 {"ties-second"}}};

// Whether a right algorithm is also fast enough at -O0, where 2 s pay for 10^8 steps or so.
bool keeps_up(std::string_view name, const Bounds& bounds) {
  if (name == "kmp") return true;
  const std::size_t pairs = bounds.max_pattern * bounds.max_text;
  if (name == "shift-and") return bounds.max_pattern <= 128 || pairs <= 100'000'000;
  // With one letter every window matches in full.
  return bounds.alphabet.size() > 1 || pairs <= 1'000'000;
}

std::vector<KnownVariant> variants_of(std::span<const std::string_view> right,
                                      std::span<const Fault> faults, const Setup& setup) {
  std::vector<KnownVariant> variants;
  for (const std::string_view name : right) {
    if (keeps_up(name, setup.bounds)) variants.push_back({std::string(name), true});
  }
  for (const Fault& fault : faults) {
    if (met(fault.needs, setup)) variants.push_back({std::string(fault.name), false});
  }
  return variants;
}

void add_tie_breaks(std::vector<KnownVariant>& variants, const Setup& setup) {
  const Rules& rules = setup.rules;
  if (rules.answer != AnswerKind::position || !keeps_up(brute_forces[0], setup.bounds)) return;
  for (const TieBreak& tie : tie_breaks) {
    if (tie.by_direction && !rules.reversible) continue;
    const bool right = rules.ties == Ties::any || rules.ties == tie.rule ||
                       (!rules.reversible && tie.rule == Ties::first);
    if (right || met({}, setup)) variants.push_back({std::string(tie.name), right});
  }
}

// Every variant, whether it applies or not, because the sources mention them all.
std::vector<std::string_view> all_names() {
  std::vector<std::string_view> names(brute_forces.begin(), brute_forces.end());
  for (const std::string_view name : searches) names.push_back(name);
  for (const TieBreak& tie : tie_breaks) names.push_back(tie.name);
  for (const Fault& fault : ring_faults()) names.push_back(fault.name);
  for (const Fault& fault : algorithm_faults()) names.push_back(fault.name);
  return names;
}

std::string c_constant(std::string_view name) {
  std::string constant(name);
  for (char& c : constant) c = c == '-' ? '_' : (c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c);
  return constant;
}

std::string c_string(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\' || c == '?') literal += '\\';
    literal += c;
  }
  return literal + '"';
}

std::string header_for(const Rules& rules, const Bounds& bounds) {
  const auto number = [](auto value) { return std::to_string(static_cast<std::size_t>(value)); };
  return setup_header({{"CYCLIC", number(rules.cyclic)},
                       {"REVERSIBLE", number(rules.reversible)},
                       {"PREFER_FORWARD", number(rules.ties == Ties::forward_first)},
                       {"PRESENCE", number(AnswerKind::presence)},
                       {"COUNT", number(AnswerKind::count)},
                       {"ANSWER", number(std::min(rules.answer, AnswerKind::count))},
                       {"MAX_PATTERN", number(bounds.max_pattern)},
                       {"MAX_TEXT", number(bounds.max_text)},
                       {"ALPHABET", c_string(bounds.alphabet)}},
                      all_names());
}

std::vector<KnownFile> files_with(const std::string& setup,
                                  std::initializer_list<std::string_view> own) {
  std::vector<std::string_view> names = {"program.h", "main.c", "answer.c"};
  for (const std::string_view name : own) names.push_back(name);
  std::vector<KnownFile> files = {{"setup.h", setup}};
  for (const std::string_view name : names) {
    files.push_back({std::string(name), std::string(embedded::known_files().at(name))});
  }
  return files;
}

}  // namespace

std::string setup_header(const std::vector<std::pair<std::string, std::string>>& macros,
                         const std::vector<std::string_view>& variants) {
  std::string header;
  for (const auto& [name, value] : macros)
    header.append("#define ").append(name).append(" ").append(value).append("\n");
  std::string constants;
  std::string names;
  for (const std::string_view name : variants) {
    constants += "  " + c_constant(name) + ",\n";
    names += "  " + c_string(name) + ",\n";
  }
  return header + "enum variant {\n" + constants + "  VARIANTS\n};\n" +
         "static const char *const variant_names[] = {\n" + names + "};\n";
}

std::vector<KnownSource> known_sources(const Setup& setup) {
  const std::string header = header_for(setup.rules, setup.bounds);
  KnownSource ring{"ring", files_with(header, {"ring.c"}),
                   variants_of(brute_forces, ring_faults(), setup)};
  add_tie_breaks(ring.variants, setup);
  KnownSource unrolled{"unrolled",
                       files_with(header, {"unrolled.c", "kmp.c", "boyer_moore.c", "shift_and.c",
                                           "rabin_karp.c", "two_way.c", "vectors.c", "filters.c"}),
                       variants_of(searches, algorithm_faults(), setup)};
  return {std::move(ring), std::move(unrolled)};
}

}  // namespace pedra::testsets
