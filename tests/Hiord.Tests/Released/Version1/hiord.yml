# Format version 1, with every key. This folder is kept as the first release read and wrote it: do not edit it to make a test pass.
version: 1
include: [src, "tests/**/*.plt"]
exclude: src/vendor
dialect: swi
library-paths:
  - lib
entries: [main/0, "app:greeting//0"]
fail-on: warning
sarif: out/hiord.sarif
baseline: hiord-baseline.json
rules:
  undefined-predicate: error
  HIO3003: "off"
overrides:
  - paths: [tests]
    rules:
      undefined-predicate: note
limits:
  call-patterns: 8
  disjuncts: 2
  analysis-steps: 50000
  search-steps: 0
