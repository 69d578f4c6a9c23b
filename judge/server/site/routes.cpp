#include "routes.h"

namespace pedra::judge::server {

std::span<const Route> routes() {
  using enum Access;
  static const std::vector<Route> all = {
      {"GET", "/healthz", anyone, health},
      {"GET", "/scripts/{script}", anyone, script},
      {"GET", "/sign-in/{token}", anyone, follow_link},
      {"POST", "/sign-in/{token}", signed_in, sign_in},
      {"POST", "/sign-out", signed_in, sign_out},
      {"GET", "/", anyone, home_page},
      {"GET", "/assignments/{assignment}", signed_in, task_page},
      {"POST", "/assignments/{assignment}", signed_in, submit, true},
      {"GET", "/submissions/{submission}", signed_in, submission_page},
      {"GET", "/submissions/{submission}/source", signed_in, source_page},
      {"GET", "/submissions/{submission}/file", signed_in, uploaded_file},
      {"POST", "/submissions/{submission}/regrade", instructor, regrade_submission},
      {"GET", "/assignments/{assignment}/class", instructor, class_grid_page},
      {"POST", "/assignments/{assignment}/regrade", instructor, regrade_class},
      {"GET", "/assignments/{assignment}/grades.csv", instructor, gradebook_file},
      {"GET", "/assignments/{assignment}/sources.zip", instructor, sources_file},
      {"GET", "/assignments/{assignment}/students/{student}", instructor, student_record_page},
      {"POST", "/assignments/{assignment}/students/{student}", instructor, save_decision},

      {"GET", "/api/v1/assignments", signed_in, api_assignments},
      {"GET", "/api/v1/assignments/{assignment}/grades", signed_in, api_grades},
      {"GET", "/api/v1/submissions", signed_in, api_submissions},
      {"POST", "/api/v1/submissions", signed_in, submit, true},
      {"GET", "/api/v1/submissions/{submission}", signed_in, api_submission},
      {"GET", "/api/v1/submissions/{submission}/file", signed_in, uploaded_file},
      {"POST", "/api/v1/submissions/{submission}/regrade", instructor, regrade_submission},
  };
  return all;
}

}  // namespace pedra::judge::server
