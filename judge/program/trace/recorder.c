/* Linked into a student's program that was built with -fsanitize-coverage=trace-pc. It writes down
   each basic block that runs: 8 bits for the thread, and 24 for the block's distance from here. */
#include <fcntl.h>
#include <unistd.h>

enum { MOST_EVENTS = 300000 };
static unsigned events[MOST_EVENTS], count, threads;
static __thread unsigned thread;
static int file = -1;

void __sanitizer_cov_trace_pc(void) {
  if (!thread) thread = __sync_add_and_fetch(&threads, 1);
  if (count > MOST_EVENTS) return;
  unsigned slot = __sync_fetch_and_add(&count, 1);
  unsigned long block = (unsigned long)__builtin_return_address(0) - (unsigned long)__sanitizer_cov_trace_pc;
  if (slot < MOST_EVENTS) events[slot] = thread << 24 | (block & 0xffffff);
}

__attribute__((constructor)) static void start(void) { file = open(".pedra-trace", O_WRONLY | O_CREAT | O_APPEND, 0600); }

/* A trace that was cut short would mislead, so there is none. */
__attribute__((destructor)) static void finish(void) {
  if (count < MOST_EVENTS && write(file, events, count * sizeof *events) < 0) _exit(1);
}
