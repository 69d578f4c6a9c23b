// The queue alone: two threads upload and two claim and finish, with nothing graded.
// queue_benchmark NEW_FOLDER|ADDRESS
#include <atomic>
#include <iostream>
#include <thread>

#include "judge/basics/parallel.h"
#include "judge/basics/text/format.h"
#include "judge/server/course/calendar.h"
#include "judge/server/sql/data_folder.h"
#include "judge/server/store/assignments.h"
#include "judge/server/store/people.h"
#include "judge/server/store/queue.h"
#include "judge/server/store/schema.h"
#include "judge/server/store/submissions.h"

namespace pedra::judge::server {
namespace {

constexpr std::size_t jobs = 10'000;
constexpr std::size_t students = 500;

double per_second(const std::function<void()>& work) {
  const Instant start = now();
  work();
  return jobs / seconds_in(now() - start);
}

void prepare(Database& database) {
  migrate(database);
  Session transaction = database.transaction();
  if (!everyone(transaction).empty()) throw std::runtime_error("this database is in use");
  save_assignment(transaction, make_exam(load_assignment("stones")), std::nullopt);
  for (std::size_t i = 0; i < students; ++i)
    save_person(transaction, {0, std::to_string(i), "Example"});
  transaction.connection().run_script("CREATE TABLE peer (number BIGINT)");
  transaction.commit();
}

void upload(Database& database, std::size_t index) {
  Session transaction = database.transaction();
  add_submission(transaction, {0, 1, static_cast<Key>(1 + index % students), now(), "a.c"}, "");
  transaction.commit();
}

void drain(Database& database) {
  std::atomic<std::size_t> done = 0;
  in_parallel(2, 2, [&](std::size_t) {
    while (done < jobs) {
      const auto job = claim_job(database, "here", std::chrono::seconds(15));
      if (job && finish(database, *job, Report{.score = 0}, {})) ++done;
      if (!job) std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
  });
}

void measure(Database& database) {
  prepare(database);
  const auto fill = [&] {
    in_parallel(jobs, 2, [&](std::size_t index) { upload(database, index); });
  };
  const double peer = per_second([&] {
    in_parallel(jobs, 4, [&](std::size_t index) {
      database.session().connection().run("INSERT INTO peer VALUES ($1)", Record{index});
    });
  });
  const double flowing = per_second([&] {
    const std::jthread uploader(fill);
    drain(database);
  });
  fill();
  const double draining = per_second([&] { drain(database); });
  std::cout << formatted("bare one-row commits      {:6.0f} a second\n", peer);
  std::cout << formatted("upload, claim and finish  {:6.0f} a second, {:.2f} of that\n", flowing,
                         flowing / peer);
  std::cout << formatted("a backlog of {}        {:6.0f} a second, {:.2f} of that\n", jobs,
                         draining, draining / peer);
}

}  // namespace
}  // namespace pedra::judge::server

int main(int argc, char** argv) {
  using namespace pedra::judge::server;
  if (argc != 2) return 2;
  const std::string place = argv[1];
  Database database(place.starts_with("postgresql://") ? Location{Dialect::postgres, place}
                                                       : data_folder(place, IfAbsent::create));
  measure(database);
}
