// One connection to SQLite or to PostgreSQL, behind what the two have in common.
#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "judge/basics/text/errors.h"

namespace pedra::judge::server {

// The database refused, or could not be reached.
class DatabaseError : public JudgeFault {
  using JudgeFault::JudgeFault;
};

using Key = std::int64_t;
using Instant = std::chrono::sys_time<std::chrono::microseconds>;

inline Instant now() { return floor<Instant::duration>(std::chrono::system_clock::now()); }

// A statement's argument, or a cell of its result. Text must be UTF-8 without NUL.
struct Value {
  enum class Kind { null, integer, real, text, blob };

  Value() = default;
  Value(std::integral auto number) : kind(Kind::integer), integer(static_cast<Key>(number)) {}
  Value(double number) : kind(Kind::real), real(number) {}
  Value(Instant time) : Value(time.time_since_epoch().count()) {}
  Value(std::string text) : kind(Kind::text), bytes(std::move(text)) {}
  template <class Inner>
  Value(const std::optional<Inner>& maybe) : Value(maybe ? Value(*maybe) : Value()) {}

  static Value blob(std::string content) {
    Value value(std::move(content));
    value.kind = Kind::blob;
    return value;
  }

  bool is_null() const { return kind == Kind::null; }
  std::optional<double> number() const { return is_null() ? std::nullopt : std::optional(real); }
  std::optional<Key> key() const { return is_null() ? std::nullopt : std::optional(integer); }
  std::optional<Instant> instant() const {
    return is_null() ? std::nullopt : std::optional(Instant(Instant::duration(integer)));
  }

  Kind kind = Kind::null;
  std::int64_t integer = 0;
  double real = 0;
  std::string bytes;
};

using Record = std::vector<Value>;
using Records = std::vector<Record>;

enum class Dialect { sqlite, postgres };

// For one thread at a time. Every function throws DatabaseError.
class Connection {
 public:
  virtual ~Connection() = default;

  // One statement, with $1, $2... for the arguments.
  virtual Records run(const std::string& statement, std::span<const Value> arguments) = 0;

  // Any number of statements, without arguments.
  virtual void run_script(const std::string& statements) = 0;

  // False once the other end is known to have gone.
  virtual bool is_sound() = 0;

  // Returns true when work is announced, and false on an interrupt or when it is time to look
  // anyway.
  virtual bool await_work() = 0;
};

// A `shared` file is written by several processes. Any other is read as it is.
std::unique_ptr<Connection> open_sqlite(const std::string& path, bool shared);

// Throws BadInput, without repeating the address, if it is malformed.
std::unique_ptr<Connection> open_postgres(const std::string& address);

}  // namespace pedra::judge::server
