packages:
  - packages/*
  - apps/*
  - e2e

engineStrict: true
