# List the positions in DNA, from 0, where at least one of many patterns starts.
# Modelled on a common course exercise on tries.
name: trie-matching
extends: find
matching: {answer: all, alphabet: ACGT, max_text: 10000, max_pattern: 100, max_patterns: 5000}
layout:
  cases: single
  case: "{text}\n{pattern_count}\n{patterns}"
  merge: union
  found: "{positions}"
  missing: ""
  base: 0
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
