# Where does each of many patterns appear in one text?
format: 1
extends: find
name: many-patterns
matching:
  answer: all
  max_patterns: 1000
layout:
  case: "{text}\n{pattern_count}\n{patterns}"
