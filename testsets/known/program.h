/* What the parts of a known program share. Every fault is a test on `variant`; with those tests
   taken out, what remains is a right program. Faults imitate overruns without committing them, so
   that they show on every run. */
#ifndef PROGRAM_H
#define PROGRAM_H

#include <stdio.h>

/* Generated: the assignment's rules and bounds, and one constant for each variant. */
#include "setup.h"

enum { FORWARD, BACKWARD };

extern enum variant variant;

/* Calls found() for every match. In ring.c or in unrolled.c. */
void search_ring(const char *p, long m, const char *t, long n);

void begin_case(void);
void found(long position, int direction);
void print_answer(FILE *out, long m, long n);

/* Each calls window() for every occurrence of p in the plain text t, with its index. */
void kmp(const char *p, long m, const char *t, long n);
void horspool(const char *p, long m, const char *t, long n);
void sunday(const char *p, long m, const char *t, long n);
void boyer_moore(const char *p, long m, const char *t, long n);
void shift_and(const char *p, long m, const char *t, long n);
void rabin_karp(const char *p, long m, const char *t, long n);
void two_way(const char *p, long m, const char *t, long n);
void vector(const char *p, long m, const char *t, long n);
void word(const char *p, long m, const char *t, long n);
void pairs(const char *p, long m, const char *t, long n);
void bloom(const char *p, long m, const char *t, long n);
void window(long index);

#endif
