// Which submission belongs to each row of Moodle's worksheet.
#pragma once

#include "class_report.h"

namespace pedra::judge {

struct Participant {
  std::string number;
  std::string name;             // may be empty
  std::string team;             // likewise
  bool has_one_number = false;  // in every assignment, as in Canvas, so no name need confirm it
};

struct Joining {
  std::vector<const Row*> submissions;  // one for each participant; null for none
  std::vector<Text> doubts;             // about submissions that were given to nobody
  std::vector<std::string> strays;      // submissions that fit no row
};

// Whether it is what blind marking puts in the place of a name.
bool is_anonymous(const std::string& name);

// Whether one name has every word of the other, in any order: "Ana Silva" and "SILVA, Ana Souza".
// Some sites put a group or a number round a name.
bool names_agree(const std::string& one, const std::string& other);

// A team's folder is joined on its name, and never on its number, which is the team's and may be
// some participant's too.
Joining join_to_participants(const ClassReport& report,
                             const std::vector<Participant>& participants);

}  // namespace pedra::judge
