// What a Task says about a program's output, and about a case that the program fails.
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "judge/basics/text/ascii.h"
#include "judge/basics/text/text.h"
#include "test.h"

namespace pedra::judge {

// How a run went wrong. Shrinking keeps the symptom, so that it does not drift to another fault.
enum class Symptom : unsigned char {
  // Of one case. A task may tell ways of being wrong apart, as Symptom{0} to Symptom{99}.
  wrong,
  malformed = 100,
  // Of the whole run.
  missing_answers,  // some or all
  extra_answers,
  crash,
  hang,
  memory,
  flood,
};

inline bool is_of_one_case(Symptom symptom) { return symptom <= Symptom::malformed; }

struct Mismatch {
  std::size_t index = 0;  // of the case; the number of cases for the first answer too many
  std::optional<std::string> printed;  // absent if the output had ended
  Symptom symptom = Symptom::wrong;
  bool needs_quotes = true;        // without them a reader could miss what is wrong with it
  Text remark;                     // on what exactly is wrong
  std::optional<Symptom> precise;  // if `symptom` stands for several, and the case was alone
};

struct Differences {
  std::size_t answers = 0;  // counted up to one more than the cases
  // Every wrong answer in order, then the first missing or extra one.
  std::vector<Mismatch> mismatches;
  bool may_be_cut = false;   // the program may have died in the middle of its last answer
  bool is_in_doubt = false;  // the case that is blamed may only be near the one at fault
  std::string for_staff;     // from the checker
};

// How much an output looks like answers, right or wrong.
enum class Shape { other, some_answers, all_answers };

// What a case asks of a program.
struct Demands {
  unsigned skills = 0;  // a bit for each; shrinking never adds one
  int size_class = 0;   // failures in different classes may have different causes
};

struct Diagnosis {
  std::string kind;  // for scripts, and for counting over a class
  Text explanation;
  std::optional<std::size_t> threshold;  // the greatest length or count that still passed
  std::optional<std::size_t> field;      // the one whose length that is
  std::string family;                    // if not empty, the kind that tells of the same fault
  bool predicts_output = false;          // it foretold what was printed on further cases
};

// What came of running the program on cases that a task chose.
struct Evidence {
  bool accepted = false;
  std::size_t failures = 0;            // the cases with the symptom that is being diagnosed
  std::vector<Mismatch> mismatches;    // those cases, unless the run failed as a whole
  std::optional<std::string> printed;  // a wrong answer among them, whatever its symptom
};
// The cases go in one run, or in one each where a wrong answer could hide the others.
using TryCases = std::function<Evidence(const Cases&)>;

// Returns whether one of the cases fails too, and so has taken the place of the present one.
using Offer = std::function<bool(Cases)>;

// What to keep of a wrong answer, without the blanks at its end.
inline std::string start_of_output(std::string_view output) {
  constexpr std::size_t most_kept = 2000;
  output = output.substr(0, output.find_last_not_of(" \t\r\n") + 1);
  return replaced(output.substr(0, most_kept), "\r\n", "\n") +
         (output.size() > most_kept ? "..." : "");
}

// Facts about a case for the JSON report, by name.
using Details = std::map<std::string, std::string>;

// Any part may be empty.
struct Illustration {
  Text caption;
  std::vector<Text> lines;  // for a terminal, of at most 74 columns
  std::string svg;          // for a page, which takes it as it is: make it with render_template
  Details details;
};

}  // namespace pedra::judge
