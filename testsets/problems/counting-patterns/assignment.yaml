# For each of many patterns, count the places where it occurs in the text.
# Modelled on Counting Patterns, from the CSES problem set.
name: counting-patterns
extends: count
matching: {max_text: 100000, max_pattern: 500000, max_patterns: 500000, max_total: 500000}
layout:
  cases: single
  case: "{text}\n{pattern_count}\n{patterns}"
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
