// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/**
 * Runs a command line with its output on `output`, and ends this process if it fails.
 * @param {string} line
 * @param {{ cwd?: string, output?: 1 | 2 }} [where]
 */
export function shell(line, { cwd = root, output = 1 } = {}) {
  const env = { TURBO_TELEMETRY_DISABLED: "1", npm_config_update_notifier: "false", ...process.env };
  const { status } = spawnSync(line, { cwd, env, shell: true, stdio: ["ignore", output, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a command line with the project's version of pnpm on the path, which npx fetches if need be.
 * @param {string} line
 * @param {{ cwd?: string, output?: 1 | 2 }} [where]
 */
export function withPnpm(line, where) {
  shell(`npx --yes -p ${packageManager} -c "${line}"`, where);
}

export const INSTALL = "pnpm install --frozen-lockfile --config.confirm-modules-purge=false --loglevel=error";

const BUILD = "pnpm turbo build --filter ogive... --output-logs=errors-only";

/** Installs and builds the packages alone, without the benchmark's peers or the site. */
export const BUILD_PACKAGES = `${INSTALL} --filter . --filter ogive... && ${BUILD}`;

/** The same, and installs what the site needs. */
export const PREPARE_SITE = `${INSTALL} --filter . --filter ogive-site... && ${BUILD}`;
