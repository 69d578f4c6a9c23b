#include "matchmaking.h"

#include <map>
#include <optional>
#include <set>

#include "judge/basics/files/paths.h"
#include "judge/basics/text/unicode.h"
#include "judge/program/languages/source_files.h"

namespace pedra::judge {
namespace {

bool is_numeral(char letter) { return letter >= '0' && letter <= '9'; }
bool is_small_letter(char letter) { return letter >= 'a' && letter <= 'z'; }

// "Ex_01b" gives "ex", "1" and "b".
std::vector<std::string> words_of_name(const std::string& name) {
  std::vector<std::string> words;
  char last = ' ';
  for (const char letter : folded(name)) {
    const bool goes_on = is_numeral(letter) ? is_numeral(last) : is_small_letter(last);
    last = letter;
    if (!is_numeral(letter) && !is_small_letter(letter)) continue;
    if (!goes_on) words.emplace_back();
    if (words.back() == "0") words.back().clear();
    words.back() += letter;
  }
  return words;
}

std::string last_number_in(const std::vector<std::string>& words) {
  const auto found = std::find_if(words.rbegin(), words.rend(),
                                  [](const std::string& word) { return is_numeral(word.front()); });
  return found == words.rend() ? "" : *found;
}

// What a program's path has of an exercise, the most first.
enum class Naming { its_name, its_number, nothing };

Naming naming_of(const std::string& main, const Opening& exercise) {
  const auto words = words_of_name(path_in(folder_of(main), stem_of(main)));
  const auto wanted = words_of_name(exercise.name);
  if (!wanted.empty() &&
      std::search(words.begin(), words.end(), wanted.begin(), wanted.end()) != words.end())
    return Naming::its_name;
  std::string number = last_number_in(wanted);
  if (number.empty()) number = std::to_string(exercise.number);
  return last_number_in(words) == number && !is_copy(main) ? Naming::its_number : Naming::nothing;
}

class Matchmaker {
 public:
  Matchmaker(const std::vector<std::string>& mains, const std::vector<Opening>& exercises,
             const ShowingOf& showing_of)
      : mains_(mains), exercises_(exercises), showing_of_(showing_of), places_(mains.size()) {
    for (std::size_t program = 0; program < mains.size(); ++program) {
      for (std::size_t exercise = 0; exercise < exercises.size(); ++exercise)
        pairs_.push_back({program, exercise, naming_of(mains[program], exercises[exercise])});
    }
    std::set<std::size_t> named;
    for (const Pair& pair : pairs_) {
      if (pair.naming != Naming::nothing) named.insert(pair.exercise);
    }
    std::ranges::stable_sort(pairs_, {}, [&](const Pair& pair) {
      return std::tuple(pair.naming, is_helper(mains[pair.program]), named.contains(pair.exercise));
    });
  }

  std::vector<std::vector<std::string>> match() {
    fill([&](const Pair& pair) { return is_proven(pair); });
    for (std::size_t program = 0; program < mains_.size(); ++program) {
      std::set<std::size_t> seen;
      if (!places_[program]) make_room_for(program, seen);
    }
    fill([&](const Pair& pair) { return is_original(pair) && passes(pair); });
    // Further versions of a program stand beside it, and the choice among them is the usual one.
    place_where([&](const Pair& pair) { return passes(pair) && is_a_rival(pair); });
    // No sample has placed what is left.
    fill([&](const Pair& pair) { return pair.naming == Naming::its_name; });
    fill([&](const Pair& pair) { return is_numbered(pair) && resembles(pair); });
    fill([&](const Pair& pair) { return resembles(pair) && !resembles_a_taken_one(pair.program); });
    fill([&](const Pair& pair) {
      return is_numbered(pair) && !resembles_a_taken_one(pair.program);
    });
    place_where([&](const Pair& pair) { return pair.naming == Naming::its_name; });

    std::vector<std::vector<std::string>> placed(exercises_.size());
    for (std::size_t program = 0; program < mains_.size(); ++program) {
      if (places_[program]) placed[*places_[program]].push_back(mains_[program]);
    }
    return placed;
  }

 private:
  struct Pair {
    std::size_t program = 0;
    std::size_t exercise = 0;
    Naming naming = Naming::nothing;
  };
  using Condition = std::function<bool(const Pair&)>;

  Showing showing(const Pair& pair) {
    const auto [known, is_new] = shown_.try_emplace({pair.program, pair.exercise});
    if (is_new) known->second = showing_of_(pair.program, pair.exercise);
    return known->second;
  }

  bool is_original(const Pair& pair) const { return !is_copy(mains_[pair.program]); }
  bool is_numbered(const Pair& pair) const {
    return pair.naming == Naming::its_number && !is_helper(mains_[pair.program]);
  }
  bool resembles(const Pair& pair) { return showing(pair) >= Showing::some_right_answers; }
  bool passes(const Pair& pair) { return showing(pair) >= Showing::passes_the_sample; }
  bool is_proven(const Pair& pair) {
    return is_original(pair) && showing(pair) == Showing::passes_small_tests;
  }

  // Its first program that is no copy.
  std::optional<std::size_t> holder_of(std::size_t exercise) const {
    for (std::size_t program = 0; program < mains_.size(); ++program) {
      if (places_[program] == exercise && !is_copy(mains_[program])) return program;
    }
    return std::nullopt;
  }

  // A program that runs have proven gives way to a worse one only if the names say so.
  bool is_a_rival(const Pair& pair) {
    const std::optional<std::size_t> program = holder_of(pair.exercise);
    if (!program || is_helper(mains_[*program])) return true;
    const Pair holder{*program, pair.exercise,
                      naming_of(mains_[*program], exercises_[pair.exercise])};
    return showing(pair) >= showing(holder) ||
           (pair.naming != Naming::nothing && pair.naming <= holder.naming);
  }

  bool resembles_a_taken_one(std::size_t program) {
    return std::ranges::any_of(pairs_, [&](const Pair& pair) {
      return pair.program == program && holder_of(pair.exercise) && resembles(pair);
    });
  }

  void place_where(const Condition& fits) {
    for (const Pair& pair : pairs_) {
      if (!places_[pair.program] && fits(pair)) places_[pair.program] = pair.exercise;
    }
  }

  void fill(const Condition& fits) {
    place_where([&](const Pair& pair) { return !holder_of(pair.exercise) && fits(pair); });
  }

  // An augmenting path: a program that solves two exercises gives way to one that solves only its.
  bool make_room_for(std::size_t program, std::set<std::size_t>& seen) {
    for (const Pair& pair : pairs_) {
      if (pair.program != program || seen.contains(pair.exercise) || !is_proven(pair)) continue;
      seen.insert(pair.exercise);
      const std::optional<std::size_t> holder = holder_of(pair.exercise);
      if (holder && !make_room_for(*holder, seen)) continue;
      places_[program] = pair.exercise;
      return true;
    }
    return false;
  }

  const std::vector<std::string>& mains_;
  const std::vector<Opening>& exercises_;
  const ShowingOf& showing_of_;
  std::vector<Pair> pairs_;                         // all, the likeliest by their names first
  std::vector<std::optional<std::size_t>> places_;  // by program
  std::map<std::pair<std::size_t, std::size_t>, Showing> shown_;
};

}  // namespace

bool is_named_for(const std::string& main, const Opening& exercise) {
  return naming_of(main, exercise) != Naming::nothing;
}

std::vector<std::vector<std::string>> match_programs(const std::vector<std::string>& mains,
                                                     const std::vector<Opening>& exercises,
                                                     const ShowingOf& showing_of) {
  return Matchmaker(mains, exercises, showing_of).match();
}

}  // namespace pedra::judge
