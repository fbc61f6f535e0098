version: 2
aliases:
  core: core
