/* An example submission, written for Pedra. It is right in all three strategies. */
#define MAX_PATTERN 100
#define MAX_STONE 10000

/* Each returns the index of the first occurrence of the pattern in the text, or -1. */
typedef int Search(const char *pattern, int m, const char *text, int n);
Search brute_force, kmp, horspool;
