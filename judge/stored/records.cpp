#include "judge/basics/files/record.h"
#include "shapes.h"

namespace pedra::judge {

std::string record::encode(json content) {
  std::string bytes;
  json::to_cbor(json::array({newest_format, std::move(content)}), bytes);
  return bytes;
}

void record::decode(std::string_view bytes, const std::function<void(json&, int)>& read) {
  try {
    json stored = json::from_cbor(bytes);
    if (stored.at(0) > newest_format)
      throw JudgeFault(tr("a stored record is from a newer Pedra; install that one"));
    read(stored.at(1), stored[0]);
  } catch (const json::exception& error) {
    throw JudgeFault(tr("a stored record is damaged: {}", error.what()));
  }
}

template <class Value>
std::string write_record(const Value& value) {
  return record::encode(record::put(value));
}

template <class Value>
Value read_record(std::string_view bytes) {
  Value value{};
  record::decode(bytes, [&](const record::json& content, int format) {
    if (format != record::newest_format)
      throw JudgeFault(tr("a stored record is damaged: {}", tr("it could not be upgraded")));
    value = record::take<Value>(content);
  });
  return value;
}

PEDRA_STORED(TaskSettings)
PEDRA_STORED(Exam)
PEDRA_STORED(ExamList)
PEDRA_STORED(std::vector<std::vector<std::string>>)               // inputs, by group
PEDRA_STORED(std::vector<std::vector<std::vector<std::string>>>)  // their answers
PEDRA_STORED(StoredReport)
PEDRA_STORED(OwnOutcome)
PEDRA_STORED(std::map<std::string, std::string>)  // an assignment's details
PEDRA_STORED(Row)
PEDRA_STORED(sandbox::Tree)
PEDRA_STORED(Listing)
PEDRA_STORED(Comparison)
PEDRA_STORED(Memory)
PEDRA_STORED(KeptTests)

}  // namespace pedra::judge
