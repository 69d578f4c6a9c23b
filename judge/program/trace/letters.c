/* Loaded before the C library. It counts the letters that the library compares, copies or measures,
   which take almost no instructions. The count is kept in a file, so any exit leaves it. */
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

/* The same work under other names. */
void *__memmove_chk(void *to, const void *from, size_t n, size_t room);
char *stpncpy(char *to, const char *from, size_t n);
char *strchrnul(const char *word, int letter);

static unsigned long long before_the_start, *total = &before_the_start;

static size_t counted(size_t letters) {
  __sync_fetch_and_add(total, letters);
  return letters;
}

static void note_comparison(size_t letters) { counted(letters); }

size_t strlen(const char *word) { return counted(strchrnul(word, 0) - word); }
void *memmove(void *to, const void *from, size_t n) { return __memmove_chk(to, from, counted(n), n); }
void *memcpy(void *to, const void *from, size_t n) { return memmove(to, from, n); }

char *strncpy(char *to, const char *from, size_t n) {
  stpncpy(to, from, counted(n));
  return to;
}

__attribute__((constructor)) static void start(void) {
  int file = open(".pedra-letters", O_RDWR | O_CREAT, 0600);
  if (file < 0 || ftruncate(file, sizeof *total) != 0) return;
  void *shared = mmap(NULL, sizeof *total, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (shared != MAP_FAILED) total = shared;
  close(file);
}
