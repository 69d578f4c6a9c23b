/* Rabin-Karp. Every "hash" variant checks an equal hash in part, or not at all. */
#include <stdint.h>

#include "program.h"

struct hash {
  uint64_t base, modulus; /* modulus 0: whatever 64 bits keep */
};

static struct hash chosen_hash(void) {
  switch (variant) {
    case HASH_SUM_OF_LETTERS: return (struct hash){1, 0};
    case HASH_41_MOD_10007: return (struct hash){41, 10007};
    case HASH_CHECKED_WITH_LESS:
    case HASH_CHECKED_WITH_GREATER:
    case HASH_CHECKED_BY_HALVES:
    case HASH_31_MOD_1E9_7: return (struct hash){31, 1000000007};
    case HASH_256_MOD_1E9_9: return (struct hash){256, 1000000009};
    case HASH_33_IN_32_BITS: return (struct hash){33, (uint64_t)1 << 32};
    case HASH_26_IN_64_BITS: return (struct hash){26, 0};
    case HASH_131_IN_64_BITS: return (struct hash){131, 0};
    case HASH_1000003_IN_64_BITS: return (struct hash){1000003, 0};
    default: return (struct hash){256, 1000003};
  }
}

static int checks_out(const char *p, long m, const char *t) {
  for (long j = 0; j < m; j++) {
    if (variant == RABIN_KARP && p[j] != t[j]) return 0;
    if (variant == HASH_CHECKED_WITH_LESS && p[j] < t[j]) return 0;
    if (variant == HASH_CHECKED_WITH_GREATER && p[j] > t[j]) return 0;
    if (variant == HASH_CHECKED_BY_HALVES && j % 2 == 0 && p[j] != t[j]) return 0;
  }
  return 1;
}

void rabin_karp(const char *p, long m, const char *t, long n) {
  struct hash h = chosen_hash();
  uint64_t wanted = 0, seen = 0, power = 1;
  for (long j = 0; j < m; j++) {
    wanted = wanted * h.base + p[j];
    seen = seen * h.base + t[j];
    power *= h.base;
    if (h.modulus) wanted %= h.modulus, seen %= h.modulus, power %= h.modulus;
  }
  for (long i = 0;; i++) {
    if (seen == wanted && checks_out(p, m, t + i)) window(i);
    if (i + m == n) break;
    seen = seen * h.base + t[i + m] + t[i] * (h.modulus - power);
    if (h.modulus) seen %= h.modulus;
  }
}
