// Makes `npm install ogive@git+…` work. npm runs this in its clone and then packs dist/, so the built packages are
// installed there, behind entry points that hand over to them.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD_PACKAGES, root, shell, withPnpm } from "./pnpm.js";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  const dist = join(root, "dist");
  // Flags of the outer npm, such as --global, must not reach the installs below.
  for (const flag of ["global", "prefix", "local_prefix", "location", "dry_run"])
    process.env[`npm_config_${flag}`] = "";
  for (const folder of [dist, join(root, "node_modules")]) rmSync(folder, { recursive: true, force: true });
  mkdirSync(dist);
  withPnpm(`${BUILD_PACKAGES} && pnpm --filter ogive... pack --pack-destination dist`, { output: 2 });
  const tarballs = readdirSync(dist).map((name) => `./${name}`);
  writeFileSync(join(dist, "package.json"), '{ "type": "module" }\n');
  shell(`npm install --no-save --no-audit --no-fund --ignore-scripts ${tarballs.join(" ")}`, { cwd: dist, output: 2 });
  for (const tarball of tarballs) rmSync(join(dist, tarball));
  for (const name of ["index.js", "index.d.ts"]) writeFileSync(join(dist, name), 'export * from "ogive";\n');
  writeFileSync(join(dist, "bin.js"), '#!/usr/bin/env node\nimport "./node_modules/ogive/bin.js";\n', { mode: 0o755 });
}
