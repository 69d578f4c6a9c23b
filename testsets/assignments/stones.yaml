# Is the pattern written on the stone, a ring that reads both ways?
format: 1
name: stones
matching:
  cyclic: true
  reversible: true
  answer: position
  ties: any
  alphabet: a-z
  max_pattern: 100
  max_text: 10000
program:
  executable: tp3
  args: ["{input}", "{strategy}"]
  strategies: [1, 2, 3]
  input: entrada.txt
  output: "{stem}.out"
  deviations: warn
limits:
  time: 2s
  memory: 256MiB
  output: 16MiB
  processes: 256
  build_time: 30s
  build_memory: 1GiB
seed: 1
memcheck: advice
