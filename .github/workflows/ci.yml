name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: ./build.sh Lint Test

  # A differential test that notices no broken transfer function would show nothing by passing.
  break-and-catch:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json
      - run: ./build.sh Setup
      - run: tests/Hiord.Differential/break-and-catch.sh

  examples:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    permissions:
      actions: read
      contents: read
      security-events: write
    steps:
      - uses: actions/checkout@v7
      # examples/faulty is left out: its fault is there to be shown.
      - uses: ./
        with:
          paths: |
            examples/pipeline
            examples/inventory
            examples/msbuild
          fail-on: warning
          upload: ${{ matrix.os == 'ubuntu-latest' }}
