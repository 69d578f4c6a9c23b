/* Linked into a student's program that was built with -fsanitize-coverage=trace-pc. It writes down
   each basic block that runs: 8 bits for the thread, and 24 for the block's distance from here. */
#include <fcntl.h>
#include <unistd.h>

enum { MOST_EVENTS = 1000000, COMPARED = 0x800000, HASHED = 0x810000 }; /* as in tracing.h */
static unsigned events[MOST_EVENTS], count, threads;
static __thread unsigned thread;
static int file = -1;

static void record(unsigned long event) {
  if (!thread) thread = __sync_add_and_fetch(&threads, 1);
  if (count > MOST_EVENTS) return;
  unsigned slot = __sync_fetch_and_add(&count, 1);
  if (slot < MOST_EVENTS) events[slot] = thread << 24 | (event & 0xffffff);
}

void __sanitizer_cov_trace_pc(void) {
  record((unsigned long)__builtin_return_address(0) - (unsigned long)__sanitizer_cov_trace_pc);
}

static void note_comparison(size_t letters) { record(COMPARED | (letters & 0xffff)); }

/* std::_Hash_bytes, which std::hash calls. Any good hash will do; this is FNV-1a. */
__attribute__((weak)) size_t _ZSt11_Hash_bytesPKvmm(const unsigned char *bytes, size_t n, size_t hash) {
  for (size_t i = 0; i < n; i++) hash = (hash ^ bytes[i]) * 0x100000001b3;
  record(HASHED | (n & 0xffff));
  return hash;
}

__attribute__((constructor)) static void start(void) { file = open(".pedra-trace", O_WRONLY | O_CREAT | O_APPEND, 0600); }

/* A trace that was cut short would mislead, so there is none. */
__attribute__((destructor)) static void finish(void) {
  if (count < MOST_EVENTS && write(file, events, count * sizeof *events) < 0) _exit(1);
}
