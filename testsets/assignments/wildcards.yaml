# Where does the pattern appear if a ? in it matches any one letter?
format: 1
extends: find
name: wildcards
matching:
  answer: all
  wildcard: "?"
