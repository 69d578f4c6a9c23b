# Where does a match end if up to two insertions, deletions or substitutions are allowed?
format: 1
extends: find
name: edits
matching:
  answer: all
  edits: 2
