// Turns a struct into CBOR and back, member by member, under the names that shapes.h gives them.
#pragma once

#include <chrono>
#include <nlohmann/json.hpp>

#include "judge/basics/text/errors.h"

namespace pedra::judge {

template <class Value, bool IsStored = true>
struct Member {
  const char* stored_name;
  Value& value;
};

template <class Value>
Member<Value> as(const char* stored_name, Value& value) {
  return {stored_name, value};
}

// It is read back as its default.
template <class Value>
Member<Value, false> not_stored(Value& value) {
  return {"", value};
}

template <class Type>
struct Members;

// PEDRA_RECORD(Type, as("stored name", it.member)...) lists every member, in order.
#define PEDRA_RECORD(Type, ...)                                  \
  template <>                                                    \
  struct Members<Type> {                                         \
    static auto of(auto& it) { return std::tuple(__VA_ARGS__); } \
  };

// Listed<Part> is stored as its Part is, and with "exercises" if it is a list.
#define PEDRA_LISTED(Part)                                                  \
  template <>                                                               \
  inline record::json record::put(const Listed<Part>& value) {              \
    json object = put<Part>(value);                                         \
    if (value.is_list()) object["exercises"] = put(value.exercises);        \
    return object;                                                          \
  }                                                                         \
  template <>                                                               \
  inline Listed<Part> record::take(const json& stored) {                    \
    if (!stored.contains("exercises")) return take<Part>(stored);           \
    json whole = stored;                                                    \
    whole.erase("exercises");                                               \
    Listed<Part> value = take<Part>(whole);                                 \
    value.exercises = take<decltype(value.exercises)>(stored["exercises"]); \
    return value;                                                           \
  }

// Gives a type write_record and read_record.
#define PEDRA_STORED(...)                                \
  template std::string write_record(const __VA_ARGS__&); \
  template __VA_ARGS__ read_record(std::string_view);

// For pinning the numbers under which enumerators are stored.
constexpr bool numbered_from_zero(auto... enumerators) {
  int next = 0;
  return ((static_cast<int>(enumerators) == next++) && ...);
}

namespace record {

using nlohmann::json;

// They are enough to make one, and there is no room for another.
template <class Type, class... Values>
concept all_members = requires(Values... values) {
  Type{values...};
}
&&!requires(Values... values) { Type{values..., {}}; };

template <class Type>
void for_each_member(Type& value, const auto& visit) {
  const auto visit_one = [&]<class Value, bool IsStored>(Member<Value, IsStored> member) {
    if constexpr (IsStored) visit(member.stored_name, member.value);
  };
  const auto visit_all = [&]<class... Values, bool... AreStored>(
                             Member<Values, AreStored>... members) {
    static_assert(all_members<Type, Values...>, "PEDRA_RECORD must list every member, in order");
    (visit_one(members), ...);
  };
  std::apply(visit_all, Members<std::remove_const_t<Type>>::of(value));
}

template <class Value>
json put(const Value& value) {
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
  } else if constexpr (requires { value.begin(); }) {
    json list = json::array();
    for (const auto& item : value) list.push_back(put(item));
    return list;
  } else {
    json object = json::object();
    for_each_member(value, [&](const char* name, auto& member) { object[name] = put(member); });
    return object;
  }
}

template <class Value>
Value take(const json& stored) {
  Value value{};
  if constexpr (std::is_arithmetic_v<Value> || std::is_enum_v<Value>) {
    stored.get_to(value);
  } else if constexpr (std::is_same_v<Value, std::string>) {
    value.assign(stored.get_binary().begin(), stored.get_binary().end());
  } else if constexpr (requires { value.has_value(); }) {
    if (!stored.is_null()) value = take<typename Value::value_type>(stored);
  } else if constexpr (requires { typename Value::period; }) {
    value = duration_cast<Value>(std::chrono::microseconds(stored.get<std::int64_t>()));
  } else if constexpr (requires { typename Value::first_type; }) {
    return {take<std::remove_const_t<typename Value::first_type>>(stored.at(0)),
            take<typename Value::second_type>(stored.at(1))};
  } else if constexpr (requires { value.begin(); }) {
    for (const json& item : stored)
      value.insert(value.end(), take<typename Value::value_type>(item));
  } else {
    for (const auto& item : stored.items()) {
      bool is_known = false;
      for_each_member(value, [&]<class Inner>(const char* name, Inner& member) {
        if (item.key() != name) return;
        member = take<Inner>(item.value());
        is_known = true;
      });
      if (!is_known)
        throw JudgeFault(tr("a stored record has the unknown name \"{}\"", item.key()));
    }
  }
  return value;
}

// A record is [format, content].
inline constexpr int newest_format = 3;

std::string encode(json content);

// Throws JudgeFault if the bytes are damaged or of a later format, or if `read` finds them so.
void decode(std::string_view bytes, const std::function<void(json& content, int format)>& read);

}  // namespace record
}  // namespace pedra::judge
