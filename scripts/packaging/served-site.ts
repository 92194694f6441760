import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { newUserEnvironment, run } from "./commands.ts";

const SERVED = {
  "getting-started.md?import": /Getting started/,
  "api/stats.md?import": /tukeyHsd/,
  "charts/scatter.txt": /plot\.scatter/,
  "search.json": /pivot_longer/,
  "runtime/mount.js": /export/,
};

/** Runs `npm run site` in a clone, asks for one thing that each step of its build makes, and stops it. */
export async function checkServedSite(clone: string): Promise<void> {
  const env = newUserEnvironment();
  const server = spawn("npm", ["run", "site"], { cwd: clone, env, detached: true, stdio: ["ignore", "pipe", 2] });
  const closed = once(server, "close");
  const lines: string[] = [];
  const address = await new Promise<string | undefined>((resolve) => {
    createInterface(server.stdout!).on("line", (line) => {
      lines.push(line);
      const found = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
      if (found) resolve(found[0]);
    });
    void closed.then(() => resolve(undefined));
  });
  assert.ok(address, `npm run site ended without serving:\n${lines.join("\n")}`);
  try {
    for (const [path, content] of Object.entries(SERVED))
      assert.match(await (await fetch(address + path)).text(), content, `${path} is not served.`);
    assert.equal(run(clone, "git", "status", "--porcelain"), "", "Serving the site changed the clone.");
  } finally {
    process.kill(-server.pid!);
    await closed;
  }
}
