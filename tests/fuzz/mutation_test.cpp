// A short seeded run of each target. `./run fuzz` makes a long one, guided by coverage.
#include <gtest/gtest.h>

#include <random>

#include "targets.h"

namespace pedra::testing {
namespace {

std::string mutated(const std::vector<std::string>& seeds, std::mt19937& random) {
  std::string bytes = seeds[random() % seeds.size()];
  for (auto changes = 1 + random() % 6; changes > 0; --changes) {
    const std::size_t at = random() % (bytes.size() + 1);
    const std::string& donor = seeds[random() % seeds.size()];
    const std::array<std::string, 4> pieces = {
        "", std::string(1, static_cast<char>(random())),
        donor.substr(random() % donor.size(), random() % 30),
        std::string(random() % 300, donor[random() % donor.size()])};
    bytes.replace(at, random() % 20 == 0 ? bytes.size() : random() % 4,
                  pieces.at(random() % pieces.size()));
  }
  return bytes;
}

class Fuzz : public ::testing::TestWithParam<std::size_t> {};

TEST_P(Fuzz, BreaksNoPromise) {
  const FuzzTarget& target = fuzz_targets()[GetParam()];
  std::mt19937 random(1);
  for (int round = 0; round < 5000; ++round) {
    const std::string bytes = mutated(target.seeds, random);
    ASSERT_NO_THROW(target.run(bytes)) << ::testing::PrintToString(bytes);
  }
}

INSTANTIATE_TEST_SUITE_P(Of, Fuzz, ::testing::Range(std::size_t{0}, fuzz_targets().size()),
                         [](const auto& test) { return fuzz_targets()[test.param].name; });

}  // namespace
}  // namespace pedra::testing
