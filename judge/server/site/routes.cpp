#include "routes.h"

namespace pedra::judge::server {

std::span<const Route> routes() {
  using enum Access;
  static const std::vector<Route> all = {
      {"GET", "/healthz", anyone, health},
      {"GET", "/scripts/{script}", anyone, script},
      {"GET", "/sign-in/{token}", anyone, invitation_page},
      {"POST", "/sign-in/{token}", anyone, accept_invitation},
      {"POST", "/sign-out", signed_in, sign_out},
      {"GET", "/login", anyone, log_in},
      {"GET", "/", anyone, home_page},
      {"POST", "/", anyone, sign_in},
      {"GET", "/session", signed_in, session_state},
      {"GET", "/account", signed_in, account_page},
      {"POST", "/account", signed_in, change_account},

      {"GET", "/assignments/{assignment}", signed_in, task_page},
      {"POST", "/assignments/{assignment}", signed_in, upload, true},
      {"GET", "/assignments/{assignment}/statement.pdf", signed_in, statement_pdf},
      {"GET", "/assignments/{assignment}/pictures/{picture}", signed_in, statement_picture},
      {"GET", "/assignments/{assignment}/sample", signed_in, sample_file},
      {"GET", "/submissions/{submission}", signed_in, submission_page},
      {"GET", "/submissions/{submission}/source", signed_in, source_page},
      {"GET", "/submissions/{submission}/compare", signed_in, comparison_page},
      {"GET", "/submissions/{submission}/file", signed_in, uploaded_file},
      {"GET", "/submissions/{submission}/pdfs/{pdf}", signed_in, uploaded_pdf},
      {"GET", "/submissions/{submission}/try", signed_in, try_page},
      {"POST", "/submissions/{submission}/try", signed_in, ask_for_a_try},

      {"POST", "/submissions/{submission}/regrade", staff, regrade_submission},
      {"GET", "/assignments/{assignment}/class", staff, class_grid_page},
      {"GET", "/assignments/{assignment}/grades.csv", staff, gradebook_file},
      {"GET", "/assignments/{assignment}/sources.zip", staff, sources_file},
      {"POST", "/assignments/{assignment}/worksheet", staff, worksheet_page, true},
      {"GET", "/assignments/{assignment}/students/{student}", staff, student_record_page},
      {"GET", "/assignments/{assignment}/students/{student}/marks", staff, marking_page},
      {"POST", "/assignments/{assignment}/students/{student}/marks", staff, save_marks},
      {"GET", "/assignments/{assignment}/mark", staff, go_to_mark},
      {"GET", "/assignments/{assignment}/comments", staff, saved_comments_page},
      {"POST", "/assignments/{assignment}/comments", staff, save_comments},
      {"GET", "/history", staff, history_page},
      {"POST", "/history", staff, undo_change},
      {"GET", "/gradebook", staff, course_gradebook_page},
      {"GET", "/gradebook.csv", staff, course_gradebook_file},

      {"POST", "/assignments/{assignment}/students/{student}", instructor, save_decision},
      {"GET", "/assignments/{assignment}/extensions", instructor, extensions_page},
      {"POST", "/assignments/{assignment}/extensions", instructor, save_extensions},
      {"GET", "/assignments/{assignment}/tests", instructor, tests_page},
      {"GET", "/assignments/{assignment}/regrade", instructor, regrade_question},
      {"POST", "/assignments/{assignment}/regrade", instructor, regrade_class},
      {"POST", "/assignments/{assignment}/release", instructor, release_marks},
      {"GET", "/new-assignment", instructor, editor_page},
      {"POST", "/new-assignment", instructor, save_edits, true},
      {"GET", "/assignments/{assignment}/edit", instructor, editor_page},
      {"POST", "/assignments/{assignment}/edit", instructor, save_edits, true},
      {"POST", "/assignments/{assignment}/publish", instructor, publish},
      {"GET", "/assignments/{assignment}/remove", instructor, removal_question},
      {"POST", "/assignments/{assignment}/remove", instructor, remove_the_assignment},
      {"GET", "/people", instructor, people_page},
      {"POST", "/people", instructor, add_person},
      {"GET", "/people/{student}", instructor, person_page},
      {"POST", "/people/{student}", instructor, change_person},
      {"POST", "/roster", instructor, import_people, true},
      {"GET", "/links", instructor, links_question},
      {"POST", "/links", instructor, renew_links},
      {"GET", "/links/{batch}", instructor, links_page},
      {"GET", "/backup", instructor, backup_file},

      {"GET", "/api/v1/assignments", signed_in, api_assignments},
      {"GET", "/api/v1/assignments/{assignment}/grades", signed_in, api_grades},
      {"GET", "/api/v1/submissions", signed_in, api_submissions},
      {"POST", "/api/v1/submissions", signed_in, upload, true},
      {"GET", "/api/v1/submissions/{submission}", signed_in, api_submission},
      {"GET", "/api/v1/submissions/{submission}/file", signed_in, uploaded_file},
      {"POST", "/api/v1/submissions/{submission}/regrade", staff, regrade_submission},
  };
  return all;
}

}  // namespace pedra::judge::server
