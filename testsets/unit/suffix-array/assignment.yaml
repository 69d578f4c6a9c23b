name: suffix-array
title: The suffix array, with LCP
statement: statement.md
task: {solution: solution.c}
matching: {alphabet: a-z, max_text: 200000}
layout: {cases: counted, case: "{text}"}
promises: {case_total: 10000, text_total: 200000}
program: {args: [], input: stdin, output: stdout}
limits: {time_factor: {python: 4}}  # for prefix doubling, which sorts 18 times
sample: {input: sample.in, output: sample.out}
