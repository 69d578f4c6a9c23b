/* Programs that take too much, each a bounded amount. */
#include <sys/prctl.h>

#include "mode.h"

static char large[200 * MIB];
static char block[64 * 1024];

static void *hoard(void *unused) { usleep(20000); touch(large, sizeof large); sleep(2); return unused; }
static void *nap(void *unused) { sleep(5); return unused; }

static void flood(int file) { for (int i = 0; i < 1024; i++) (void)!write(file, block, sizeof block); }

static void make_files(int count, long size, int sparse) {
  for (int i = 0; i < count; i++) {
    char name[32];
    sprintf(name, "f%d", i);
    int file = open(name, O_WRONLY | O_CREAT, 0644);
    if (sparse) (void)!ftruncate(file, size);
    else for (long done = 0; done < size; done += sizeof block) (void)!write(file, block, sizeof block);
    close(file);
  }
}

int main(int argc, char **argv) {
  alarm(LIFETIME);
  if (argc > 2) prctl(PR_SET_NAME, argv[2]); /* so that the test can look for survivors */
  MODE("spin") burn(LIFETIME * 1000);
  MODE("sleep") sleep(LIFETIME);
  MODE("stop-self") {
    timer_t timer;
    struct sigevent event = {.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGKILL};
    struct itimerspec when = {.it_value = {LIFETIME, 0}};
    timer_create(CLOCK_MONOTONIC, &event, &timer);
    timer_settime(timer, 0, &when, NULL);
    raise(SIGSTOP);
  }
  MODE("stop-parent") kill(getppid(), SIGSTOP), kill(getppid(), SIGKILL), kill(getppid(), SIGHUP), sleep(LIFETIME);
  MODE("close-and-spin") close(0), close(1), close(2), signal(SIGXCPU, SIG_IGN), burn(LIFETIME * 1000);
  MODE("fork-many") {
    for (int i = 0; i < 200; i++) if (bounded_fork() == 0) sleep(LIFETIME), _exit(0);
    sleep(LIFETIME);
  }
  MODE("fork-tree") { /* 2,048 processes, all busy for ten seconds */
    for (int i = 0; i < 11; i++) bounded_fork();
    for (alarm(10);;) {}
  }
  MODE("thread-many") {
    pthread_t thread;
    for (int i = 0; i < 200; i++) pthread_create(&thread, NULL, nap, NULL);
    sleep(LIFETIME);
  }
  MODE("daemon") { /* given a second name, it takes that once the daemon runs, and sleeps */
    int ready[2];
    char byte;
    if (pipe(ready)) return 1;
    if (bounded_fork() == 0) {
      setsid();
      if (bounded_fork() == 0) setpgid(0, 0), burn(60), close(ready[1]), sleep(LIFETIME);
      _exit(0);
    }
    close(ready[1]);
    (void)!read(ready[0], &byte, 1);
    if (argc > 3) prctl(PR_SET_NAME, argv[3]), sleep(LIFETIME);
  }
  MODE("unwaited-children") {
    signal(SIGCHLD, SIG_IGN);
    for (int i = 0; i < 40; i++) {
      if (bounded_fork() == 0) burn(60), _exit(0);
      wait(NULL);
    }
  }
  MODE("flood-stdout") flood(1);
  MODE("flood-stderr") flood(2);
  MODE("flood-ignoring-signal") signal(SIGXFSZ, SIG_IGN), flood(open("answer", O_WRONLY | O_CREAT, 0644));
  MODE("flood-disk") make_files(64, MIB / 2, 0);
  MODE("flood-tmp") if (chdir(getenv("TMPDIR")) == 0) make_files(64, MIB / 2, 0);
  MODE("flood-sparse") make_files(64, MIB / 2, 1);
  MODE("flood-inodes") make_files(3000, 0, 0);
  MODE("flood-depth") for (int i = 0; i < 300; i++) mkdir("d", 0300), (void)!chdir("d");
  MODE("heap") touch(malloc(200 * MIB), 200 * MIB);
  MODE("static") touch(large, sizeof large);
  MODE("stack") recurse(200 * 1024);
  MODE("shared") touch(mmap(NULL, 200 * MIB, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0), 200 * MIB);
  MODE("shared-unmapped") {
    char *memory = mmap(NULL, 400 * MIB, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    for (int i = 0; i < 25; i++, memory += 16 * MIB) touch(memory, 16 * MIB), madvise(memory, 16 * MIB, MADV_DONTNEED);
    sleep(1);
  }
  MODE("page-tables") { /* 200 MiB of them */
    volatile char *memory = mmap(NULL, 102400 * MIB, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    for (long i = 0; i < 102400; i += 2) (void)memory[i * MIB];
    sleep(1);
  }
  MODE("brief-children") {
    signal(SIGCHLD, SIG_IGN);
    for (int i = 0; i < 1500; i++) {
      if (bounded_fork() == 0) burn(2), _exit(0);
      wait(NULL);
    }
  }
  MODE("split") {
    for (int i = 0; i < 5; i++) if (bounded_fork() == 0) touch(large, 30 * MIB), sleep(2), _exit(0);
    while (wait(NULL) > 0) {}
  }
  MODE("after-main-thread") {
    pthread_t thread;
    pthread_create(&thread, NULL, hoard, NULL);
    pthread_exit(NULL);
  }
  return 0;
}
