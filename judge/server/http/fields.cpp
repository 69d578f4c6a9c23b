#include "fields.h"

#include <sodium.h>

#include <charconv>
#include <cstring>

#include "judge/basics/files/names.h"
#include "judge/basics/text/ascii.h"
#include "judge/basics/text/format.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge::server {
namespace {

constexpr auto nowhere = std::string_view::npos;

// Both are empty past the end.
std::pair<std::string_view, std::string_view> cut_at(std::string_view text, char mark) {
  const auto at = text.find(mark);
  return {text.substr(0, at), at == nowhere ? "" : text.substr(at + 1)};
}

// A stray % stands for itself.
std::string percent_decoded(std::string_view text) {
  std::string bytes;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned char byte = 0;
    const char* digits = text.data() + i + 1;
    const bool escape = text[i] == '%' && i + 2 < text.size() &&
                        std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    bytes += escape ? static_cast<char>(byte) : text[i];
    if (escape) i += 2;
  }
  return bytes;
}

Fields parse_pairs(std::string_view text) {
  Fields fields;
  const std::string spaced = replaced(text, "+", " ");
  for (const std::string_view pair : split(spaced, "&")) {
    const auto [name, value] = cut_at(pair, '=');
    fields[percent_decoded(name)] = percent_decoded(value);
  }
  return fields;
}

// Of a header such as: form-data; name="file"; filename="a;b.c". Browsers escape nothing with a
// backslash here, and old ones send a whole Windows path.
std::optional<std::string> parameter_in(std::string_view header, std::string_view wanted) {
  for (std::string_view rest = cut_at(header, ';').second; !rest.empty();) {
    auto [name, after] = cut_at(rest, '=');
    after = trim(after);
    const bool quoted = after.starts_with('"');
    const auto [value, tail] = quoted ? cut_at(after.substr(1), '"') : cut_at(after, ';');
    if (lower(trim(name)) == wanted) return std::string(quoted ? value : trim(value));
    rest = quoted ? cut_at(tail, ';').second : tail;
  }
  return std::nullopt;
}

[[noreturn]] void refuse_form() { throw Rejection(400, tr("The form is malformed or cut short.")); }

// string_view::find is quadratic on a body made to look like its boundary.
std::size_t find_in(std::string_view text, std::string_view part) {
  const void* found =
      text.empty() ? nullptr : ::memmem(text.data(), text.size(), part.data(), part.size());
  if (found == nullptr) refuse_form();
  return static_cast<std::size_t>(static_cast<const char*>(found) - text.data());
}

// `part` starts with the end of its boundary's line.
void take_part(std::string_view part, Form& form) {
  constexpr std::size_t longest_headers = 4096;
  const std::size_t blank_line = find_in(part.substr(0, longest_headers), "\r\n\r\n");
  const std::string_view content = part.substr(blank_line + 4);
  for (const std::string_view line : split(part.substr(0, blank_line), "\r\n")) {
    const auto [name, value] = cut_at(line, ':');
    if (lower(name) != "content-disposition") continue;
    const std::string field = parameter_in(value, "name").value_or("");
    if (const auto file = parameter_in(value, "filename")) {
      // A browser sends this much for a field in which nothing was chosen.
      if (!file->empty() || !content.empty())
        form.files.push_back({*file, std::string(content), field});
    } else {
      form.fields[field] = content;
    }
    return;
  }
  refuse_form();
}

Form parse_multipart(std::string_view body, const std::string& boundary) {
  constexpr std::size_t longest_boundary = 70;
  constexpr int most_parts = 520;
  if (boundary.empty() || boundary.size() > longest_boundary) refuse_form();
  const std::string first = "--" + boundary;
  const std::string between = "\r\n" + first;
  body.remove_prefix(find_in(body, first) + first.size());
  Form form;
  for (int parts = 0; !body.starts_with("--"); ++parts) {
    if (parts == most_parts)
      throw Rejection(400, tr("That is too many files. Pack them into an archive."));
    const std::size_t end = find_in(body, between);
    take_part(body.substr(0, end), form);
    body.remove_prefix(end + between.size());
  }
  return form;
}

}  // namespace

Target parse_target(std::string_view target) {
  const auto [path, query] = cut_at(target, '?');
  Target parsed{.query = parse_pairs(query)};
  for (const std::string_view name : split(path, "/")) parsed.path.push_back(percent_decoded(name));
  return parsed;
}

std::string percent_encoded(std::string_view text) {
  std::string encoded;
  for (const char letter : text) {
    const bool plain = (letter >= 'a' && letter <= 'z') || (letter >= '@' && letter <= 'Z') ||
                       (letter >= '0' && letter <= '9') || contains("-._~", {&letter, 1});
    encoded +=
        plain ? std::string(1, letter) : formatted("%{:02X}", static_cast<unsigned char>(letter));
  }
  return encoded;
}

std::string cookie_named(std::string_view header, std::string_view name) {
  for (const std::string_view pair : split(header, ";")) {
    const auto [key, value] = cut_at(trim(pair), '=');
    if (key == name) return std::string(value);
  }
  return "";
}

std::optional<Language> preferred_language(std::string_view header) {
  std::optional<Language> best;
  double best_rank = 0;
  for (const std::string_view item : split(header, ",")) {
    const auto language = language_named(trim(cut_at(item, ';').first));
    const std::string digits = parameter_in(item, "q").value_or("1");
    double rank = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), rank);
    if (!language || !(rank > best_rank)) continue;
    best = language;
    best_rank = rank;
  }
  return best;
}

Form parse_form(std::string_view content_type, std::string_view body) {
  const std::string type = lower(trim(cut_at(content_type, ';').first));
  if (type == "multipart/form-data")
    return parse_multipart(body, parameter_in(content_type, "boundary").value_or(""));
  // What is larger was meant as a file, and would be slow to cut into fields.
  constexpr std::size_t largest_plain_form = 16384;
  if (body.empty() ||
      (type == "application/x-www-form-urlencoded" && body.size() <= largest_plain_form))
    return {parse_pairs(body)};
  throw Rejection(415, tr("Send a form, as `curl -F` does."));
}

std::string as_field(std::string_view bytes) {
  std::string text(::sodium_base64_encoded_len(bytes.size(), sodium_base64_VARIANT_URLSAFE), '\0');
  ::sodium_bin2base64(text.data(), text.size(),
                      reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(),
                      sodium_base64_VARIANT_URLSAFE);
  text.pop_back();
  return text;
}

std::string from_field(std::string_view text) {
  std::string bytes(text.size(), '\0');
  std::size_t size = 0;
  if (!text.empty() &&
      ::sodium_base642bin(reinterpret_cast<unsigned char*>(bytes.data()), bytes.size(), text.data(),
                          text.size(), nullptr, &size, nullptr, sodium_base64_VARIANT_URLSAFE) != 0)
    refuse_form();
  bytes.resize(size);
  return bytes;
}

std::string plain_file_name(std::string_view name) {
  const std::string decoded = decoded_name(name.substr(name.find_last_of("/\\") + 1));
  std::string plain = replaced(printable(decoded), "\\", "_");
  // The end is kept: the extension says what the file is.
  constexpr std::size_t longest = 200;
  plain.erase(0, plain.size() - std::min(plain.size(), longest));
  const auto starts_a_name = [](char byte) {
    return byte != '.' && byte != ' ' && (static_cast<unsigned char>(byte) & 0xc0U) != 0x80U;
  };
  plain.erase(plain.begin(), std::ranges::find_if(plain, starts_a_name));
  return plain;
}

}  // namespace pedra::judge::server
