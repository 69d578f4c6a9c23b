// The small languages inside a request. Each takes any bytes, in time linear in their number.
#pragma once

#include <optional>

#include "message.h"

namespace pedra::judge::server {

using Fields = std::map<std::string, std::string>;

struct Target {
  std::vector<std::string> path;  // decoded; none for "/"
  Fields query;
};

Target parse_target(std::string_view target);

// Leaves only letters, digits and "-._~@" as they are.
std::string percent_encoded(std::string_view text);

// Of a Cookie header. Empty if it is not there.
std::string cookie_named(std::string_view header, std::string_view name);

// Of an Accept-Language header: the one of ours that it ranks highest.
std::optional<Language> preferred_language(std::string_view header);

struct Upload {
  std::string name;  // as the client gave it: any bytes
  std::string content;
  std::string field;
};

struct Form {
  Fields fields;
  std::vector<Upload> files;
};

// URL-encoded or multipart. Throws a Rejection.
Form parse_form(std::string_view content_type, std::string_view body);

// Any bytes, so that a hidden field brings them back unchanged.
std::string as_field(std::string_view bytes);
std::string from_field(std::string_view text);  // throws a Rejection

// A name that is safe to store, show and unpack under. Empty if nothing of it is left.
std::string plain_file_name(std::string_view name);

}  // namespace pedra::judge::server
