// How much one student may ask of the server.
#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "judge/server/sql/connection.h"
#include "sandbox/bytes.h"

namespace pedra::judge::server {

inline constexpr sandbox::Bytes largest_upload = sandbox::mebibytes(20);
inline constexpr sandbox::Bytes most_uploaded = sandbox::mebibytes(1024);  // to one assignment
inline constexpr int most_uploads_at_once = 4;

// So many at once, and then one more after each `interval`.
struct Rate {
  int burst;
  std::chrono::milliseconds interval;
};

// They are counted apart, so that reloading pages never costs an upload.
inline constexpr Rate request_rate{200, std::chrono::milliseconds(100)};
inline constexpr Rate upload_rate{20, std::chrono::seconds(6)};

// Safe from any thread. Each function throws a Rejection with the time to wait.
class Allowances {
 public:
  using Clock = std::chrono::steady_clock;

  void count_request(Key person, Clock::time_point now);

  // The upload is in progress for as long as the result lives.
  std::shared_ptr<void> start_upload(Key person, Clock::time_point now);

 private:
  struct Used {
    Clock::time_point requests_until;  // when all that was used will have been earned again
    Clock::time_point uploads_until;
    std::shared_ptr<void> uploads = std::make_shared<char>();  // each one holds a copy
  };

  std::mutex mutex_;
  std::map<Key, Used> used_;
};

}  // namespace pedra::judge::server
