/* What the parts of the known search program share. Every fault is a test on `variant`; with those
   tests taken out, what remains is a right program. */
#ifndef PROGRAM_H
#define PROGRAM_H

/* Generated: the assignment's question and bounds, and one constant for each variant. */
#include "setup.h"

extern enum variant variant;

struct word {
  char *at;
  long size;
};

/* Positions are from 1. These two report on the pattern numbered `pattern`, from 0. */
void found(long pattern, long position);
void found_many(long pattern, long count, long first); /* if not all positions are wanted */

void exact(long pattern, struct word p, struct word t);
void aho_corasick(const struct word *patterns, long count, struct word t);
void with_mismatches(long pattern, struct word p, struct word t, long k, char wildcard);
void with_edits(long pattern, struct word p, struct word t, long k);

/* Rewrites a line of notes as one letter for each: its pitch. */
struct word pitches(struct word line);
void transposed(long pattern, struct word p, struct word t);

void *zeros(long count, long size);

#endif
