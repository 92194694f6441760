packages:
  - packages/*
  - apps/*
autoInstallPeers: false
ignoredBuiltDependencies:
  - "@photostructure/sqlite"
  - esbuild
patchedDependencies:
  zstddec@0.3.4: patches/zstddec@0.3.4.patch
