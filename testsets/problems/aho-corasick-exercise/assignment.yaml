# List every match of many patterns in DNA as `position number`, both from 1, sorted by both.
# Modelled on a common course exercise on Aho-Corasick.
name: aho-corasick-exercise
extends: find
matching: {answer: all, alphabet: ACGTN, max_text: 100000, max_pattern: 75, max_patterns: 3000}
layout:
  cases: single
  case: "{text}\n{pattern_count}\n{patterns}"
  merge: pairs
  found: "{position} {number}"
  omit_missing: true
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
