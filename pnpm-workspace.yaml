packages:
  - packages/*
  - packages/react/react-18
  - apps/*
  - e2e

engineStrict: true
