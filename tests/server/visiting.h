// A small course, asked through its site.
#pragma once

#include "course.h"
#include "judge/server/site/site.h"
#include "judge/server/store/secrets.h"

namespace pedra::judge::server {

struct Caller {
  std::string link;
  std::string cookie;
};

inline std::string header_in(const Response& response, const std::string& name) {
  const auto found =
      std::ranges::find(response.headers, name, [](const auto& header) { return header.first; });
  return found == response.headers.end() ? "" : found->second;
}

inline std::string multipart(const Fields& fields, const std::string& file = "a.c",
                             const std::string& content = "x") {
  std::string body;
  for (const auto& [name, value] : fields)
    body += "--B\r\nContent-Disposition: form-data; name=" + name + "\r\n\r\n" + value + "\r\n";
  return body + "--B\r\nContent-Disposition: form-data; name=file; filename=\"" + file +
         "\"\r\n\r\n" + content + "\r\n--B--";
}

class Visiting : public Course {
 protected:
  Caller signed_in(const Person& person) {
    Caller caller{link_for(person)};
    Session open = session();
    caller.cookie = open_session(open, person.key);
    return caller;
  }

  Response ask(const Caller& caller, const std::string& method, const std::string& target,
               const std::string& body = "", Fields headers = {}) {
    headers.insert({{"cookie", "pedra=" + caller.cookie},
                    {"authorization", "Bearer " + caller.link},
                    {"content-type", "multipart/form-data; boundary=B"}});
    return site->answer({method, target, headers, [&](Bytes) { return body; }});
  }

  static Fields fields_of(const Caller& caller) {
    return {{"form_token", digest_of_token("form " + caller.cookie)}, {"assignment", "stones"}};
  }

  std::optional<Site> site;
};

}  // namespace pedra::judge::server
