// Stores plain structs as CBOR, member by member under their names, so that a later version reads
// them: a member that is not in the bytes keeps its default. A stored name must never change, nor
// must the number of a stored enumerator.
#pragma once

#include <chrono>
#include <nlohmann/json.hpp>

#include "judge/text/errors.h"
#include "reference/rules.h"
#include "sandbox/bytes.h"

namespace pedra::judge {

template <class Type>
struct Members;

// PEDRA_RECORD(Type, member...) names every member. The binding makes one left out a compile error.
#define PEDRA_RECORD(Type, ...)                             \
  template <>                                               \
  struct Members<Type> {                                    \
    static void visit(auto& value, const auto& visitor) {   \
      { [[maybe_unused]] auto& [__VA_ARGS__] = value; }     \
      PEDRA_SCAN(PEDRA_SCAN(PEDRA_VISIT_EACH(__VA_ARGS__))) \
    }                                                       \
  };
// A macro cannot call itself, so each step names the next, which a further scan expands.
#define PEDRA_VISIT_EACH(member, ...) \
  visitor(#member, value.member);     \
  __VA_OPT__(PEDRA_NEXT_STEP PEDRA_CALL(__VA_ARGS__))
#define PEDRA_NEXT_STEP() PEDRA_VISIT_EACH
#define PEDRA_CALL ()
#define PEDRA_SCAN(...) PEDRA_SCAN_4(PEDRA_SCAN_4(PEDRA_SCAN_4(PEDRA_SCAN_4(__VA_ARGS__))))
#define PEDRA_SCAN_4(...) PEDRA_SAME(PEDRA_SAME(PEDRA_SAME(PEDRA_SAME(__VA_ARGS__))))
#define PEDRA_SAME(...) __VA_ARGS__

// For pinning the numbers under which enumerators are stored.
constexpr bool numbered_from_zero(auto... enumerators) {
  int next = 0;
  return ((static_cast<int>(enumerators) == next++) && ...);
}

PEDRA_RECORD(Text, english, portuguese)
PEDRA_RECORD(Case, pattern, text)
PEDRA_RECORD(Rules, cyclic, reversible, answer, ties)
PEDRA_RECORD(sandbox::Bytes, count)
static_assert(numbered_from_zero(AnswerKind::position, AnswerKind::presence, AnswerKind::count));
static_assert(numbered_from_zero(Ties::any, Ties::first, Ties::forward_first));

namespace record {

inline constexpr int format = 1;

template <class Value>
nlohmann::json put(const Value& value) {
  using nlohmann::json;
  if constexpr (std::is_arithmetic_v<Value> || std::is_enum_v<Value>) {
    return value;
  } else if constexpr (std::is_same_v<Value, std::string>) {
    // What a program printed need not be UTF-8, which CBOR's text must be.
    return json::binary({value.begin(), value.end()});
  } else if constexpr (requires { value.has_value(); }) {
    return value ? put(*value) : json();
  } else if constexpr (requires { typename Value::period; }) {
    return std::chrono::microseconds(value).count();
  } else if constexpr (requires { typename Value::first_type; }) {
    return json::array({put(value.first), put(value.second)});
  } else if constexpr (requires { value.capacity(); }) {
    json list = json::array();
    for (const auto& item : value) list.push_back(put(item));
    return list;
  } else {
    json object = json::object();
    Members<Value>::visit(value,
                          [&](const char* name, auto& member) { object[name] = put(member); });
    return object;
  }
}

template <class Value>
void take(const nlohmann::json& stored, Value& value) {
  if constexpr (std::is_arithmetic_v<Value> || std::is_enum_v<Value>) {
    stored.get_to(value);
  } else if constexpr (std::is_same_v<Value, std::string>) {
    value.assign(stored.get_binary().begin(), stored.get_binary().end());
  } else if constexpr (requires { value.has_value(); }) {
    stored.is_null() ? value.reset() : take(stored, value.emplace());
  } else if constexpr (requires { typename Value::period; }) {
    value = duration_cast<Value>(std::chrono::microseconds(stored.get<std::int64_t>()));
  } else if constexpr (requires { typename Value::first_type; }) {
    take(stored.at(0), value.first);
    take(stored.at(1), value.second);
  } else if constexpr (requires { value.capacity(); }) {
    value.clear();
    for (const auto& item : stored) take(item, value.emplace_back());
  } else {
    Members<Value>::visit(value, [&](const char* name, auto& member) {
      if (const auto found = stored.find(name); found != stored.end()) take(*found, member);
    });
  }
}

}  // namespace record

template <class Value>
std::string write_record(const Value& value) {
  std::string bytes;
  nlohmann::json::to_cbor(nlohmann::json::array({record::format, record::put(value)}), bytes);
  return bytes;
}

// Only for bytes that Pedra wrote. Throws JudgeFault if they are damaged or from a later format.
template <class Value>
Value read_record(std::string_view bytes) {
  try {
    const auto stored = nlohmann::json::from_cbor(bytes);
    if (stored.at(0) != record::format)
      throw JudgeFault(tr("a stored record is from a newer Pedra; install that one"));
    Value value{};
    record::take(stored.at(1), value);
    return value;
  } catch (const nlohmann::json::exception& error) {
    throw JudgeFault(tr("a stored record is damaged: {}", error.what()));
  }
}

}  // namespace pedra::judge
