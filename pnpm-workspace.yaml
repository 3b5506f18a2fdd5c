packages:
  - apps/*
  - packages/*
  - tools/*

# Without this, a reinstall with no terminal aborts.
confirmModulesPurge: false
