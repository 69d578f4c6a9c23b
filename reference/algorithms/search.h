// Runs a textbook algorithm chosen at run time.
#pragma once

#include <stdexcept>

#include "../solve.h"
#include "bad_character.h"
#include "boyer_moore.h"
#include "boyer_moore_combined.h"
#include "brute_force.h"
#include "brute_force_rtl.h"
#include "good_suffix.h"
#include "horspool.h"
#include "kmp.h"
#include "rabin_karp.h"
#include "shift_and.h"
#include "z.h"

namespace pedra::textbook {

template <class Observer>
void search(Algorithm algorithm, std::string_view pattern, std::string_view text,
            const Found& found, Observer& observer) {
  switch (algorithm) {
    case Algorithm::brute_force:
      return brute_force(pattern, text, found, observer);
    case Algorithm::brute_force_rtl:
      return brute_force_rtl(pattern, text, found, observer);
    case Algorithm::kmp:
      return kmp(pattern, text, found, observer);
    case Algorithm::horspool:
      return horspool(pattern, text, found, observer);
    case Algorithm::bad_character:
      return bad_character(pattern, text, found, observer);
    case Algorithm::good_suffix:
      return good_suffix(pattern, text, found, observer);
    case Algorithm::boyer_moore_combined:
      return boyer_moore_combined(pattern, text, found, observer);
    case Algorithm::boyer_moore:
      return boyer_moore(pattern, text, found, observer);
    case Algorithm::shift_and:
      return shift_and(pattern, text, found, observer);
    case Algorithm::rabin_karp:
      return rabin_karp(pattern, text, found, observer);
    case Algorithm::z:
      return z_search(pattern, text, found, observer);
    case Algorithm::automatic:
      break;
  }
  throw std::invalid_argument("auto is not a textbook algorithm; name one, such as kmp");
}

}  // namespace pedra::textbook
