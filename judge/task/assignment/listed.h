// A list of exercises stands above an Assignment, an Exam and a Report, each in the same way.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace pedra::judge {

template <class Part>
struct Exercise {
  std::string name;
  double weight = 1;
  Part part;
};

// As a Part it is what holds for the whole: a name, a deadline, a score. A list has no task, tests
// or strategies of its own; only its parts have. Anything else is its own one part.
template <class Part>
struct Listed : Part {
  Listed() = default;
  Listed(Part whole) : Part(std::move(whole)) {}

  std::vector<Exercise<Part>> exercises;  // none unless it is a list

  bool is_list() const { return !exercises.empty(); }
  std::size_t size() const { return is_list() ? exercises.size() : 1; }

  Part& part(std::size_t i) { return is_list() ? exercises.at(i).part : *this; }
  const Part& part(std::size_t i) const { return is_list() ? exercises.at(i).part : *this; }
  std::vector<Part*> parts() { return parts_of(*this); }
  std::vector<const Part*> parts() const { return parts_of(*this); }

  // Empty unless it is a list.
  std::string name_of_part(std::size_t i) const { return is_list() ? exercises.at(i).name : ""; }

  // Of the score, from 0 to 1.
  double share_of_part(std::size_t i) const {
    double total = 0;
    for (const Exercise<Part>& exercise : exercises) total += exercise.weight;
    return is_list() ? exercises.at(i).weight / total : 1;
  }

  // With the same exercises, each made by `make(i)`. A list's whole is `whole`.
  template <class Other, class Make>
  Listed<Other> each_as(Other whole, const Make& make) const {
    if (!is_list()) return make(std::size_t{0});
    Listed<Other> other(std::move(whole));
    for (std::size_t i = 0; i < exercises.size(); ++i)
      other.exercises.push_back({exercises[i].name, exercises[i].weight, make(i)});
    return other;
  }

 private:
  static auto parts_of(auto& listed) {
    std::vector<decltype(&listed.part(0))> all;
    all.reserve(listed.size());
    for (std::size_t i = 0; i < listed.size(); ++i) all.push_back(&listed.part(i));
    return all;
  }
};

}  // namespace pedra::judge
