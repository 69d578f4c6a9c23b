// Turns matches into an answer: the one place that knows the kinds of answer and the ties.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "../rules.h"

namespace pedra::ring {

// Takes matches in any order.
class Tally {
 public:
  // Under AnswerKind::all, each position is added to `all` once, if that is given.
  Tally(const Rules& rules, std::size_t text_size, std::vector<std::size_t>* all = nullptr)
      : rules_(rules),
        all_(rules.answer == AnswerKind::all ? all : nullptr),
        text_size_(text_size),
        last_forward_(text_size),
        last_backward_(rules.reversible ? text_size : 0) {}

  // No match in this direction past this position can change the answer; 0 if none at all can.
  std::size_t last_useful(Direction direction) const {
    return direction == Direction::forward ? last_forward_ : last_backward_;
  }

  void add(Match match) {
    if (match.position > last_useful(match.direction)) return;
    switch (rules_.answer) {
      case AnswerKind::position:
        return prefer(match);
      case AnswerKind::count:
      case AnswerKind::all:
        return count(match.position);
      case AnswerKind::presence:
        answer_ = 1;
        last_forward_ = last_backward_ = 0;
    }
  }

  Answer answer() const { return answer_; }

 private:
  void prefer(Match match) {
    answer_ = match.position;
    const std::size_t before = match.position - 1;
    if (rules_.ties != Ties::forward_first) {
      last_forward_ = before;
      last_backward_ = std::min(last_backward_, before);
    } else if (match.direction == Direction::forward) {
      last_forward_ = before;
      last_backward_ = 0;
    } else {
      last_backward_ = before;
    }
  }

  // A position that matches in both directions counts once.
  void count(std::size_t position) {
    if (rules_.reversible) {
      if (counted_.empty()) counted_.resize(text_size_ + 1);
      if (counted_[position]) return;
      counted_[position] = true;
    }
    ++answer_;
    if (all_ != nullptr) all_->push_back(position);
  }

  const Rules& rules_;
  std::vector<std::size_t>* all_;
  std::size_t text_size_;
  std::size_t last_forward_;
  std::size_t last_backward_;
  Answer answer_ = 0;
  std::vector<bool> counted_;
};

}  // namespace pedra::ring
