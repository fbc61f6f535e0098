# Copy this file to .github/workflows/, and replace OWNER with the account that holds your copy of Hiord.
name: Verify Prolog

on:
  push:
    branches: [main]
  pull_request:

permissions:
  actions: read
  contents: read
  security-events: write

jobs:
  hiord:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/hiord@main
