# Where does the pattern appear if up to two letters may differ?
format: 1
extends: find
name: mismatches
matching:
  answer: all
  mismatches: 2
