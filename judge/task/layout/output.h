// Answers in any layout.
#pragma once

#include "layout.h"
#include "template.h"

namespace pedra::judge::layout {

// What one use of `found` or `missing` says.
struct Reply {
  bool found = false;
  std::size_t pattern = 0;  // its index in the case
  long long count = 0;
  std::vector<long long> positions;  // from 1, whatever the base

  friend bool operator==(const Reply&, const Reply&) = default;
};

// Which answer a `found` template shows. Throws BadInput.
Wanted wanted_by(const std::string& found);

// For a `missing` template. Throws BadInput.
void require_no_position(const std::string& missing);

class OutputForm {
 public:
  // Throws BadInput if the templates do not suit the answer, or could not be read back.
  OutputForm(Question its_question, Layout its_layout);

  // In the order in which they are written.
  std::vector<Reply> replies(std::vector<Found> results) const;

  // Without the last line end. Empty for an empty line, or for none if `omits`.
  std::string write(const std::vector<std::string>& patterns, std::span<const Reply> replies) const;

  // Takes one reply off the front, with any blanks round its words. What the reply does not say is
  // as in `due`.
  std::optional<Reply> read(std::string_view& text, const std::vector<std::string>& patterns,
                            const Reply& due) const;

  // Equal for two texts that differ only in the blanks that `compare` ignores.
  std::string canonical(std::string_view text) const;

  bool omits() const { return omits_; }  // a miss has no line
  bool may_be_blank() const { return omits_ || missing_.empty(); }
  bool one_for_each_position() const { return each_; }
  // Whether an answer's number of lines is known before it is read, so that one wrong answer does
  // not shift the rest.
  bool has_fixed_lines() const;

  const std::string& found_template() const { return *layout_.found; }
  const std::string& missing_template() const { return *layout_.missing; }

 private:
  void write_piece(const Piece& piece, const std::vector<std::string>& patterns, const Reply& reply,
                   std::string& text) const;
  std::optional<Reply> read_as(const Template& pieces, std::string_view& text,
                               const std::vector<std::string>& patterns, Reply reply) const;
  bool read_number(Field field, std::string_view& text, std::size_t patterns, Reply& reply) const;
  void read_positions(std::string_view& text, Reply& reply) const;

  Question question_;
  Layout layout_;  // with both templates filled in
  Template found_;
  Template missing_;
  bool omits_;
  bool each_;
};

}  // namespace pedra::judge::layout
