#include "sums.h"

#include <random>

#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/ascii.h"

namespace pedra::judge {
namespace {

// Each field of a case is one number.
class Sums final : public Task {
 public:
  explicit Sums(std::uint64_t largest) : largest_(largest) {}

  std::string kind() const override { return "sums"; }
  std::string save() const override { return std::to_string(largest_); }
  std::vector<Text> statement() const override {
    return {verbatim("Add up each line's numbers, of up to " + save() + ".")};
  }
  std::vector<std::string> group_names() const override { return {"sample", "digits", "large"}; }

  std::vector<Group> generate(std::uint64_t seed) const override {
    std::mt19937_64 dice(seed);
    const auto up_to = [&](std::uint64_t most) {
      Cases cases(20, TestCase(5));
      for (TestCase& item : cases) {
        for (std::string& number : item) number = std::to_string(dice() % (most + 1));
      }
      return with_answers(cases);
    };
    return {{"sample", 10, true, {with_answers({TestCase{"1", "2"}, TestCase{"4"}})}},
            {"digits", 30, false, {up_to(9)}},
            {"large", 60, false, {up_to(largest_), up_to(largest_)}}};
  }

  std::string write_input(std::span<const TestCase> cases) const override {
    std::string input;
    for (const TestCase& item : cases) input += joined(item, " ") + "\n";
    return input;
  }

  void read_input(std::string_view bytes, const std::string& /*path*/,
                  const CaseSink& take) const override {
    for (const std::string_view line : split(bytes, "\r\n")) {
      const auto numbers = split(line, " ");
      take({numbers.begin(), numbers.end()});
    }
  }

  std::string solve(const TestCase& item) const override {
    ++sums_solved;
    std::uint64_t sum = 0;
    for (const std::string& number : item) sum += parse_whole(number, 0, largest_);
    return std::to_string(sum);
  }

  void simplify(const TestCase& present, const Offer& offer) const override {
    Cases simpler;
    for (const std::string& number : present) simpler.push_back({number});
    if (offer(simpler)) return;
    simpler.clear();
    for (std::uint64_t less = 0; less < std::stoull(present.at(0)); ++less)
      simpler.push_back({std::to_string(less)});
    offer(simpler);
  }

  std::optional<Diagnosis> diagnose(const TestCase& /*item*/, const Mismatch& /*failure*/,
                                    const TryCases& run) const override {
    if (!run({TestCase{"9", "9"}}).accepted || run({TestCase{"21"}, TestCase{"70"}}).failures < 2)
      return std::nullopt;
    return Diagnosis{"digits", verbatim("It adds digits, not numbers.")};
  }

  Text label_of(const std::string& diagnosis) const override {
    return diagnosis == "digits" ? verbatim("adds digits") : Task::label_of(diagnosis);
  }

  Illustration illustrate(const TestCase& item, Symptom /*symptom*/) const override {
    const std::string tally(std::stoull(solve(item)), '|');
    return {.lines = {verbatim(tally)}, .svg = "<svg><text>" + tally + "</text></svg>"};
  }

 private:
  std::uint64_t largest_;
};

SharedTask read_sums(const TaskSource& source) {
  std::uint64_t largest = 99;
  source.file.find("sums")->read(
      {{"largest", [&](const Setting& s) { largest = parse_whole(s.word(), 70, 999); }}},
      source.elsewhere);
  return std::make_shared<Sums>(largest);
}

SharedTask restore_sums(std::string_view saved) {
  return std::make_shared<Sums>(parse_whole(saved, 70, 999));
}

}  // namespace

TaskKind sums_kind() { return {"sums", {"sums.largest"}, read_sums, restore_sums}; }

}  // namespace pedra::judge
