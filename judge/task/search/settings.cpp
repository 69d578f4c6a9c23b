#include "settings.h"

#include "judge/basics/files/digest.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/task/matching/records.h"
#include "judge/task/matching/settings.h"
#include "keys.h"

namespace pedra::judge {

PEDRA_RECORD(query::Question, as("cyclic", it.cyclic), as("reversible", it.reversible),
             as("wanted", it.wanted), as("ties", it.ties), as("bounds", it.bounds),
             as("notes", it.notes), as("transposed", it.transposed),
             as("mismatches", it.mismatches), as("edits", it.edits), as("wildcard", it.wildcard),
             as("max_patterns", it.max_patterns), as("max_total", it.max_total))
PEDRA_RECORD(layout::Layout, as("cases", it.cases), as("last_line", it.last_line),
             as("case", it.one_case), as("files", it.files), as("found", it.found),
             as("missing", it.missing), as("omit_missing", it.omit_missing),
             as("separator", it.separator), as("base", it.base), as("by_words", it.by_words),
             as("merge", it.merge))
PEDRA_RECORD(search::Settings, as("question", it.question), as("layout", it.layout),
             as("most_output", it.most_output), as("compares_strategies", it.compares_strategies))

static_assert(numbered_from_zero(query::Wanted::position, query::Wanted::presence,
                                 query::Wanted::count, query::Wanted::all));
static_assert(numbered_from_zero(layout::CaseList::counted, layout::CaseList::until_end,
                                 layout::CaseList::single, layout::CaseList::until_line));
static_assert(numbered_from_zero(layout::Merge::none, layout::Merge::united, layout::Merge::pairs));

}  // namespace pedra::judge

namespace pedra::judge::search {
namespace {

bool is_released(const Settings& settings) {
  const Question& question = settings.question;
  return settings.layout == Layout() && question.is_simple() && question.wanted != Wanted::all &&
         !question.has_spaces() && question.bounds.max_pattern <= 100'000 &&
         question.max_total == 0;
}

SharedTask read_sections(const TaskSource& source) {
  Settings settings = source.inherited == nullptr ? Settings() : settings_of(*source.inherited);
  Question& question = settings.question;
  // The program may print as much again on the screen, and more blanks than it must.
  settings.most_output =
      std::min<std::size_t>(Settings().most_output, source.output_limit.count / 4);
  settings.compares_strategies = source.strategies > 1;
  const std::optional<Setting> matching = source.file.find("matching");
  const std::optional<Setting> layout = source.file.find("layout");
  if (matching) read_question(*matching, question, source.elsewhere);
  if (layout) read_layout(*layout, settings.layout, source.elsewhere);

  // Without `answer`, the layout says which is wanted.
  if (layout && !(matching && matching->find("answer"))) {
    const auto infer = [&](const Setting& s) {
      const Wanted shown = layout::wanted_by(s.text());
      if (shown != Wanted::position || question.wanted != Wanted::all) question.wanted = shown;
    };
    if (const auto found = layout->find("found")) found->read_with(infer);
    if (settings.layout.merge != layout::Merge::none) question.wanted = Wanted::all;
  }
  const Setting section = layout.value_or(matching.value_or(source.file));
  key_among(section, {"case", "files", "alphabet", "max_patterns"}).read_with([&](const Setting&) {
    const layout::InputForm checked(question, settings.layout);
  });
  require_supported(matching.value_or(section), question);
  if (const auto missing = section.find("missing"))
    missing->read_with([](const Setting& s) { layout::require_no_position(s.text()); });
  key_among(section, {"found", "merge", "missing", "separator", "answer"})
      .read_with(
          [&](const Setting&) { const layout::OutputForm checked(question, settings.layout); });
  if (is_released(settings))
    return std::make_shared<matching::MatchingTask>(question.rules(), question.bounds);
  return std::make_shared<SearchTask>(settings);
}

}  // namespace

TaskKind matching_kind() {
  TaskKind kind{"matching", {}, read_sections, matching::restore, reconciling_key};
  for (const char* key :
       {"cyclic", "reversible", "answer", "ties", "alphabet", "max_pattern", "max_text",
        "max_patterns", "max_total", "mismatches", "edits", "wildcard", "transposed"})
    kind.keys.push_back(std::string("matching.") + key);
  for (const char* key : {"cases", "case", "found", "missing", "omit_missing", "separator", "base",
                          "compare", "merge"})
    kind.keys.push_back(std::string("layout.") + key);
  return kind;
}

TaskKind search_kind() {
  const auto restore = [](std::string_view saved) -> SharedTask {
    return std::make_shared<SearchTask>(read_record<Settings>(saved));
  };
  return {"search", {}, read_sections, restore, reconciling_key};
}

std::string SearchTask::save() const { return write_record(settings); }

// A new setting must add nothing here while it has its default.
std::string SearchTask::identity() const {
  const Layout& form = settings.layout;
  Digest digest;
  digest.add(simple.identity());
  digest.add(formatted("{} {} {} {} {} {} {} {} {} {}", static_cast<int>(question.wanted),
                       question.notes, question.transposed, question.mismatches, question.edits,
                       static_cast<int>(question.wildcard), question.max_patterns,
                       question.max_total, settings.most_output, settings.compares_strategies));
  digest.add(formatted("{} {} {} {} {}", static_cast<int>(form.cases), output.omits(), form.base,
                       form.by_words, static_cast<int>(form.merge)));
  digest.add(form.last_line)
      .add(form.one_case)
      .add(output.found_template())
      .add(output.missing_template())
      .add(form.separator);
  for (const auto& [name, content] : form.files) digest.add(name).add(content);
  return digest.hex();
}

Settings settings_of(const Task& task) {
  if (const auto* found = dynamic_cast<const SearchTask*>(&task)) return found->settings;
  const auto* found = dynamic_cast<const matching::MatchingTask*>(&task);
  if (found == nullptr)
    throw BadInput(tr("this command applies only to an assignment with a \"matching\" section"));
  const auto& [cyclic, reversible, answer, ties] = found->rules;
  return {{cyclic, reversible, static_cast<Wanted>(answer), ties, found->bounds}};
}

const matching::MatchingTask& as_matching(const Task& task) {
  if (!settings_of(task).question.is_simple())
    throw BadInput(
        tr("this applies only to a search for one exact pattern of letters, not to many patterns, "
           "errors, wildcards or notes"));
  const auto* laid_out = dynamic_cast<const SearchTask*>(&task);
  return laid_out != nullptr ? laid_out->simple : dynamic_cast<const matching::MatchingTask&>(task);
}

}  // namespace pedra::judge::search
