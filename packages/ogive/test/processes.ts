import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { spawn } from "@lydell/node-pty";
import { onTestFinished, vi } from "vitest";

export const BIN = join(import.meta.dirname, "../bin.js");

/** A folder with the given files, which serves as both the home and the working folder of the built command. */
export function sandbox(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "ogive-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const env = { PATH: process.env.PATH, TZ: process.env.TZ, HOME: folder, USERPROFILE: folder, TMPDIR: folder };
  return {
    path: (name) => join(folder, name),
    run: (words, input = "") =>
      spawnSync(process.execPath, [BIN, ...words], { cwd: folder, env, input, encoding: "utf8" }),
    terminal: (words = [], moreEnv = {}) => terminal(words, { cwd: folder, env: { ...env, ...moreEnv } }),
  };
}

/** The command on a real pseudo-terminal. */
function terminal(words, options) {
  const child = spawn(process.execPath, [BIN, ...words], { ...options, name: "xterm-256color", cols: 100, rows: 40 });
  let raw = "";
  let seen = 0;
  child.onData((text) => (raw += text));
  const exited = new Promise((resolve) => child.onExit(({ exitCode }) => resolve(exitCode)));
  onTestFinished(() => child.kill());

  /** Waits for new output that matches, and gives it up to the end of the match. */
  const until = (pattern) =>
    vi.waitFor(
      () => {
        const fresh = stripVTControlCharacters(raw).replaceAll("\r", "").slice(seen);
        const match = pattern.exec(fresh);
        if (!match) throw new Error(`Waiting for ${pattern}, but saw:\n${fresh}`);
        seen += match.index + match[0].length;
        return fresh.slice(0, match.index + match[0].length);
      },
      { timeout: 60_000, interval: 10 },
    );

  return {
    until,
    exited,
    raw: () => raw,
    press: (keys) => child.write(keys),
    /** Types a line, and gives what is printed before the next prompt. */
    async enter(line) {
      child.write(`${line}\r`);
      await until(/\n/);
      return (await until(/(ogive>| {3}\.\.\.) $/)).replace(/(ogive>| {3}\.\.\.) $/, "").trim();
    },
  };
}
