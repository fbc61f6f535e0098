#!/usr/bin/env bash
# Runs 'hiord check'. A failed gate does not fail this step, so that the upload comes first: gate.sh fails the action.
# macOS runners have bash 3.2.
set -euo pipefail

# Prints a file whose text comes from the user, with the runner's commands switched off until a word that nobody can guess.
print_as_text() {
  local token
  token=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \r\n')
  echo "::stop-commands::$token"
  cat "$1"
  printf '\n::%s::\n' "$token"
}

option() {
  if [ -n "$2" ]; then
    arguments+=("$1" "$2")
  fi
}

case "$INPUT_UPLOAD" in
  [Tt]rue | TRUE | [Ff]alse | FALSE) ;;
  *)
    echo "::error title=Hiord::The input 'upload' must be true or false."
    exit 2
    ;;
esac

run=$(mktemp -d "$RUNNER_TEMP/hiord-run-XXXXXX")
arguments=(check --format github --source-root "$GITHUB_WORKSPACE" --cache-dir "$HIORD_RESULTS")
arguments+=(--sarif "$run/hiord.sarif" --summary "$GITHUB_STEP_SUMMARY" --outputs "$GITHUB_OUTPUT")
option --config "$INPUT_CONFIG"
option --dialect "$INPUT_DIALECT"
option --fail-on "$INPUT_FAIL_ON"
option --baseline "$INPUT_BASELINE"

arguments+=(--)
while read -r path; do
  path=${path%$'\r'}
  if [ -n "$path" ]; then
    arguments+=("$path")
  fi
done <<<"$INPUT_PATHS"

results() {
  cat "$HIORD_RESULTS"/* 2>/dev/null | cksum || true
}
results_before=$(results)

# The program escapes what it quotes in an annotation. Its error stream is plain text.
status=0
dotnet exec --roll-forward Major "$HIORD_PROGRAM/hiord.dll" "${arguments[@]}" 2>"$run/errors" || status=$?
if [ -s "$run/errors" ]; then
  print_as_text "$run/errors"
fi

if [ -f "$run/hiord.sarif" ]; then
  echo "sarif-file=$run/hiord.sarif" >>"$GITHUB_OUTPUT"
fi
if [ "$(results)" != "$results_before" ]; then
  echo "results-changed=true" >>"$GITHUB_OUTPUT"
fi
echo "exit-code=$status" >>"$GITHUB_OUTPUT"
