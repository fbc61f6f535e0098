#!/usr/bin/env bash
# Shows that the differential test can fail: breaks one transfer function at a time, in a copy, and expects an unsound result.
set -euo pipefail
programs=${1:-400}
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
git -C "$(dirname "${BASH_SOURCE[0]}")/../.." archive HEAD | tar -x -C "$copy"
cd "$copy"
missed=0

# try NAME FILE SOUND BROKEN
try() {
  local file=src/Hiord.Engine/$2 original unsound
  original=$(<"$file")
  [[ $original == *"$3"* ]] || { echo "$1: $2 no longer holds the text to break" >&2; exit 2; }
  printf '%s\n' "${original/"$3"/"$4"}" >"$file"
  dotnet build tests/Hiord.Differential --configuration Release --output built --verbosity quiet >build.log || { cat build.log; exit 2; }
  unsound=$(built/Hiord.Differential --programs "$programs" --out saved | awk '/^(WrongChecked|AnswerNotAdmitted):/ { n += $2 } END { print n + 0 }' || true)
  echo "$1: $unsound unsound results"
  ((unsound > 0)) || missed=1
  printf '%s\n' "$original" >"$file"
}

try "binding ignores sharing" Domains/States/State.Sharing.cs \
  'all[other].Type = Lattice.Close(type);' '_ = type;'
try "subtraction adds" Analysis/Transfer/IntegerFunctions.cs \
  '=> Add(x, Negate(y)),' '=> Add(x, y),'
try "findall/3 is never empty" Analysis/Transfer/AllSolutionsTransfer.cs \
  'state.UnifyWith(result, lattice.ListOf(item))' 'state.UnifyWith(result, store.Of(store.ListCell, [item, lattice.ListOf(item)]))'
try "a guard that is not understood never fails" Analysis/Transfer/Guards.cs \
  $'undecided.Add(trial);\n        failures.Add(trial);' 'undecided.Add(trial);'
try "assert stores nothing" Analysis/Transfer/DatabaseTransfer.cs \
  'analyser.Solver.Grow(store, [fact]);' '_ = fact;'
exit $missed
