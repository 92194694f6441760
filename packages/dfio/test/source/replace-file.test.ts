import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { expect, test } from "vitest";
import { writeFile } from "../../src/writing/write-file.ts";
import { scratchFolder } from "../any-format/samples.ts";

const scratch = scratchFolder();
const NEW = new TextEncoder().encode("new");
const isRoot = process.getuid?.() === 0;
const BUILT = JSON.stringify(new URL("../../dist/internal.js", import.meta.url).href);

function inChild(code: string) {
  const program = `const { writeFile } = await import(${BUILT}); ${code}`;
  return spawn(process.execPath, ["--input-type=module", "-e", program], { stdio: ["ignore", "pipe", "inherit"] });
}

test("a link to a file that is not there yet stays a link", async () => {
  symlinkSync("second", scratch("first"));
  symlinkSync("target.csv", scratch("second"));
  await writeFile(scratch("first"), NEW, {});
  expect([lstatSync(scratch("first")).isSymbolicLink(), readFileSync(scratch("target.csv"), "utf8")]).toEqual([
    true,
    "new",
  ]);
});

test.runIf(isRoot)("a file keeps its owner when root replaces it", async () => {
  writeFileSync(scratch("owned.csv"), "old", { mode: 0o640 });
  chownSync(scratch("owned.csv"), 1234, 2345);
  await writeFile(scratch("owned.csv"), NEW, {});
  expect(statSync(scratch("owned.csv"))).toMatchObject({ uid: 1234, gid: 2345, mode: 0o100640, size: 3 });
});

test("Ctrl+C leaves the old file, and no other", async () => {
  mkdirSync(scratch("stopped"));
  writeFileSync(scratch("stopped/a.csv"), "old");
  const child = inChild(`
    async function* slowly() { yield Uint8Array.of(1); console.log("begun"); await new Promise((go) => setTimeout(go, 60000)); }
    await writeFile(${JSON.stringify(scratch("stopped/a.csv"))}, slowly(), {});`);
  await once(child.stdout, "data");
  expect(readdirSync(scratch("stopped"))).toHaveLength(2);
  child.kill("SIGINT");
  expect((await once(child, "exit"))[1]).toBe("SIGINT");
  expect([readdirSync(scratch("stopped")), readFileSync(scratch("stopped/a.csv"), "utf8")]).toEqual([["a.csv"], "old"]);
});

test.runIf(isRoot)("a file keeps its owner when a colleague replaces it", async () => {
  const path = scratch("shared.csv");
  writeFileSync(path, "old and longer");
  chownSync(path, 1234, 2345);
  for (const place of [scratch(""), path]) chmodSync(place, 0o777);
  const child = inChild(`
    await writeFile(${JSON.stringify(scratch("loads-the-code"))}, Uint8Array.of(1), {});
    process.setuid(4321);
    await writeFile(${JSON.stringify(path)}, new TextEncoder().encode("new"), {});`);
  expect((await once(child, "exit"))[0]).toBe(0);
  expect([statSync(path).uid, readFileSync(path, "utf8")]).toEqual([1234, "new"]);
});
