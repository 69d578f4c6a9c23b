#include "promises.h"

#include "judge/basics/settings/quantities.h"
#include "testsets/generator/promises.h"

namespace pedra::judge {
namespace {

// No one word can be longer than the total.
void narrow_to_the_totals(testsets::Setup& setup) {
  const auto narrow = [](std::size_t& limit, std::size_t total) {
    if (total > 0) limit = limit == 0 ? total : std::min(limit, total);
  };
  narrow(setup.bounds.max_text, setup.promises.text_total);
  narrow(setup.bounds.max_pattern, setup.promises.pattern_total);
  if (setup.rules.max_patterns > 1) narrow(setup.rules.max_total, setup.promises.pattern_total);
}

void require_both_words(const testsets::Setup& setup) {
  if (!setup.has_patterns() || !setup.has_field("{text}"))
    throw BadInput(tr("this needs a pattern and a text in \"layout.case\""));
}

}  // namespace

void read_promises(const Setting& file, TaskSettings& settings,
                   const std::vector<std::string>& elsewhere) {
  const Setting section = file.find("promises").value();
  const auto promises = [&]() -> testsets::Promises& {
    if (!settings.setup())
      throw BadInput(
          tr("Pedra cannot read this task's inputs; give \"layout.case\", or check this in a "
             "\"validator\""));
    return settings.setup()->promises;
  };
  const auto total = [&](const Setting& s) {
    // A case must have room for a match.
    const std::size_t least = settings.setup() ? settings.setup()->rules.errors() + 1 : 1;
    return parse_whole(s.word(), least, 1'000'000'000'000'000);
  };
  section.read(
      {{"pattern_fits",
        [&](const Setting& s) {
          promises().pattern_fits = parse_switch(s.word());
          require_both_words(*settings.setup());
        }},
       {"prefix_free",
        [&](const Setting& s) {
          promises().prefix_free = parse_switch(s.word());
          if (promises().prefix_free && settings.setup()->rules.max_patterns == 1)
            throw BadInput(
                tr("a case has only one pattern; set \"max_patterns\" under \"matching\""));
        }},
       {"case_total",
        [&](const Setting& s) { promises().case_total = parse_whole(s.word(), 1, 1'000'000'000); }},
       {"text_total", [&](const Setting& s) { promises().text_total = total(s); }},
       {"pattern_total", [&](const Setting& s) { promises().pattern_total = total(s); }},
       {"matched_total",
        [&](const Setting& s) {
          promises().matched_total = total(s);
          require_both_words(*settings.setup());
        }},
       {"validator",
        [&](const Setting& s) { settings.own.validator = own::program_named_by(s, file); }}},
      elsewhere);
  if (settings.setup()) narrow_to_the_totals(*settings.setup());
}

void drop_features(Assignment& assignment) {
  TaskSettings settings = assignment.task->settings;
  if (!settings.setup() || settings.own.has_given_tests) return;
  std::vector<std::string>& dropped = settings.setup()->dropped;
  for (const GroupSetting& group : assignment.groups) {
    if (group.weight == 0 && (!settings.matching || testsets::feature_of(group.name) != 0))
      dropped.push_back(group.name);
  }
  std::ranges::sort(dropped);
  assignment.task = std::make_shared<Task>(std::move(settings));
}

std::optional<Assignment> without_promises(Assignment assignment) {
  TaskSettings settings = assignment.task->settings;
  if (!settings.matching || settings.own.has_given_tests ||
      (!assignment.task->has_promises() && settings.matching->dropped.empty()))
    return std::nullopt;
  std::erase_if(assignment.groups, [&](const GroupSetting& group) {
    return std::ranges::count(settings.matching->dropped, group.name) > 0;
  });
  settings.matching->promises = {};
  settings.matching->dropped.clear();
  settings.own.validator.reset();
  assignment.task = std::make_shared<Task>(std::move(settings));
  return assignment;
}

}  // namespace pedra::judge
