import { spawnSync } from "node:child_process";
import { join, relative } from "node:path";
import type { Entry, Report } from "./types.ts";

/** How the contenders of one suite are run. */
export interface Launch {
  folder: string;
  size: number;
  /** Only tasks whose names match this pattern run. */
  tasks: string;
  /** Extra flags for Node contenders. */
  nodeFlags?: string[];
  /** Whether Node contenders, and Ogive, run from their TypeScript and not from their builds. */
  source: boolean;
}

const SOURCES = join(import.meta.dirname, "..");

function builtFile(source: string): string {
  return join(SOURCES, "../dist", relative(SOURCES, source)).replace(/\.ts$/, ".js");
}

/** The exit status by which a contender says that something it needs is not installed. */
export const NOT_INSTALLED = 127;

/** Runs a contender in a process of its own. Undefined if it is not installed. */
export function launch(entry: Entry, { folder, size, tasks, nodeFlags = [], source }: Launch): Report | undefined {
  const measure = join(import.meta.dirname, "measure.ts");
  const [program, ...words] =
    "module" in entry
      ? [
          process.execPath,
          ...(source ? ["--import=tsx", "--conditions=ogive-source"] : []),
          "--expose-gc",
          ...nodeFlags,
          ...(entry.nodeFlags ?? []),
          ...[measure, join(folder, entry.module)].map((file) => (source ? file : builtFile(file))),
        ]
      : entry.command;
  const { status, stdout, error } = spawnSync(program!, [...words, String(size), tasks], {
    cwd: folder,
    env: { ...process.env, ...("env" in entry ? entry.env : {}) },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status === NOT_INSTALLED || (error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") return undefined;
  if (status !== 0) throw new Error(`${entry.name} failed at size ${size}.`, { cause: error });
  return JSON.parse(stdout.trimEnd().split("\n").at(-1)!) as Report;
}

/** Runs each named task in a fresh process, so that none is warmed or spoiled by another. */
export function launchSingly(entry: Entry, how: Launch, names: string[]): Report {
  const exactly = (name: string): string => `^${name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}$`;
  const reports = names.map((name) => launch(entry, { ...how, tasks: exactly(name) }));
  return {
    tasks: Object.assign({}, ...reports.map((report) => report?.tasks)),
    peakBytes: Math.max(...reports.map((report) => report?.peakBytes ?? NaN)) || undefined,
  };
}
