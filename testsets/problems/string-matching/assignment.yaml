# Count the places where a pattern occurs in a text, overlaps included.
# Modelled on String Matching, from the CSES problem set.
name: string-matching
extends: count
matching: {max_pattern: 1000000, max_text: 1000000}
layout:
  cases: single
  case: "{text}\n{pattern}"
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
