packages:
  - packages/*
  - examples
  - examples/migrating
  - examples/recipes
  - scripts

# Lets `npm start` and `npm test` work on a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  # Vitest and tsup need a newer Node than the library does.
  node: true
  esbuild: false
  # BullMQ works without this addon.
  msgpackr-extract: false
