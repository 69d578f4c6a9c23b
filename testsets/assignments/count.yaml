# How many times does the pattern appear in a plain text, overlaps included?
format: 1
name: count
matching:
  cyclic: false             # the text is a ring: its last letter is followed by its first
  reversible: false         # a match may read backwards
  answer: count             # position, presence, count or all
  ties: any                 # which of several positions is right: any, first or forward-first
  alphabet: a-z
  max_pattern: 100
  max_text: 10000
program:
  args: ["{input}", "{strategy}"]
  strategies: [1, 2, 3]     # the program is graded once with each of these
  input: entrada.txt        # or stdin
  output: "{stem}.out"      # or stdout
  deviations: warn          # for a wrong file name and the like: warn, reject or 10%
limits:
  time: 2s                  # CPU time for each run
  memory: 256MiB
