# The assignment files of format-3-tasks.backup.xz, by name. "own.txt" holds "1\nab cab\n".
ring: |
  matching: {max_text: 40, max_pattern: 9, ties: forward-first}
  groups: {plain: 20, laps: 0, mine: {weight: 5, files: [own.txt]}}
counted: |
  extends: count
  matching: {max_text: 40, max_pattern: 9, alphabet: ACGT}
worded: |
  extends: find-all
  matching: {max_text: 40, max_pattern: 9}
  layout: {cases: until-end, case: "{text}\n{pattern}", found: "{count}: {positions}", base: 0}
  program: {strategies: [1], input: stdin, output: stdout}
  limits: {output: 1MiB}
pairs: |
  extends: many-patterns
  matching: {max_text: 40, max_pattern: 9, max_patterns: 5, max_total: 30}
  layout: {merge: pairs, found: "{position} {number}", compare: words}
tunes: |
  extends: melodies
  matching: {max_text: 40, max_pattern: 9}
near: |
  extends: edits
  matching: {max_text: 40, max_pattern: 9}
wild: |
  extends: wildcards
  matching: {max_text: 40, max_pattern: 9}
