# Where does the pattern appear in a plain text? Every position, overlaps included.
format: 1
extends: find
name: find-all
matching:
  answer: all
