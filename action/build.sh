#!/usr/bin/env bash
# Builds the program from the action's own checkout into $HIORD_PROGRAM, and writes nothing into that checkout.
# Not as native code: each miss of the cache would cost a minute of processor time more, to save a job a fraction of a second.
set -euo pipefail
cd "$GITHUB_ACTION_PATH"

DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_TieredPGO=0 dotnet publish src/Hiord.Cli --configuration Release \
  --no-self-contained -p:PublishReadyToRun=true "-p:RepositoryUrl=$HIORD_HOME" \
  --artifacts-path "$HIORD_PROGRAM-build" --output "$HIORD_PROGRAM" --disable-build-servers --verbosity quiet
