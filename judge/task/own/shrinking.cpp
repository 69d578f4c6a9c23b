// Small edits that may make a failing input simpler. Nothing is known of what it means, and each
// edit costs a run of the solution and one of the program, so few are offered at a time.
#include <bit>
#include <set>

#include "inputs.h"
#include "testsets/generator/inputs.h"
#include "testsets/generator/skills.h"

namespace pedra::judge::own {
namespace {

using File = testsets::Cases;
using Files = std::vector<File>;
using Edit = std::function<std::vector<Case>(const Case&, std::size_t length)>;

// Where a stretch of `length` may start: everywhere in a few things, and else at a few places.
std::set<std::size_t> starts_for(std::size_t size, std::size_t length) {
  if (length > size) return {};
  std::set<std::size_t> starts = {size - length};
  const std::size_t step = size <= 24 ? (length + 1) / 2 : std::max(length, size / 4);
  for (std::size_t start = 0; start + length < size; start += step) starts.insert(start);
  return starts;
}

// None is empty.
template <class List>
std::vector<List> without_a_stretch(const List& list, std::size_t length) {
  std::vector<List> all;
  for (const std::size_t start : starts_for(list.size(), length)) {
    if (length == list.size()) continue;
    List& fewer = all.emplace_back(list);
    const auto first = fewer.begin() + static_cast<std::ptrdiff_t>(start);
    fewer.erase(first, first + static_cast<std::ptrdiff_t>(length));
  }
  return all;
}

std::vector<Case> with_shorter_lists(const Case& item, std::size_t length) {
  std::vector<Case> all;
  for (auto& fewer : without_a_stretch(item.intervals, length))
    all.emplace_back(item).intervals = std::move(fewer);
  for (auto& fewer : without_a_stretch(item.patterns(), length))
    all.emplace_back(item).set_patterns(std::move(fewer));
  return all;
}

// Intervals keep the letters that are left.
void cut_from_the_text(Case& item, std::size_t start, std::size_t length) {
  item.text.erase(std::min(start, item.text.size()), length);
  for (auto& [first, last] : item.intervals) {
    first -= std::min(length, first - std::min(first, start + 1));
    last -= std::min(length, last - std::min(last, start));
  }
}

// From one word, or from the patterns together and from the text where the first lies on it.
std::vector<Case> with_letters_cut(const Case& item, std::size_t length) {
  std::vector<Case> all;
  for (const std::size_t start : starts_for(item.text.size(), length))
    cut_from_the_text(all.emplace_back(item), start, length);
  constexpr std::size_t most_edited = 6;
  for (std::size_t i = 0; i < std::min(item.pattern_count(), most_edited); ++i) {
    for (std::string& shorter : without_a_stretch(item.pattern_at(i), length))
      all.emplace_back(item).pattern_at(i) = std::move(shorter);
  }
  const std::size_t found = (item.text + item.text).find(item.pattern.substr(0, 16));
  for (const std::size_t start : starts_for(item.pattern.size(), length)) {
    Case& both = all.emplace_back(item);
    for (std::size_t i = 0; i < both.pattern_count(); ++i)
      both.pattern_at(i).erase(std::min(start, both.pattern_at(i).size()), length);
    if (!item.text.empty())
      cut_from_the_text(both, (start + (found == std::string::npos ? 0 : found)) % item.text.size(),
                        length);
  }
  return all;
}

// A word that repeats itself may have to lose a letter from every repetition at once.
std::vector<Case> with_every_copy_cut(const Case& item, std::size_t length) {
  constexpr std::size_t longest = 100;
  const std::string words = item.text + item.pattern;
  std::set<Case> all;
  for (std::size_t size = length; size < 2 * length && words.size() <= longest; ++size) {
    for (std::size_t start = 0; start + size < words.size(); ++start) {
      const std::string piece = words.substr(start, size + 1);
      if (words.find(piece, start + piece.size()) == std::string::npos) continue;
      Case cut = item;
      cut.text = replaced(item.text, piece, piece.substr(1));
      for (std::size_t i = 0; i < cut.pattern_count(); ++i)
        cut.pattern_at(i) = replaced(item.pattern_at(i), piece, piece.substr(1));
      all.insert(std::move(cut));
    }
  }
  return {all.begin(), all.end()};
}

std::vector<Case> with_smaller_numbers(const Case& item, std::size_t by) {
  std::vector<Case> all;
  if (item.errors >= by) all.emplace_back(item).errors -= by;
  if (item.intervals.size() != 1 || item.intervals[0].second < item.intervals[0].first + by)
    return all;
  all.emplace_back(item).intervals[0].first += by;
  all.emplace_back(item).intervals[0].second -= by;
  return all;
}

std::vector<Case> with_a_run_of(const Case& item, std::size_t length, char letter) {
  std::vector<Case> all;
  for (std::string Case::*const word : {&Case::text, &Case::pattern}) {
    for (const std::size_t start : starts_for((item.*word).size(), length))
      (all.emplace_back(item).*word).replace(start, length, length, letter);
  }
  return all;
}

File with_each_letter(File file, const std::function<char(char)>& change) {
  for (Case& item : file) item = testsets::with_letters(std::move(item), change);
  return file;
}

// Each letter in turn becomes the one before it.
Files with_fewer_letters(const File& file, const std::string& alphabet) {
  const std::string used = letters_used(file, alphabet);
  Files all = {with_letters_from(file, alphabet, 0), with_letters_from(file, alphabet, 1)};
  for (std::size_t i = 1; i < used.size(); ++i)
    all.push_back(with_each_letter(
        file, [&](char letter) { return letter == used[i] ? used[i - 1] : letter; }));
  return all;
}

std::size_t size_of(const File& file) {
  std::size_t size = 0;
  for (const Case& item : file)
    size = std::max(
        {size, item.text.size(), item.pattern_letters(), item.intervals.size(), item.errors});
  return size;
}

}  // namespace

std::string letters_used(const File& file, std::string alphabet) {
  std::set<char> used;
  with_each_letter(file, [&](char letter) { return *used.insert(letter).first; });
  std::erase_if(alphabet, [&](char letter) { return !used.contains(letter); });
  return alphabet;
}

File with_letters_from(const File& file, const std::string& alphabet, std::size_t first) {
  const std::string used = letters_used(file, alphabet);
  return with_each_letter(
      file, [&](char letter) { return alphabet[(first + used.find(letter)) % alphabet.size()]; });
}

Cases Inputs::plain_inputs(const std::string& input) const {
  using testsets::Word;
  Files files;
  for (const Word word : {Word::one_letter, Word::odd_last, Word::alternating}) {
    File& file = files.emplace_back(read(input));
    for (Case& item : file) {
      item.text =
          plain_word(setup, item.pattern.empty() ? word : Word::one_letter, item.text.size());
      for (std::size_t i = 0; i < item.pattern_count(); ++i)
        item.pattern_at(i) = plain_word(setup, word, item.pattern_at(i).size());
      std::ranges::fill(item.intervals, std::pair(1UL, item.text.size()));
    }
  }
  return legal_among(files);
}

void Inputs::simplify(const TestCase& present, const Offer& offer) const {
  const auto file = [&] { return read(present.front()); };
  const auto by_halves = [&](std::size_t size, const auto& edits) {
    for (std::size_t length = std::bit_floor(size); length > 0; length /= 2) {
      while (offer(legal_among(edits(length)))) {
      }
    }
  };
  const auto in_each_case = [&](const Edit& edit) {
    by_halves(size_of(file()), [&](std::size_t length) {
      const File whole = file();
      Files all;
      constexpr std::size_t few_cases = 4;  // past that, it is their number that matters
      for (std::size_t i = 0; i < whole.size() && whole.size() <= few_cases; ++i) {
        for (Case& edited : edit(whole[i], length)) all.emplace_back(whole)[i] = std::move(edited);
      }
      return all;
    });
  };
  by_halves(file().size() - 1,
            [&](std::size_t length) { return without_a_stretch(file(), length); });
  // It may be only their number that matters.
  if (const File tiny = every_small_case(setup, setup.bounds.alphabet.substr(0, 1), 2);
      !tiny.empty())
    offer(legal_among({File(file().size(), tiny.front())}));
  offer(plain_inputs(present.front()));
  in_each_case(with_shorter_lists);
  in_each_case(with_letters_cut);
  in_each_case(with_every_copy_cut);
  in_each_case(with_smaller_numbers);
  while (offer(legal_among(with_fewer_letters(file(), setup.bounds.alphabet)))) {
  }
  in_each_case([&](const Case& item, std::size_t length) {
    return with_a_run_of(item, length, setup.bounds.alphabet.front());
  });

  // Edits can stick at a word whose every letter matters.
  constexpr std::size_t most_tried = 7;
  constexpr std::size_t too_long_for_a_slip = 100;
  const std::size_t letters = file().front().text.size() + file().front().pattern_letters();
  if (file().size() > 1 || letters <= most_tried + 1 || letters > too_long_for_a_slip) return;
  Files small;
  for (const Case& item : every_small_case(setup, setup.bounds.alphabet.substr(0, 2), most_tried))
    small.push_back({item});
  offer(legal_among(small));
}

}  // namespace pedra::judge::own
