// Makes `npm install ogive@git+…` work. npm runs this in its clone and then packs dist/, so the built packages are
// installed there, behind entry points that hand over to them.
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { BUILD_PACKAGES, root, shell, withPnpm } from "./pnpm.js";

const NOT_SOURCES = ["node_modules", "dist", ".git", ".turbo"];

/**
 * Builds and packs in a copy of the sources: npm also runs this in a contributor's checkout, which must stay as it is.
 * @returns {string} The folder of tarballs, which lasts as long as this process.
 */
function packCopy() {
  const copy = mkdtempSync(join(tmpdir(), "ogive-build-"));
  process.on("exit", () => rmSync(copy, { recursive: true, force: true }));
  cpSync(root, copy, { recursive: true, filter: (path) => path === root || !NOT_SOURCES.includes(basename(path)) });
  withPnpm(`${BUILD_PACKAGES} && pnpm --filter ogive... pack --pack-destination tarballs`, { cwd: copy, output: 2 });
  return join(copy, "tarballs");
}

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  // Flags of the outer npm, such as --global, must not reach the installs below.
  for (const flag of ["global", "prefix", "local_prefix", "location", "dry_run"])
    process.env[`npm_config_${flag}`] = "";
  const packed = packCopy();
  const dist = join(root, "dist");
  rmSync(dist, { recursive: true, force: true });
  cpSync(packed, dist, { recursive: true });
  const tarballs = readdirSync(dist).map((name) => `./${name}`);
  writeFileSync(join(dist, "package.json"), '{ "type": "module" }\n');
  shell(`npm install --no-save --no-audit --no-fund --ignore-scripts ${tarballs.join(" ")}`, { cwd: dist, output: 2 });
  for (const tarball of tarballs) rmSync(join(dist, tarball));
  for (const name of ["index.js", "index.d.ts"]) writeFileSync(join(dist, name), 'export * from "ogive";\n');
  writeFileSync(join(dist, "bin.js"), '#!/usr/bin/env node\nimport "./node_modules/ogive/bin.js";\n', { mode: 0o755 });
}
