#ifndef ANSWERS_H
#define ANSWERS_H

#include <stdio.h>

#include "program.h"

/* Between these two, found() and found_many() may be called. */
void begin_answers(const struct word *patterns, long count, long text_size);
void print_answers(FILE *out);

#endif
