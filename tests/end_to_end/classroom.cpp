#include "classroom.h"

namespace pedra::testing {

std::string program_file(const std::string& name) {
  return read_file(PEDRA_SOURCE_DIR "/tests/end_to_end/programs/" + name);
}

std::string student(const Words& macros) {
  std::string source;
  for (const std::string& macro : macros) source += "#define " + macro + "\n";
  return source + program_file("student.c");
}

Words column(const Json& list, const std::string& field) {
  Words values;
  for (const Json& item : list) values.push_back(item.at(field));
  return values;
}

bool has_tier(const std::string& tier) {
  return std::getenv("PEDRA_TEST_SKIP_NOTHING") != nullptr ||
         run_pedra({"doctor"}).out.find(tier + ": works") != std::string::npos;
}

void Classroom::write_assignment() const {
  folder.write("a.yaml", "matching: {" + matching + "}\nprogram: {" + program + "}\n" + more);
}

Json Classroom::check(const Words& options, const std::function<void()>& prepare) {
  write_assignment();
  std::filesystem::remove(folder / "report.json");
  Words line = {"check", submission, "--assignment", "a.yaml", "--json", "report.json"};
  line.insert(line.end(), options.begin(), options.end());
  outcome = run_pedra(line, folder.path(), prepare);
  if (!folder.has("report.json")) throw std::runtime_error("no report: " + outcome.err);
  Json report = Json::parse(folder.read("report.json"));
  const std::string verdict = report["verdict"];
  EXPECT_EQ(outcome.status, verdict == "accepted" ? 0 : (verdict == "judge_error" ? 3 : 1));
  return report;
}

Words Classroom::deviations_when_accepted(const Words& options) {
  const Json report = check(options);
  EXPECT_EQ(report["verdict"], "accepted") << outcome.out;
  EXPECT_EQ(report["score"], 100);
  return column(report["deviations"], "kind");
}

}  // namespace pedra::testing
