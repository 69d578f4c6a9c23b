# For each of many patterns, give its first position in the text, from 1, or -1.
# Modelled on Pattern Positions, from the CSES problem set.
name: pattern-positions
extends: find
matching: {max_text: 100000, max_pattern: 500000, max_patterns: 500000, max_total: 500000}
layout:
  cases: single
  case: "{text}\n{pattern_count}\n{patterns}"
  found: "{position}"
  missing: "-1"
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
