#!/usr/bin/env bash
# Names the program by its sources and platform, so that the cache follows any branch, tag or local copy of the action.
set -euo pipefail
cd "$GITHUB_ACTION_PATH"

digest=(sha256sum)
command -v sha256sum >/dev/null || digest=(shasum -a 256)

sources=$(
  find src docs/rules.md action/build.sh Directory.* global.json \( -name bin -o -name obj \) -prune -o -type f -print0 |
    LC_ALL=C sort -z | xargs -0 "${digest[@]}" | "${digest[@]}" | cut -c 1-32
)
key="hiord-$RUNNER_OS-$RUNNER_ARCH-$sources"

# 'dotnet --version' fails unless an installed SDK satisfies global.json.
has_sdk=false
if dotnet --version >/dev/null 2>&1; then
  has_sdk=true
fi

# Help links lead to the repository that the action came from. A local copy of the action has none.
home=${HIORD_REPOSITORY:+$HIORD_SERVER/$HIORD_REPOSITORY}

printf '%s\n' "home=$home" "key=$key" "directory=$RUNNER_TEMP/$key" "has-sdk=$has_sdk" >>"$GITHUB_OUTPUT"

# Each use of the action in a repository has a category of its own, and so results of its own.
results="$key-results-$(printf '%s' "$INPUT_CATEGORY" | "${digest[@]}" | cut -c 1-8)"
unique=$(od -An -N8 -tx1 /dev/urandom | tr -d ' \r\n')
printf '%s\n' "results=$RUNNER_TEMP/$results" "results-prefix=$results-" "results-key=$results-$unique" >>"$GITHUB_OUTPUT"
