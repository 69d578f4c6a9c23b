#include "posting.h"

#include "judge/basics/files/paths.h"
#include "judge/basics/settings/quantities.h"
#include "judge/basics/text/printable.h"

namespace pedra::judge {
namespace {

WallTime read_time(const Setting& setting, Moment moment) {
  WallTime time = parse_wall_time(setting.word(), moment);
  if (time.zone.empty())
    setting.refuse(tr("add the time zone, as in {}", "2027-03-14 23:59 America/Sao_Paulo"));
  return time;
}

// The file is not read here: students may have been given the assignment without it.
void read_statement(const Setting& setting, Posting& posting) {
  const std::string word = setting.word();
  if (!contains(word, "\n") &&
      is_one_of(extension_of(word), {".md", ".markdown", ".txt", ".pdf"})) {
    posting.statement_file = setting.file(word);
  } else {
    posting.statement = setting.text();
  }
}

}  // namespace

std::string parse_title(std::string_view text) {
  constexpr std::size_t longest = 200;
  if (text.size() > longest) throw BadInput(tr("a title has up to {} letters", longest));
  return printable(trim(text));
}

Setting::Readers course_readers(Deadline& deadline, Posting& posting) {
  return {{"deadline", [&](const Setting& s) { deadline.due = read_time(s, Moment::last); }},
          {"late",
           [&](const Setting& s) {
             deadline.late = parse_late_penalty(s.word());
             if (!deadline.due) s.refuse(tr("nothing is late without a \"deadline\""));
           }},
          {"counts",
           [&](const Setting& s) {
             deadline.counts = static_cast<Counting>(s.choice({"best", "last"}));
           }},
          {"title", [&](const Setting& s) { posting.title = parse_title(s.word()); }},
          {"statement", [&](const Setting& s) { read_statement(s, posting); }},
          {"opens", [&](const Setting& s) { posting.opens = read_time(s, Moment::first); }},
          {"attempts", [&](const Setting& s) { posting.attempts = parse_attempts(s.word()); }},
          {"teams", [&](const Setting& s) { posting.teams = parse_switch(s.word()); }}};
}

}  // namespace pedra::judge
