packages:
  - packages/*
  - apps/*
autoInstallPeers: false
ignoredBuiltDependencies:
  - "@photostructure/sqlite"
  - esbuild
  - zeromq
