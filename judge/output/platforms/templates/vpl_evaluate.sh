#!/usr/bin/env bash
# Grades now, while the execution files are here, and leaves a vpl_execution that prints the result.
# Allow it a minute, 1 GiB, files of 64 MB and 200 processes in the activity's resource limits.
set -eu

# The hidden tests are made from this number.
seed=@SEED@

# VPL would run a student's file of one of these names.
rm -rf vpl_execution vpl_wexecution vpl_webexecution

# This file holds the names of the student's files, so it is read and never run.
setting() {
  sed -n "s/^export $1=['\"]*\([-0-9A-Za-z_.]*\).*/\1/p" vpl_environment.sh 2>/dev/null | tail -n 1
}
VPL_GRADEMIN=$(setting VPL_GRADEMIN)
VPL_GRADEMAX=$(setting VPL_GRADEMAX)
export VPL_GRADEMIN VPL_GRADEMAX
language=en
[[ $(setting VPL_LANG) != pt* ]] || language=pt-BR

# The student's files and the instructor's share this folder.
# Pedra leaves out the assignment file and the files that it names.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/submission"
find . -mindepth 1 -maxdepth 1 ! -name 'vpl_*' ! -name common_script.sh ! -name pedra.sh \
  ! -name assignment.yaml ! -name 'pedra-*.tar.gz' ! -name '.*' -exec cp -R {} "$work/submission" \;

cp assignment.yaml "$work/submission"

echo 'Comment :=>> Pedra could not start, so there is no grade.' >"$work/result"
# The jail shows all of the machine's cores, but has memory for only a few runs at once.
# Its home is the student's folder, where curl and git would look for their settings.
# Other students in the jail can see a command line, but not the environment.
HOME=$work PEDRA_HOME=$work PEDRA_SEED=$seed sh pedra.sh check "$work/submission" --jobs 2 \
  --lang "$language" --assignment "$work/submission/assignment.yaml" --vpl "$work/result" >/dev/null || true

printf '#!/bin/sh\necho %s | base64 -d\n' "$(base64 -w 0 "$work/result")" >vpl_execution
chmod +x vpl_execution
