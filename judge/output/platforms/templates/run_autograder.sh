#!/usr/bin/env bash
# Gradescope runs this in /autograder. Students cannot read it.
set -euo pipefail

# The hidden tests are made from this number.
seed=@SEED@

PEDRA_HOME=$PWD/source/.installed sh source/pedra.sh check submission --seed "$seed" \
  --assignment source/assignment.yaml --gradescope results/results.json
