#!/usr/bin/env bash
# Shows that the differential test can fail: breaks one transfer function at a time, in a copy of HEAD, and expects an unsound result.
# usage: break-and-catch.sh [PROGRAMS | --find]      --find only shows where each text to break stands.
# Exits with 1 if a break goes unnoticed, and with 2 if a break cannot be made.
set -euo pipefail
programs=${1:-400}
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
git -C "$(dirname "${BASH_SOURCE[0]}")/../.." archive HEAD | tar -x -C "$copy"
cd "$copy"
missed=0

# holders TEXT: the engine's files that hold the text, which may span lines.
holders() {
  local file
  while read -r file; do
    if [[ $(<"$file") == *"$1"* ]]; then echo "$file"; fi
  done < <(grep -rlF --include='*.cs' --exclude-dir=obj -- "${1%%$'\n'*}" src/Hiord.Engine)
}

# try NAME SOUND BROKEN
try() {
  local file original unsound
  file=$(holders "$2")
  [[ -f $file ]] || { echo "$1: the text to break must stand in one file, and stands in: ${file:-none}" >&2; exit 2; }
  if [[ $programs == --find ]]; then
    echo "$1: $file"
    return
  fi
  original=$(<"$file")
  printf '%s\n' "${original/"$2"/"$3"}" >"$file"
  dotnet build tests/Hiord.Differential --configuration Release --output built --verbosity quiet >build.log || { cat build.log; exit 2; }
  unsound=$(built/Hiord.Differential --programs "$programs" --out saved |
    awk '/^(WrongChecked|AnswerNotAdmitted):/ { n += $2 } END { print n + 0 }' || true)
  echo "$1: $unsound unsound results"
  ((unsound > 0)) || missed=1
  printf '%s\n' "$original" >"$file"
}

try "binding ignores sharing" \
  'all[other].Type = Lattice.Close(type);' '_ = type;'
try "subtraction adds" \
  '=> Add(x, Negate(y)),' '=> Add(x, y),'
try "findall/3 is never empty" \
  'state.UnifyWith(result, lattice.ListOf(item))' 'state.UnifyWith(result, store.Of(store.ListCell, [item, lattice.ListOf(item)]))'
try "a guard that is not understood never fails" \
  $'undecided.Add(trial);\n        failures.Add(trial);' 'undecided.Add(trial);'
try "assert stores nothing" \
  'solver.Grow(store, [fact]);' '_ = fact;'
exit $missed
