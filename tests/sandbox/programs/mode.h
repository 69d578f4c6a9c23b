/* Each test program does what its first argument names, and gives up after 30 seconds. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define MODE(name) if (strcmp(argv[1], name) == 0)
#define MIB (1024L * 1024L)
#define LIFETIME 30

static inline void burn(long milliseconds) {
  struct timespec now;
  do {
    for (volatile int i = 0; i < 100000; i++) {}
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  } while (now.tv_sec * 1000 + now.tv_nsec / 1000000 < milliseconds);
}

static inline void touch(volatile char *memory, long size) {
  for (long i = 0; i < size; i += 4096) memory[i] = 1;
}

static inline long recurse(long kibibytes) {
  volatile char frame[1000];
  frame[0] = 1;
  return kibibytes == 0 ? 0 : recurse(kibibytes - 1) + frame[0];
}

static inline pid_t bounded_fork(void) {
  pid_t child = fork();
  if (child == 0) alarm(LIFETIME);
  return child;
}
