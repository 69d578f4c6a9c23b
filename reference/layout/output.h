// Answers in any layout.
#pragma once

#include "../solve.h"
#include "template.h"

namespace pedra::layout {

// What one use of `found` or `missing` says.
struct Reply {
  bool found = false;
  std::size_t pattern = 0;  // its index in the case
  long long count = 0;
  std::vector<long long> positions;  // from 1, whatever the base, and in the layout's unit

  friend bool operator==(const Reply&, const Reply&) = default;
};

// With `found` and `missing` as they are for these rules, if it leaves them out. Two layouts that
// mean the same are then equal.
Layout completed(Layout layout, const Rules& rules);

class OutputForm {
 public:
  OutputForm(const Rules& its_rules, const Layout& its_layout);

  // Searches for what the answer shows. `results` keeps its memory for the next case.
  void search(const Case& item, std::vector<Found>& results,
              Algorithm algorithm = Algorithm::automatic) const;

  // Rising positions of letters, as the bytes at which those start if the layout counts bytes.
  Positions in_its_unit(const Case& item, Positions positions) const;
  // Whether the reply has one position, and a match is there.
  bool is_true(const Case& item, const Reply& reply) const;

  // In the order in which they are written.
  std::vector<Reply> replies(std::span<const Found> results) const;

  // These add to `text`, with a line break after each reply. `number` is the case's in its file.
  void write(const Case& item, std::span<const Found> results, std::string& text,
             std::size_t number = 1) const;
  void write(const Case& item, std::span<const Reply> replies, std::string& text,
             std::size_t number = 1) const;

  // Without the last line break. Empty for an empty line, or for none if a miss has no line.
  template <class Parts>
  std::string answer(const Case& item, const Parts& parts, std::size_t number = 1) const {
    std::string text;
    write(item, std::span(parts), text, number);
    if (!text.empty()) text.pop_back();
    return text;
  }

  // Takes one reply off the front, with any blanks round its words. What the reply does not say is
  // as in `due`. Any number passes for {case}.
  std::optional<Reply> read(std::string_view& text, const Case& item, const Reply& due) const;
  std::optional<Reply> read_as(const Template& pieces, std::string_view& text, const Case& item,
                               Reply reply) const;

  // Equal for two texts that differ only in the blanks that `compare` ignores.
  std::string canonical(std::string_view text) const;

  bool may_be_blank() const { return layout.omit_missing || missing.empty(); }
  bool one_for_each_position() const { return each_; }
  bool numbers_cases() const { return numbers_cases_; }
  // Whether an answer's number of lines is known before it is read, so that one wrong answer does
  // not shift the rest.
  bool has_fixed_lines() const;

  const Rules rules;
  const Layout layout;  // completed
  const Template found;
  const Template missing;

 private:
  template <class Visit>
  void for_each_reply(std::span<const Found> results, const Visit& visit) const;
  template <class Number>
  void write_reply(const Template& pieces, const Case& item, std::size_t number,
                   std::size_t pattern, Number count, std::span<const Number> positions,
                   std::string& text) const;
  bool read_number(Field field, std::string_view& text, std::size_t patterns, Reply& reply) const;
  void read_positions(std::string_view& text, Reply& reply) const;

  bool each_;
  bool shows_count_;
  bool numbers_cases_;
};

}  // namespace pedra::layout
