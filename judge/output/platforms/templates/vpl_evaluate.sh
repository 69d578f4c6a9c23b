#!/usr/bin/env bash
# Grades now, while the execution files are here, and leaves a vpl_execution that prints the result.
# Allow it a minute, 1 GiB, files of 64 MB and 200 processes in the activity's resource limits.
set -eu

# For hidden tests, put a large random number here, and not in assignment.yaml.
# The Run button lets a student's Makefile read that file. VPL sends this one only for Evaluate.
seed=''
if [[ -f vpl_environment.sh ]]; then
  set -a
  # shellcheck source=/dev/null
  source ./vpl_environment.sh
  set +a
fi

# The student's files and the instructor's share this folder.
# Pedra leaves out the assignment file and the files that it names.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/submission"
find . -mindepth 1 -maxdepth 1 ! -name 'vpl_*' ! -name common_script.sh ! -name pedra.sh \
  ! -name 'pedra-*.tar.gz' ! -name '.*' -exec cp -R {} "$work/submission" \;

echo 'Comment :=>> Pedra could not start, so there is no grade.' >"$work/result"
# The jail shows all of the machine's cores, but has memory for only a few runs at once.
PEDRA_HOME=$work sh pedra.sh check "$work/submission" --jobs 2 \
  --assignment "$work/submission/assignment.yaml" ${seed:+--seed "$seed"} --vpl "$work/result" >/dev/null || true

printf '#!/bin/sh\necho %s | base64 -d\n' "$(base64 -w 0 "$work/result")" >vpl_execution
chmod +x vpl_execution
