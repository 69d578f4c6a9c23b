name: longest-common-substring
title: The longest common substring
statement: statement.md
task: {solution: solution.c}
matching: {alphabet: a-z, max_text: 100000, max_pattern: 100000}
layout: {cases: counted, case: "{text}\n{pattern}"}
promises: {case_total: 10000, text_total: 100000, pattern_total: 100000}
program: {args: [], input: stdin, output: stdout}
sample: {input: sample.in, output: sample.out}
