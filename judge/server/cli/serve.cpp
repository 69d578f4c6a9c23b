// The commands that run until they are stopped.
#include <unistd.h>

#include "judge/basics/parallel.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/printable.h"
#include "judge/cli/console.h"
#include "judge/server/course/enrolment.h"
#include "judge/server/course/log.h"
#include "judge/server/http/listener.h"
#include "judge/server/site/site.h"
#include "judge/server/store/credentials.h"
#include "judge/server/work/grader.h"
#include "judge/server/work/grader_pool.h"
#include "judge/server/work/idle_work.h"
#include "options.h"
#include "reference/encoding.h"
#include "sandbox/interrupt.h"

namespace pedra::judge::server {
namespace {

using namespace std::chrono_literals;

std::string tier_from(const Arguments& arguments) {
  return arguments.get("--sandbox").value_or("auto");
}

// Only once this machine has shown that it can grade.
GraderPool start_graders(const Arguments& arguments, const Database& database, unsigned fewest) {
  const auto size =
      static_cast<unsigned>(arguments.whole("--jobs", fewest, 1024).value_or(available_cores()));
  if (size > 0) {
    GraderSandbox trial(tier_from(arguments), database.location());
    log("graders: " + std::to_string(size) + ", sandbox " +
        std::string(name_of(trial.sandbox_with({}).settings().tier)));
  }
  std::vector<std::string> words = {"worker", "--sandbox", tier_from(arguments), "--lang", "en"};
  for (const std::string& option : storage_options) {
    if (const auto value = arguments.get(option)) words.push_back(option + "=" + *value);
  }
  return {words, size};
}

void greet(const Arguments& arguments, Database& database, const Listener& listener,
           const std::string& url) {
  database.ask(set_site_url, url);
  print(tr("Listening on {}", listener.url()).in(arguments.language) + "\n");
  if (url != listener.url()) remark(arguments, tr("New links will start with {}.", url));
  if (!listener.is_loopback() && !url.starts_with("https:")) {
    remark(arguments, tr("Warning: other machines can connect, and nothing is encrypted. Put a "
                         "proxy with TLS in front, and give its address as --url."));
  }
}

// The only one, if they have no password yet, as after a restart before the first link was opened.
std::optional<Person> instructor_who_never_came(Session& session) {
  std::vector<Person> people = everyone(session);
  std::erase_if(people, [](const Person& person) { return person.role != Role::instructor; });
  if (people.size() != 1 || is_revoked(session, people[0].key) ||
      !password_hash_of(session, people[0].key).empty())
    return std::nullopt;
  return people[0];
}

// Only to a terminal: whatever else reads the output may be keeping it.
void offer_the_first_link(const Arguments& arguments, Database& database, const std::string& url) {
  Session transaction = database.transaction();
  const auto added = first_instructor(transaction, arguments.language);
  const auto first = added ? added : instructor_who_never_came(transaction);
  if (!first) return;
  std::FILE* const terminal = ::isatty(STDOUT_FILENO) == 1 ? stdout : stderr;
  if (::isatty(::fileno(terminal)) != 1) {
    if (!added) return;
    return remark(arguments,
                  tr("The course has no instructor yet. `pedra-server link instructor "
                     "--instructor`, with the same --data or --database, prints a link for you."));
  }
  const std::string link = url + "/sign-in/" + one_more_link(transaction, first->key);
  transaction.commit();
  const Text words = tr(
      "Open this link to set up the course. It asks you for a password, and is shown only once:");
  std::fputs((words.in(arguments.language) + "\n" + link + "\n").c_str(), terminal);
  std::fflush(terminal);
}

std::optional<Proxy> proxy_from(const Arguments& arguments) {
  const auto header = arguments.get("--identity-header");
  const auto path = arguments.get("--identity-secret");
  if (!header && !path) return std::nullopt;
  if (!header || !path)
    throw BadInput(tr("give both --identity-header and --identity-secret, or neither"));
  const std::string secret(trim(to_utf8(read_file(*path, sandbox::kibibytes(4)))));
  constexpr std::size_t shortest = 16;
  if (secret.size() < shortest || printable(secret) != secret)
    throw BadInput(tr("{}: the secret is one line of at least {} random letters", *path, shortest));
  return Proxy{lower(*header), secret};
}

}  // namespace

int serve(const Arguments& arguments) {
  const auto proxy = proxy_from(arguments);
  auto url = url_from(arguments);
  const auto port =
      static_cast<std::uint16_t>(arguments.whole("--port", 0, 65535).value_or(default_port));
  const auto database = database_from(arguments, IfAbsent::create);
  if (!url) url = database->ask(public_url);
  Site site(*database, {url.value_or(""), arguments.language, tier_from(arguments), proxy});
  const Handler handler = std::bind_front(&Site::answer, &site);
  GraderPool graders = start_graders(arguments, *database, 0);
  Listener listener(arguments.get("--listen").value_or("127.0.0.1"), port);
  greet(arguments, *database, listener, url.value_or(listener.url()));
  offer_the_first_link(arguments, *database, url.value_or(listener.url()));
  while (sandbox::pause_for(0ms)) {
    graders.tend();
    listener.admit_for(200ms, handler);
  }
  log("stopping");
  return exit_status::done;
}

int run_worker(const Arguments& arguments) {
  GraderPool graders = start_graders(arguments, *database_from(arguments, IfAbsent::refuse), 1);
  for (bool going = true; going; going = sandbox::pause_for(200ms)) graders.tend();
  log("stopping");
  return exit_status::done;
}

int run_idle_work(const Arguments& arguments) {
  do_idle_work(*database_from(arguments, IfAbsent::refuse), tier_from(arguments));
}

int run_grader(const Arguments& arguments) {
  const auto database = database_from(arguments, IfAbsent::refuse);
  GraderSandbox machine(tier_from(arguments), database->location());
  grade_jobs({}, *database, machine);
  return exit_status::done;
}

}  // namespace pedra::judge::server
