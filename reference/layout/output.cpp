#include "output.h"

#include <charconv>

#include "../accents/accents.h"

namespace pedra::layout {
namespace {

Template missing_in(const std::string& text) {
  const bool is_blank = text.find_first_not_of(" \t\r") == std::string::npos;
  return is_blank ? Template() : parse_template(text, kAnswerFields);
}

void append_number(long long number, std::string& text) {
  std::array<char, 24> digits;
  text.append(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr);
}

}  // namespace

Layout completed(Layout layout, const Rules& rules) {
  constexpr std::array usual = {"S {position}", "S", "{count}", "S {positions}"};
  const bool has_pairs = layout.merge == Merge::pairs;
  if (!layout.found)
    layout.found =
        has_pairs ? "{position} {number}" : usual.at(static_cast<std::size_t>(rules.answer));
  if (!layout.missing) {
    layout.omit_missing |= has_pairs;
    layout.missing = rules.answer == AnswerKind::count ? *layout.found : "N";
  }
  return layout;
}

OutputForm::OutputForm(const Rules& its_rules, const Layout& its_layout)
    : rules(its_rules),
      layout(completed(its_layout, rules)),
      found(parse_template(*layout.found, kAnswerFields)),
      missing(missing_in(*layout.missing)),
      each_(rules.answer == AnswerKind::all && uses(found, Field::position) > 0),
      shows_count_(uses(found, Field::count) > 0),
      numbers_cases_(uses(found, Field::case_number) + uses(missing, Field::case_number) > 0) {}

bool OutputForm::has_fixed_lines() const {
  const auto breaks = [](const Template& pieces) {
    return std::ranges::count_if(pieces, &Piece::is_break);
  };
  return !layout.by_words && !layout.omit_missing && !each_ && breaks(found) == breaks(missing) &&
         (rules.answer != AnswerKind::all || layout.separator.find('\n') == std::string::npos);
}

Positions OutputForm::in_its_unit(const Case& item, Positions positions) const {
  if (!layout.byte_positions) return positions;
  std::size_t passed = 0;
  std::size_t more_bytes = 0;
  for (std::size_t& position : positions) {
    for (; passed + 1 < position && passed < item.text.size(); ++passed)
      more_bytes += accents::spelled_size(item.text[passed]) - 1;
    position += more_bytes;
  }
  return positions;
}

bool OutputForm::is_true(const Case& item, const Reply& reply) const {
  if (reply.positions.size() != 1 || reply.positions[0] < 1) return false;
  const auto position = static_cast<std::size_t>(reply.positions[0]);
  if (!layout.byte_positions) return is_position(rules, item, reply.pattern, position);
  std::size_t letter = 1;
  std::size_t byte = 1;
  for (; byte < position && letter <= item.text.size(); ++letter)
    byte += accents::spelled_size(item.text[letter - 1]);
  return byte == position && is_position(rules, item, reply.pattern, letter);
}

void OutputForm::search(const Case& item, std::vector<Found>& results, Algorithm algorithm) const {
  pedra::search(rules, item, results, algorithm);
  for (std::size_t i = 0; layout.byte_positions && i < results.size(); ++i)
    results[i].positions = in_its_unit(item, std::move(results[i].positions));
  if (!shows_count_ || rules.answer >= AnswerKind::count) return;
  Rules counting = rules;
  counting.answer = AnswerKind::count;
  std::vector<Found> counts;
  pedra::search(counting, item, counts, algorithm);
  for (std::size_t i = 0; i < results.size(); ++i) results[i].count = counts[i].count;
}

// Calls visit(pattern, count, positions). The count is 0 for a miss.
template <class Visit>
void OutputForm::for_each_reply(std::span<const Found> results, const Visit& visit) const {
  const auto say = [&](std::size_t pattern, const Found& one) {
    const std::span<const std::size_t> positions = one.positions;
    if (each_ && one.count > 0) {
      for (const std::size_t& position : positions)
        visit(pattern, one.count, std::span(&position, 1));
    } else if (one.count > 0 || !layout.omit_missing) {
      visit(pattern, one.count, positions);
    }
  };
  if (layout.merge == Merge::none) {
    for (std::size_t i = 0; i < results.size(); ++i) say(i, results[i]);
    return;
  }
  std::vector<std::pair<std::size_t, std::size_t>> pairs;  // a position and a pattern
  for (std::size_t i = 0; i < results.size(); ++i) {
    for (const std::size_t position : results[i].positions) pairs.emplace_back(position, i);
  }
  std::ranges::sort(pairs);
  Positions united;
  for (const auto& [position, pattern] : pairs) {
    if (layout.merge == Merge::pairs) {
      visit(pattern, results[pattern].count, std::span<const std::size_t>(&position, 1));
    } else if (united.empty() || united.back() != position) {
      united.push_back(position);
    }
  }
  if (layout.merge == Merge::united || pairs.empty()) say(0, {united.size(), std::move(united)});
}

std::vector<Reply> OutputForm::replies(std::span<const Found> results) const {
  std::vector<Reply> all;
  for_each_reply(results, [&](std::size_t pattern, std::size_t count, auto positions) {
    all.push_back({count > 0,
                   pattern,
                   shows_count_ ? static_cast<long long>(count) : 0,
                   {positions.begin(), positions.end()}});
  });
  return all;
}

template <class Number>
void OutputForm::write_reply(const Template& pieces, const Case& item, std::size_t number,
                             std::size_t pattern, Number count, std::span<const Number> positions,
                             std::string& text) const {
  for (const auto& [field, literal] : pieces) {
    if (field == Field::none) {
      text += literal;
    } else if (field == Field::pattern) {
      text += written(rules, item.pattern_at(pattern));
    } else if (field == Field::case_number) {
      append_number(static_cast<long long>(number), text);
    } else if (field == Field::number || field == Field::count) {
      append_number(field == Field::count ? static_cast<long long>(count)
                                          : static_cast<long long>(pattern) + 1,
                    text);
    } else {
      for (const Number& position : positions) {
        if (&position != positions.data()) text += layout.separator;
        append_number(static_cast<long long>(position) - 1 + layout.base, text);
      }
    }
  }
  text += '\n';
}

[[gnu::flatten]] void OutputForm::write(const Case& item, std::span<const Found> results,
                                        std::string& text, std::size_t number) const {
  for_each_reply(
      results, [&](std::size_t pattern, std::size_t count, std::span<const std::size_t> positions) {
        write_reply(count > 0 ? found : missing, item, number, pattern, count, positions, text);
      });
}

void OutputForm::write(const Case& item, std::span<const Reply> replies, std::string& text,
                       std::size_t number) const {
  for (const Reply& reply : replies) {
    write_reply<long long>(reply.found ? found : missing, item, number, reply.pattern, reply.count,
                           reply.positions, text);
  }
}

std::string OutputForm::canonical(std::string_view text) const {
  // "S1" passes for "S 1".
  const bool joins_the_s = !layout.by_words && layout.found == "S {position}";
  std::string plain;
  plain.reserve(text.size());
  const auto drop_end = [&](const char* blanks) {
    plain.erase(plain.find_last_not_of(blanks) + 1);
  };
  for (char before = 0; const char letter : text) {
    const bool is_blank = letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
    if (layout.by_words && is_blank) {
      if (!plain.empty() && plain.back() != ' ') plain += ' ';
    } else if (!(joins_the_s && before == 'S' && letter == ' ')) {
      if (letter == '\n') drop_end(" \t\r");
      plain += letter;
    }
    before = letter;
  }
  drop_end(" \t\r\n");
  return plain;
}

}  // namespace pedra::layout
