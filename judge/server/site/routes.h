// Every address, who may use it, and what answers.
#pragma once

#include <span>

#include "visit.h"

namespace pedra::judge::server {

// Under /api/ a person is known by a bearer token, and elsewhere by the session's cookie or by the
// proxy. Staff are instructors and assistants.
enum class Access { anyone, signed_in, staff, instructor };

struct Route {
  std::string_view method;
  std::string_view pattern;
  Access access;
  Response (*answer)(Visit&);
  bool takes_upload = false;
};

std::span<const Route> routes();

// accounts.cpp
Response invitation_page(Visit& visit);
Response accept_invitation(Visit& visit);
Response sign_in(Visit& visit);
Response sign_out(Visit& visit);
Response log_in(Visit& visit);
Response session_state(Visit& visit);
Response account_page(Visit& visit);
Response change_account(Visit& visit);

// coursework_pages.cpp
Response home_page(Visit& visit);
Response task_page(Visit& visit);
Response show_task(Visit& visit, const Text& problem);  // after an upload that was refused

// tests_page.cpp
Response tests_page(Visit& visit);

// try_page.cpp
Response try_page(Visit& visit);
Response ask_for_a_try(Visit& visit);

// history_page.cpp
Response history_page(Visit& visit);
Response undo_change(Visit& visit);

// uploading.cpp
Response upload(Visit& visit);

// submission_pages.cpp
Response submission_page(Visit& visit);
Response source_page(Visit& visit);
Response comparison_page(Visit& visit);

// class_pages.cpp
Response class_grid_page(Visit& visit);
Response regrade_question(Visit& visit);
Response regrade_class(Visit& visit);
Response regrade_submission(Visit& visit);
Response release_marks(Visit& visit);
Response worksheet_page(Visit& visit);

// decision_pages.cpp
Response student_record_page(Visit& visit);
Response save_decision(Visit& visit);
Response extensions_page(Visit& visit);
Response save_extensions(Visit& visit);

// marking_page.cpp
Response marking_page(Visit& visit);
Response save_marks(Visit& visit);
Response go_to_mark(Visit& visit);

// comments_page.cpp
Response saved_comments_page(Visit& visit);
Response save_comments(Visit& visit);

// editor.cpp
Response editor_page(Visit& visit);
Response save_edits(Visit& visit);
Response publish(Visit& visit);
Response removal_question(Visit& visit);
Response remove_the_assignment(Visit& visit);

// people_pages.cpp
Response people_page(Visit& visit);
Response add_person(Visit& visit);
Response import_people(Visit& visit);
Response person_page(Visit& visit);
Response change_person(Visit& visit);
Response links_question(Visit& visit);
Response renew_links(Visit& visit);
Response links_page(Visit& visit);

// gradebooks.cpp
Response gradebook_file(Visit& visit);
Response course_gradebook_page(Visit& visit);
Response course_gradebook_file(Visit& visit);

// downloads.cpp
Response script(Visit& visit);
Response uploaded_file(Visit& visit);
Response uploaded_pdf(Visit& visit);
Response statement_pdf(Visit& visit);
Response statement_picture(Visit& visit);
Response sample_file(Visit& visit);
Response sources_file(Visit& visit);
Response backup_file(Visit& visit);

// api.cpp
Response health(Visit& visit);
Response api_assignments(Visit& visit);
Response api_submissions(Visit& visit);
Response api_submission(Visit& visit);
Response api_grades(Visit& visit);

// What a change to a submission is answered with, under /api/ too.
Response show_submission(Visit& visit, Session& session, const StoredSubmission& one, int status);

}  // namespace pedra::judge::server
