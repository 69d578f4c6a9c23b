// The commands about who may sign in.
#include <algorithm>
#include <filesystem>

#include "judge/basics/files/disk.h"
#include "judge/basics/files/names.h"
#include "judge/basics/files/table.h"
#include "judge/cli/console.h"
#include "judge/server/actions/people.h"
#include "judge/server/store/credentials.h"
#include "options.h"

namespace pedra::judge::server {
namespace {

std::string site_for(const Arguments& arguments, Session& session) {
  const std::string fallback = "http://127.0.0.1:" + std::to_string(default_port);
  std::string url = url_from(arguments).value_or(site_url(session).value_or(fallback));
  // The site's cookie must be as secure as its links.
  if (url.starts_with("https:") && !public_url(session)) set_site_url(session, url);
  return url;
}

}  // namespace

int import_roster(const Arguments& arguments) {
  const std::string path = *arguments.get("ROSTER");
  const std::vector<Enrolled> list = read_class_list(read_file(path, sandbox::mebibytes(32)), path);
  const std::string output = arguments.get("--output").value_or("-");
  if (std::error_code absent; output != "-" && std::filesystem::is_regular_file(output, absent))
    throw BadInput(
        tr("{} exists, and may hold links that are never shown again; name a new file", output));
  url_from(arguments);
  OutputFile links(private_output(arguments));
  const auto database = database_from(arguments, IfAbsent::create);
  std::vector<Person> added;
  std::vector<Text> effects = enrol_class(
      *database, author_of(arguments), list, [&](Action& action, const Enrolment& enrolment) {
        Session& transaction = action.transaction;
        if (!enrolment.doubtful_teams.empty() && !arguments.has("--confirm-teams")) {
          throw BadInput(join(enrolment.doubtful_teams, " ") +
                         tr("A team's members see each other's code and share a grade.") +
                         tr("Nothing was changed. If the teams are right, give --confirm-teams."));
        }
        if (arguments.has("--dry-run")) return action.tell(tr("Nothing was changed."));
        added = enrolment.added;
        if (const auto first = first_instructor(transaction, arguments.language))
          added.insert(added.begin(), *first);
        if (output != "-") links.write(byte_order_mark);
        links.write(links_csv(new_links(transaction, added, site_for(arguments, transaction))));
        // Before the action's commit, so that nobody is enrolled whose link was lost.
        links.commit();
      });
  if (!added.empty())
    effects.push_back(tr("Each link is shown only once; send it to its owner alone."));
  for (const Text& text : effects) remark(arguments, text);
  return exit_status::done;
}

int renew_link(const Arguments& arguments) {
  const std::string id = decoded_name(*arguments.get("ID"));
  const bool is_instructor = arguments.has("--instructor");
  const auto database =
      database_from(arguments, is_instructor ? IfAbsent::create : IfAbsent::refuse);
  Session transaction = database->transaction();
  if (is_instructor && is_fit_name(id) && !find_person(transaction, id))
    save_person(transaction, {0, id, id, "", Role::instructor});
  const Person person = person_called(id, transaction);
  if (is_instructor && person.role != Role::instructor)
    throw BadInput(tr("{} is a student's id, or an assistant's", id));
  write_file(
      private_output(arguments),
      new_links(transaction, {person}, site_for(arguments, transaction)).front().address + "\n");
  transaction.commit();
  return exit_status::done;
}

int revoke_link(const Arguments& arguments) {
  const auto database = database_from(arguments, IfAbsent::refuse);
  Session transaction = database->transaction();
  const Person person = person_called(*arguments.get("ID"), transaction);
  revoke(transaction, person.key);
  transaction.commit();
  say(arguments, {tr("{} cannot sign in until they get a new link. Their submissions are kept.",
                     person.name)});
  return exit_status::done;
}

}  // namespace pedra::judge::server
