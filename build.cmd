@echo off
rem Runs targets of the build in build\: build Test, build Lint Pack, build --help
setlocal
cd /d "%~dp0"

where dotnet >nul 2>nul
if errorlevel 1 (
  echo The build needs the .NET 10 SDK, and 'dotnet' is not on PATH. 1>&2
  exit /b 2
)

set DOTNET_CLI_TELEMETRY_OPTOUT=1
set DOTNET_NOLOGO=1
set NUKE_TELEMETRY_OPTOUT=1
set DOTNET_TieredPGO=0
dotnet msbuild build\Build.csproj -restore -verbosity:quiet -terminalLogger:off
if errorlevel 1 exit /b %errorlevel%
dotnet build\bin\Debug\Build.dll %*
exit /b %errorlevel%
