# Format version 1, with every key. Later releases must go on reading this file as it is.
version: 1
include: [src, "tests/**/*.plt"]
exclude: src/vendor
dialect: swi
library-paths:
  - lib
entries: [main/0, "app:parse//1"]
fail-on: warning
sarif: out/hiord.sarif
baseline: hiord-baseline.json
rules:
  undefined-predicate: error
  HIO3002: "off"
overrides:
  - paths: [tests]
    rules:
      undefined-predicate: note
limits:
  call-patterns: 8
  disjuncts: 2
  analysis-steps: 50000
  search-steps: 0
