# Where does the pattern first appear in a plain text?
format: 1
name: find
matching:
  cyclic: false
  reversible: false
  answer: position
  ties: first
