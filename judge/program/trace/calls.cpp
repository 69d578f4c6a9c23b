#include "calls.h"

#include <set>

#include "copies.h"
#include "judge/basics/files/paths.h"
#include "judge/program/languages/functions.h"
#include "native_calls.h"

namespace pedra::judge {
namespace {

// Of each place that calls.py lists, what the runs showed it to be.
using Sightings = std::map<std::size_t, std::set<std::string>>;

std::vector<LibraryCall> python_calls(const RewrittenPython& copy, const Sightings& sightings) {
  std::vector<LibraryCall> calls;
  const auto words = split(copy.table, " \n");
  for (std::size_t site = 0; 3 * site + 2 < words.size(); ++site) {
    const std::string place =
        copy.files.at(number_from(words[3 * site + 1])) + ":" + std::string(words[3 * site]);
    const std::string name(words[3 * site + 2]);
    if (!sightings.contains(site)) {
      const bool is_sure = !name.starts_with('?');
      calls.push_back({name.substr(is_sure ? 0 : 1), place, is_sure});
      continue;
    }
    for (const std::string& seen : sightings.at(site)) calls.push_back({seen, place});
  }
  return calls;
}

// Only a run can tell what `t.find` is. The public tests are tried until no doubt is left.
std::optional<std::vector<LibraryCall>> watched_calls(const Prepared& prepared,
                                                      const std::vector<std::string>& names,
                                                      const Assignment& assignment,
                                                      sandbox::Sandbox& sandbox) {
  const auto copy = rewritten_python("calls.py", prepared.program, assignment, sandbox);
  if (!copy) return std::nullopt;
  const auto is_in_doubt = [&](const LibraryCall& call) {
    return !call.is_sure && std::ranges::any_of(names, [&](const std::string& name) {
      return is_meant(call, name) != Certainty::no;
    });
  };
  constexpr std::size_t most_groups = 5;
  std::size_t groups = 0;
  Sightings sightings;
  for (const std::string& group : assignment.task->group_names()) {
    const std::span<const Test> tests = assignment.task->public_tests(group);
    if (tests.empty()) continue;
    for (const Invocation& invocation : prepared.invocations) {
      Runner runner{assignment, copy->program, invocation, sandbox};
      runner.environment = copy->environment;
      sandbox::Result result = runner.execute(runner.task().write_input(tests.front().cases));
      const auto words =
          split(result.files[path_in(copy->program.folder, ".pedra-calls")].content, " \n");
      for (std::size_t i = 0; i + 1 < words.size(); i += 2)
        sightings[number_from(words[i])].emplace(words[i + 1]);
    }
    if (++groups == most_groups ||
        std::ranges::none_of(python_calls(*copy, sightings), is_in_doubt))
      break;
  }
  return python_calls(*copy, sightings);
}

// The same function under the name by which a rule is likely to know it.
std::string usual_name(std::string name) {
  for (const auto& [variant, usual] : {std::pair("std::string_view::", "std::string::"),
                                       {"std::ranges::", "std::"},
                                       {"bytes.", "str."},
                                       {"bytearray.", "str."},
                                       {"re.Pattern.", "re."}}) {
    if (name.starts_with(variant)) name = replaced(name, variant, usual);
  }
  return name;
}

}  // namespace

std::optional<std::vector<LibraryCall>> calls_in(const Prepared& prepared,
                                                 const std::vector<std::string>& names,
                                                 const Assignment& assignment,
                                                 sandbox::Sandbox& sandbox) {
  const Tracer tracer = tracer_for(prepared.program);
  if (tracer == Tracer::none) return std::nullopt;
  auto calls = tracer == Tracer::compiler ? native_calls(prepared, names, assignment, sandbox)
                                          : watched_calls(prepared, names, assignment, sandbox);
  if (!calls || !assignment.program.is_driven()) return calls;
  // Students test their function against the library's.
  std::erase_if(*calls, [&](const LibraryCall& call) {
    const std::size_t colon = call.place.rfind(':');
    const std::string path = call.place.substr(0, colon);
    return std::ranges::any_of(
               names,
               [&](const std::string& name) { return is_meant(call, name) != Certainty::no; }) &&
           prepared.sources.contains(path) && language_of(path) != nullptr &&
           is_in_own_main(prepared.sources, path, number_from(call.place.substr(colon + 1)));
  });
  return calls;
}

Certainty is_meant(const LibraryCall& call, const std::string& name) {
  const auto wanted = split(name, ".:");
  if (!call.is_sure) return wanted.back() == call.name ? Certainty::perhaps : Certainty::no;
  const std::string usual = usual_name(call.name);
  const auto parts = split(usual, ".:");
  // A map or a list has these too, and a rule that says no more may mean only those of a string.
  if (is_one_of(name, {"find", "index", "count", "contains"}) && parts.size() > 1 &&
      parts.back() == name && !is_one_of(parts[parts.size() - 2], {"std", "string", "str"}))
    return Certainty::perhaps;
  const auto holds_it = [&](const std::vector<std::string_view>& all) {
    return std::search(all.begin(), all.end(), wanted.begin(), wanted.end()) != all.end();
  };
  const bool is_it = holds_it(parts) || holds_it(split(call.name, ".:")) ||
                     name == "std::" + call.name || std::ranges::count(call.headers, name) > 0;
  return is_it ? Certainty::yes : Certainty::no;
}

}  // namespace pedra::judge
