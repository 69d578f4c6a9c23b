#include "stored.h"

#include <tuple>

#include "judge/files/digest.h"

namespace pedra::judge {
namespace {

constexpr std::string_view format_line = "pedra stored report 1\n";

// The members of each part. Binding them all makes a member added later a compile error here.
#define MEMBERS(Type, ...)        \
  auto members(Type& value) {     \
    auto& [__VA_ARGS__] = value;  \
    return std::tie(__VA_ARGS__); \
  }
MEMBERS(Text, english, portuguese)
MEMBERS(Case, pattern, text)
MEMBERS(Deviation, kind, message, if_rejected)
MEMBERS(Failure, test, number, failing, expected, got, message, standard_error)
MEMBERS(GroupReport, name, verdict, score, max_score, tests, passed, cpu, memory, failure)
MEMBERS(Counterexample, input, verdict, number, failing, expected, got, match, diagnosis, threshold,
        observation, about_match, explanation, command, shrunk, runs, failures, standard_error)
MEMBERS(MemoryError, kind, message, file, line, log)
MEMBERS(StrategyReport, strategy, verdict, score, groups, counterexamples, memory_error)
MEMBERS(BuildReport, method, folder, log)
MEMBERS(Adjustment, judged_score, note)
MEMBERS(Report, submission, verdict, score, penalty, problem, notes, build, deviations, strategies,
        adjustment, feedback_complete, seed, version, assignment, tests_digest, submission_digest,
        sandbox, rules)
MEMBERS(StoredReport, report, group_digests)
#undef MEMBERS

// Writes or reads, so that the two cannot disagree.
class Tape {
 public:
  Tape() = default;
  explicit Tape(std::string_view recorded) : reading_(true), unread_(recorded) {}

  template <class Value>
  void pass(Value& value) {
    if constexpr (std::is_trivially_copyable_v<Value>) {
      pass_bytes(&value, sizeof value);
    } else if constexpr (requires { value.has_value(); }) {
      bool present = value.has_value();
      pass(present);
      if (present) pass(reading_ ? value.emplace() : *value);
    } else if constexpr (requires { value.resize(0); }) {
      std::size_t size = value.size();
      pass(size);
      value.resize(size);
      if constexpr (std::is_same_v<Value, std::string>) {
        pass_bytes(value.data(), size);
      } else {
        for (auto& item : value) pass(item);
      }
    } else {
      std::apply([this](auto&... member) { (this->pass(member), ...); }, members(value));
    }
  }

  std::string written;

 private:
  void pass_bytes(void* place, std::size_t size) {
    if (reading_) {
      unread_.remove_prefix(unread_.copy(static_cast<char*>(place), size));
    } else {
      written.append(static_cast<const char*>(place), size);
    }
  }

  bool reading_ = false;
  std::string_view unread_;
};

std::string heading_for(std::string_view body) {
  return std::string(format_line) + Digest().add(body).hex();
}

}  // namespace

std::string write_stored(const StoredReport& stored) {
  StoredReport copy = stored;
  Tape tape;
  tape.pass(copy);
  return heading_for(tape.written) + tape.written;
}

std::optional<StoredReport> read_stored(std::string_view bytes) {
  const std::string_view body = bytes.substr(std::min(bytes.size(), heading_for("").size()));
  if (!bytes.starts_with(heading_for(body))) return std::nullopt;
  StoredReport stored;
  Tape(body).pass(stored);
  return stored;
}

}  // namespace pedra::judge
