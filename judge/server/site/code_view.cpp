#include "code_view.h"

#include <dtl/dtl.hpp>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/format.h"
#include "judge/program/intake/file_kinds.h"
#include "judge/server/course/calendar.h"

namespace pedra::judge::server {
namespace {

constexpr std::size_t most_lines_shown = 20'000;  // on one page

// By highlight.js.
std::string highlighted_as(const std::string& path) {
  if (is_makefile(path)) return "makefile";
  const ProgrammingLanguage* language = language_of(path);
  return language == nullptr ? "" : language->highlighted_as;
}

// Of the name that ends there. That of a listed file may hold spaces.
std::size_t start_of_name(std::string_view text, std::size_t end, std::size_t earliest,
                          const Listing& listing) {
  for (const ListedFile& file : listing) {
    const std::string name = contains(file.path, " ") ? file_name(file.path) : "";
    if (contains(name, " ") && text.substr(0, end).ends_with(name))
      return std::max(end - name.size(), earliest);
  }
  const std::size_t before =
      end == 0 ? std::string_view::npos : text.find_last_of(" \n;:(", end - 1);
  return std::max(before + 1, earliest);
}

void add_with_links(std::string_view text, const Listing& listing, const std::string& source_page,
                    std::string& linked) {
  constexpr std::string_view in_python = "&quot;, line ";
  std::size_t done = 0;
  for (std::size_t mark = 0; (mark = text.find_first_of(":&", mark)) != std::string_view::npos;
       ++mark) {
    if (text[mark] == '&' && !text.substr(mark).starts_with(in_python)) continue;
    const std::size_t digits = mark + (text[mark] == ':' ? 1 : in_python.size());
    const std::size_t end = std::min(text.find_first_not_of("0123456789", digits), text.size());
    const std::size_t start = start_of_name(text, mark, done, listing);
    if (end == digits || start >= mark) continue;
    const std::string name = "/" + std::string(text.substr(start, mark - start));
    const auto is_meant = [&](const ListedFile& file) {
      return ("/" + file.path).ends_with(name) || name.ends_with("/" + file.path);
    };
    if (std::ranges::count_if(listing, is_meant) != 1) continue;
    linked += formatted(R"({}<a href="{}#f{}-{}">{}</a>)", text.substr(done, start - done),
                        source_page, std::ranges::find_if(listing, is_meant) - listing.begin(),
                        text.substr(digits, end - digits), text.substr(start, end - start));
    done = end;
  }
  linked += text.substr(done);
}

Json near_changes(const std::vector<LineChange>& changes) {
  constexpr std::size_t context = 3;
  Json lines = Json::array();
  for (std::size_t i = 0, shown_until = 0; i < changes.size(); ++i) {
    const std::size_t from = i - std::min(i, context);
    const auto near =
        std::span(changes).subspan(from, std::min(i + context + 1, changes.size()) - from);
    if (std::ranges::all_of(near, [](const LineChange& one) { return one.sign == ' '; })) continue;
    const LineChange& change = changes[i];
    lines.push_back({{"number", change.number},
                     {"sign", std::string(1, change.sign)},
                     {"text", change.text},
                     {"tone", change.sign == ' ' ? "" : (change.sign == '+' ? "good" : "bad")},
                     {"after_a_gap", std::exchange(shown_until, i + 1) != i}});
  }
  return lines;
}

// By the later path. A side that lacks the file has an empty one.
std::map<std::string, std::array<ListedFile, 2>> paired_files(const Listing& before,
                                                              const Listing& after) {
  if (before.size() == 1 && after.size() == 1) return {{after[0].path, {before[0], after[0]}}};
  std::map<std::string, std::array<ListedFile, 2>> by_path;
  for (const ListedFile& file : before) by_path[file.path][0] = file;
  for (const ListedFile& file : after) by_path[file.path][1] = file;
  // A file that has moved to another folder is the same file.
  for (const ListedFile& file : after) {
    const auto has_left = [&](const auto& one) {
      return one.second[1].path.empty() && file_name(one.first) == file_name(file.path);
    };
    if (!by_path[file.path][0].path.empty() || std::ranges::count_if(by_path, has_left) != 1)
      continue;
    by_path[file.path][0] = by_path.extract(std::ranges::find_if(by_path, has_left)).mapped()[0];
  }
  return by_path;
}

// The grade loses only what the submission that counts does.
Text lateness_of_report(double late, const StudentWork& work) {
  if (late == 0) return {};
  const auto& counted = work.standing.counted;
  const double penalty = counted ? work.terms.late_percent(counted->at) : 0;
  if (late <= penalty) return tr("It is late.");
  return tr("It is late.") +
         tr("Allow for that in its mark: it should lose {}%, and the grade loses {}%.",
            decimal(late), decimal(penalty));
}

}  // namespace

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

std::vector<LineChange> line_changes(const std::vector<std::string_view>& before,
                                     const std::vector<std::string_view>& after) {
  dtl::Diff<std::string_view> diff(before, after, /*deletesFirst=*/true);
  diff.compose();
  std::vector<LineChange> changes;
  std::size_t old_number = 0;
  std::size_t new_number = 0;
  for (const auto& [text, edit] : diff.getSes().getSequence()) {
    if (edit.type != dtl::SES_ADD) ++old_number;
    if (edit.type == dtl::SES_DELETE) {
      changes.push_back({'-', old_number, text});
    } else {
      changes.push_back({edit.type == dtl::SES_ADD ? '+' : ' ', ++new_number, text});
    }
  }
  return changes;
}

Json code_values(Session& session, const Listing& listing, const std::vector<Comment>& comments,
                 bool can_remove) {
  std::multimap<std::pair<std::string, std::size_t>, Json> unplaced;
  for (const Comment& comment : comments) {
    unplaced.insert(
        {{comment.path, comment.line},
         {{"key", comment.key},
          {"author", comment.author},
          {"body", comment.body},
          {"deduction",
           comment.deduction == 0 ? Text() : tr("(less {})", decimal(comment.deduction))},
          {"only_for", comment.only_for == 0
                           ? Text()
                           : tr("Only for {}.", person_with_key(session, comment.only_for).name)},
          {"can_remove", can_remove}}});
  }
  Json values = {{"files", Json::array()}, {"comments", Json::array()}};
  for (std::size_t room = most_lines_shown; const ListedFile& file : listing) {
    std::vector<std::string_view> lines = lines_of(file.text);
    if (lines.size() > room) lines.clear();
    room -= lines.size();
    Json item = {{"path", file.path},
                 {"index", values["files"].size()},
                 {"language", highlighted_as(file.path)},
                 {"size", file.size < 1024 ? Text() : in_words(Bytes{file.size})},
                 {"is_shown", !lines.empty()}};
    for (std::size_t number = 0; const std::string_view text : lines) {
      Json& line = item["lines"].emplace_back(
          Json{{"number", ++number}, {"text", text}, {"comments", false}});
      const auto [first, end] = unplaced.equal_range({file.path, number});
      if (first != end) line["comments"] = Json::array();
      for (auto one = first; one != end; ++one) line["comments"].push_back(one->second);
      unplaced.erase(first, end);
    }
    values["files"].push_back(std::move(item));
  }
  for (const auto& [place, comment] : unplaced) values["comments"].push_back(comment);
  return values;
}

Json pdf_links(Session& session, const StoredSubmission& submission) {
  Json links = Json::array();
  for (std::size_t number = 0; const std::string& name : pdf_names(session, submission.key))
    links.push_back(action(verbatim(name), link_to(submission, formatted("/pdfs/{}", ++number))));
  return links;
}

Json reports_of(Session& session, const StudentWork& work, std::vector<StudentWork> partners) {
  partners.push_back(work);
  std::map<Key, StoredSubmission, std::greater<>> sent;
  for (const StudentWork& member : partners) {
    for (const StoredSubmission& one : member.submissions) sent.try_emplace(one.key, one);
  }
  Json links = Json::array();
  Json too_late = Json::array();
  const auto link_pdfs_of = [&](const StoredSubmission& one) {
    const Text others = names_among(
        partners, [&](const StudentWork& member) { return member.attempt_of(one.key) == 0; });
    const double late = work.terms.late_percent(one.at);
    for (Json& link : pdf_links(session, one)) {
      link["about"] = tr("Sent by {} on {}.", person_with_key(session, one.person).name,
                         date_in_words(zone_of(work.terms.deadline), one.at));
      if (late >= 100 && !work.counts(one.key)) {
        link.update({{"link", ""}, {"warning", tr("It is too late to be marked.")}});
        too_late.push_back(link);
        continue;
      }
      link["warning"] = lateness_of_report(late, work) +
                        (others.empty() ? Text() : tr("It was not sent for: {}.", others));
      links.push_back(link);
    }
  };
  for (const auto& [key, one] : sent) {
    if (work.counts(key) || one.is_attachment) link_pdfs_of(one);
  }
  for (const auto& [key, one] : sent) {
    if (links.empty() && !one.is_attachment) link_pdfs_of(one);
  }
  links.insert(links.end(), too_late.begin(), too_late.end());
  return links;
}

std::string with_links_to_lines(std::string_view html, const Listing& listing,
                                const std::string& source_page) {
  std::string linked;
  // What users wrote is escaped, so each "<" starts a tag and the next ">" ends it.
  for (std::size_t at = 0; at < html.size();) {
    const std::size_t tag = std::min(html.find('<', at), html.size());
    const std::size_t end = std::min(html.find('>', tag), html.size() - 1) + 1;
    add_with_links(html.substr(at, tag - at), listing, source_page, linked);
    linked += html.substr(tag, end - tag);
    at = end;
  }
  return linked;
}

Json difference_values(const Listing& before, const Listing& after) {
  Json files = Json::array();
  for (std::size_t room = most_lines_shown;
       const auto& [path, sides] : paired_files(before, after)) {
    const auto& [old, fresh] = sides;
    if (old.text == fresh.text && old.size == fresh.size && old.path == fresh.path) continue;
    const auto first = lines_of(old.text);
    const auto second = lines_of(fresh.text);
    const bool fits = first.size() + second.size() <= room;
    room -= fits ? first.size() + second.size() : 0;
    const Json lines = fits ? near_changes(line_changes(first, second)) : Json::array();
    Text note = old.path == fresh.path ? Text() : tr("was {}", old.path);
    if (old.path.empty() || fresh.path.empty()) note = old.path.empty() ? tr("new") : tr("removed");
    files.push_back({{"path", path},
                     {"note", note},
                     {"lines", lines},
                     {"is_shown", !lines.empty()},
                     {"is_only_moved", old.text == fresh.text && old.size == fresh.size}});
  }
  return files;
}

}  // namespace pedra::judge::server
