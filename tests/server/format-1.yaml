# The assignment in format-1.backup, whose students are examples.
name: exemplo
matching: {max_text: 12, max_pattern: 8, ties: first}
program: {strategies: [1]}
limits: {time: 1s}
groups: {plain: 0, seam: 0, backward: 0, backward-seam: 0, limits: 0, overlaps: 0, near-misses: 0, many-cases: 0, combined: 0}
deadline: 2026-03-14 23:59 America/Sao_Paulo
late: 10% per day
counts: last
seed: 7
