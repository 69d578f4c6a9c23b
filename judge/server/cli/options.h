// pedra-server's commands, and what several of them take.
#pragma once

#include "judge/cli/command.h"
#include "judge/server/actions/action.h"
#include "judge/server/sql/data_folder.h"
#include "judge/server/store/assignments.h"
#include "judge/server/store/people.h"

namespace pedra::judge::server {

// serve.cpp
int serve(const Arguments& arguments);
int run_worker(const Arguments& arguments);
// In a process that a GraderPool has started.
int run_grader(const Arguments& arguments);
int run_idle_work(const Arguments& arguments);

// coursework.cpp
int add_assignment(const Arguments& arguments);
int write_grades(const Arguments& arguments);

// people.cpp
int import_roster(const Arguments& arguments);
int renew_link(const Arguments& arguments);
int revoke_link(const Arguments& arguments);

// upkeep.cpp
int make_backup(const Arguments& arguments);
int restore_backup(const Arguments& arguments);
int remove_one(const Arguments& arguments);

inline const std::vector<std::string> storage_options = {"--data", "--database"};

// Of --database, or else --data.
Location location_from(const Arguments& arguments, IfAbsent if_absent);

// With its schema brought up to date.
std::unique_ptr<Database> database_from(const Arguments& arguments, IfAbsent if_absent);

// Of a command, which asks nothing, but may have --dry-run.
Author author_of(const Arguments& arguments);

// Both throw BadInput if there is none.
StoredAssignment assignment_called(const std::string& name, Session& session);
Person person_called(const std::string& id, Session& session);

// Without a slash at its end.
std::optional<std::string> url_from(const Arguments& arguments);

// The stored address, unless it is only that of a trial run on loopback.
std::optional<std::string> public_url(Session& session);

// Of --output, or else standard output. Only its owner will be able to read what is written there.
std::string private_output(const Arguments& arguments);

inline constexpr std::uint16_t default_port = 8080;

// Wrapped for the terminal, on standard output.
void say(const Arguments& arguments, const std::vector<Text>& paragraphs);

// On standard error, for a command whose result may go to standard output.
void remark(const Arguments& arguments, const Text& text);

}  // namespace pedra::judge::server
