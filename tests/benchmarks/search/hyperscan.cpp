#include <hs.h>

#include <algorithm>
#include <array>
#include <memory>
#include <stdexcept>

#include "searchers.h"

namespace pedra::bench {
namespace {

constexpr std::size_t kNone = std::string_view::npos;

// The pattern and its reverse in one database, so that one scan serves both directions.
class Compiled {
 public:
  explicit Compiled(const std::string& pattern) {
    const std::string reversed(pattern.rbegin(), pattern.rend());
    const std::array literals = {pattern.data(), reversed.data()};
    const std::array sizes = {pattern.size(), pattern.size()};
    const std::array<unsigned, 2> flags = {HS_FLAG_SINGLEMATCH, HS_FLAG_SINGLEMATCH};
    const std::array<unsigned, 2> ids = {0, 1};
    hs_database_t* database = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile_lit_multi(literals.data(), flags.data(), ids.data(), sizes.data(), 2,
                             HS_MODE_BLOCK, nullptr, &database, &error) != HS_SUCCESS) {
      const std::string message = error->message;
      hs_free_compile_error(error);
      throw std::runtime_error("Hyperscan: " + message);
    }
    database_.reset(database, hs_free_database);
  }

  const hs_database_t* database() const { return database_.get(); }

  // The index of the last letter of the first match, forward and backward.
  std::array<std::size_t, 2> scan(const std::string& text, hs_scratch_t* scratch) const {
    std::array<std::size_t, 2> ends = {kNone, kNone};
    const auto note = [](unsigned id, unsigned long long /*from*/, unsigned long long to,
                         unsigned /*flags*/, void* context) {
      static_cast<std::size_t*>(context)[id] = to - 1;
      return 0;
    };
    hs_scan(database(), text.data(), static_cast<unsigned>(text.size()), 0, scratch, note,
            ends.data());
    return ends;
  }

 private:
  std::shared_ptr<hs_database_t> database_;
};

}  // namespace

Solver prepare_hyperscan(std::span<const Case> cases) {
  std::vector<Compiled> compiled;
  hs_scratch_t* grown = nullptr;
  for (const Case& one : cases) {
    if (hs_alloc_scratch(compiled.emplace_back(one.pattern).database(), &grown) != HS_SUCCESS) {
      throw std::bad_alloc();
    }
  }
  const std::shared_ptr<hs_scratch_t> scratch(grown, hs_free_scratch);

  return [cases, compiled, scratch, seam = std::string()](std::size_t index) mutable {
    const Case& one = cases[index];
    const std::size_t side = one.pattern.size() - 1;
    copy_seam(one, seam);
    const auto in_text = compiled[index].scan(one.text, scratch.get());
    const auto in_seam = compiled[index].scan(seam, scratch.get());
    std::size_t best = in_text[1];
    if (in_text[0] != kNone) best = std::min(best, in_text[0] - side);
    if (in_seam[0] != kNone) best = std::min(best, one.text.size() + in_seam[0] - 2 * side);
    if (in_seam[1] != kNone) best = std::min(best, in_seam[1] - side);
    return best == kNone ? 0 : best + 1;
  };
}

}  // namespace pedra::bench
