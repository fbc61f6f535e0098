#!/usr/bin/env bash
# Runs targets of the build in build/: ./build.sh Test, ./build.sh Lint Pack, ./build.sh --help
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"

if ! command -v dotnet >/dev/null; then
  echo "The build needs the .NET 10 SDK, and 'dotnet' is not on PATH." >&2
  exit 2
fi

export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 NUKE_TELEMETRY_OPTOUT=1
# The SDK's tools end too soon to earn back the profiling of their own code, which is a third of their time.
export DOTNET_TieredPGO=0
dotnet msbuild build/Build.csproj -restore -verbosity:quiet -terminalLogger:off
exec dotnet build/bin/Debug/Build.dll "$@"
