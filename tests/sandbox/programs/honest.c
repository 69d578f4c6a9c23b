/* Things that right programs do. */
#include <sys/prctl.h>

#include "mode.h"

static char large[4096 * MIB / 4];

static void *work(void *slot) { *(long *)slot = recurse(2048); return NULL; }

static pthread_barrier_t barrier;
static void *meet(void *unused) { pthread_barrier_wait(&barrier); return unused; }

int main(int argc, char **argv) {
  alarm(LIFETIME);
  MODE("exit") return atoi(argv[2]);
  MODE("raise") raise(atoi(argv[2]));
  MODE("abort-in-child") {
    int status;
    if (bounded_fork() == 0) abort();
    wait(&status);
    printf("%d", WTERMSIG(status));
  }
  MODE("copy") {
    FILE *from = fopen(argv[2], "r"), *to = fopen(argv[3], "w");
    if (!from || !to) return 1;
    for (int c; (c = fgetc(from)) != EOF;) fputc(c, to);
  }
  MODE("no-permissions") return write(open("answer", O_WRONLY | O_CREAT, 0), "S 1\n", 4) != 4;
  MODE("threads") {
    pthread_t threads[16];
    long slots[16], sum = 0;
    for (int i = 0; i < 16; i++) if (pthread_create(&threads[i], NULL, work, &slots[i])) return 1;
    for (int i = 0; i < 16; i++) pthread_join(threads[i], NULL), sum += slots[i];
    printf("%ld", sum);
  }
  MODE("thread-per-case") {
    for (int i = 0; i < 400; i++) {
      pthread_t thread;
      if (pthread_create(&thread, NULL, (void *(*)(void *))strlen, "case")) return 1;
      pthread_join(thread, NULL);
    }
  }
  MODE("threads-at-once") {
    static pthread_t threads[2000];
    pthread_barrier_init(&barrier, NULL, 2000);
    for (int i = 0; i < 2000; i++) if (pthread_create(&threads[i], NULL, meet, NULL)) return 1;
    for (int i = 0; i < 2000; i++) pthread_join(threads[i], NULL);
  }
  MODE("call") return syscall(atol(argv[2]), 0, 0, 0) < 0;
  MODE("recursion") printf("%ld", recurse(40 * 1024));
  MODE("static-array") touch(large, 48 * MIB);
  MODE("fork-shared") {
    touch(large, 40 * MIB);
    for (int i = 0; i < 3; i++) if (bounded_fork() == 0) usleep(100000), _exit(0);
    while (wait(NULL) > 0) {}
  }
  MODE("slow-vfork") {
    touch(large, 40 * MIB);
    if (vfork() == 0) usleep(50000), _exit(0);
  }
  MODE("getrusage") {
    struct rusage usage;
    burn(20);
    getrusage(RUSAGE_SELF, &usage);
    return (usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1000 < 15;
  }
  MODE("burn") burn(atol(argv[2]));
  MODE("burn-when-told") { /* a name, and how long; it ends at once unless its input is "y" */
    sigset_t go;
    if (getchar() != 'y') return 0;
    sigemptyset(&go);
    sigaddset(&go, SIGUSR1);
    sigprocmask(SIG_BLOCK, &go, NULL);
    prctl(PR_SET_NAME, argv[2]);
    sigwaitinfo(&go, NULL);
    burn(atol(argv[3]));
  }
  MODE("write") {
    FILE *out = fopen("answer", "w");
    for (long i = atol(argv[2]); i > 0; i--) fputc('x', out);
  }
  return argc < 2;
}
