packages:
  - packages/*
  - packages/react/react-18
  - apps/*
  - e2e

engineStrict: true

# Public packages name each other by version range, because npm pack cannot rewrite `workspace:`.
linkWorkspacePackages: true

# It ships its binaries, and its script only looks for them.
ignoredBuiltDependencies:
  - '@photostructure/sqlite'
