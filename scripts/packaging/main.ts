// Checks the built packages as users get them, outside the checkout: main.ts [PATTERN_OF_CHECK_NAMES]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packages, root } from "../workspace.ts";
import { checkGettingStarted, checkTemplate, freshClone } from "./as-typed.ts";
import { checkBundleSizes } from "./bundle-sizes.ts";
import { run } from "./commands.ts";
import { checkAlone } from "./lone-installs.ts";
import { checkServedSite } from "./served-site.ts";
import { checkCheckoutIsKept, checkTarballs } from "./whole-installs.ts";

const scratch = mkdtempSync(join(tmpdir(), "ogive-packaging-"));
// The checks that build from git or a clone share one build.
process.env.TURBO_CACHE_DIR = join(scratch, "turbo");
const wanted = new RegExp(process.argv[2] ?? "");

async function check(name: string, action: () => unknown): Promise<void> {
  if (!wanted.test(name)) return;
  try {
    await action();
    console.log(`ok ${name}`);
  } catch (error) {
    console.log(`FAILED ${name}\n${(error as Error).message}`);
    process.exitCode = 1;
  }
}

try {
  run(root, "pnpm", "--filter", "./packages/*", "pack", "--pack-destination", scratch);
  const published = packages();
  const tarballs = new Map(
    published.map(({ name, version }) => [
      name,
      join(scratch, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`),
    ]),
  );
  for (const one of published) {
    await check(`${one.name} passes publint`, () => run(root, "publint", "--strict", tarballs.get(one.name)!));
    await check(`${one.name} has the right types`, () =>
      run(root, "attw", "--profile", "esm-only", tarballs.get(one.name)!),
    );
    await check(`${one.name} works alone`, () => checkAlone(scratch, one, tarballs));
  }
  await check("the tarballs install, and their bundles have not grown", () =>
    checkBundleSizes(checkTarballs(scratch, [...tarballs.values()])),
  );
  const clone = freshClone(scratch);
  await check("a fresh clone follows Getting started", () => checkGettingStarted(clone));
  await check("a fresh clone runs the project template", () => checkTemplate(clone));
  await check("a fresh clone serves the site", () => checkServedSite(clone));
  await check("npm leaves a checkout's node_modules alone", () => checkCheckoutIsKept(scratch));
} finally {
  rmSync(scratch, { recursive: true });
}
