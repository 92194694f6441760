import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { bestRound } from "./harness/best-round.ts";
import { disagreements } from "./harness/compare.ts";
import { launch, launchSingly, type Launch } from "./harness/launch.ts";
import { resultTable } from "./harness/table.ts";
import type { Report, Suite } from "./harness/types.ts";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: "boolean" },
    size: { type: "string" },
    tasks: { type: "string", default: "" },
    peers: { type: "string", default: "" },
    rounds: { type: "string", default: "1" },
    singly: { type: "boolean" },
    source: { type: "boolean" },
    profile: { type: "string" },
  },
});

function runContenders(suite: Suite, how: Launch): Map<string, Report> {
  const reports = new Map<string, Report>();
  let taskNames = suite.singly?.filter((name) => new RegExp(how.tasks).test(name));
  for (const [place, entry] of suite.contenders.entries()) {
    if (place > 0 && (!new RegExp(flags.peers, "i").test(entry.name) || how.size > (entry.largestSize ?? Infinity)))
      continue;
    const nodeFlags =
      place === 0 && flags.profile !== undefined ? ["--cpu-prof", `--cpu-prof-dir=${flags.profile}`] : [];
    const own = { ...how, nodeFlags };
    if (flags.singly) taskNames ??= Object.keys(launch(entry, how)?.tasks ?? {});
    const report = taskNames ? launchSingly(entry, own, taskNames) : launch(entry, own);
    if (report === undefined) console.log(`${entry.name} is not installed.\n`);
    else if (place === 0 || Object.keys(report.tasks).length > 0) reports.set(entry.name, report);
  }
  return reports;
}

/** The contenders take turns, so that a slow spell of the machine does not fall on one of them alone. */
function runRounds(suite: Suite, how: Launch): Map<string, Report> {
  const rounds = Array.from({ length: Number(flags.rounds) }, () => runContenders(suite, how));
  return new Map([...rounds[0]!.keys()].map((name) => [name, bestRound(rounds.map((round) => round.get(name)!))]));
}

if (!/^[1-9]\d*$/.test(flags.rounds)) {
  console.error(`--rounds must be a whole number from 1, not "${flags.rounds}".`);
  process.exit(1);
}

const suitesFolder = join(import.meta.dirname, "suites");
const available = readdirSync(suitesFolder).filter((name) => existsSync(join(suitesFolder, name, "suite.ts")));
const unknown = positionals.find((name) => !available.includes(name));
if (unknown !== undefined) {
  console.error(`No suite "${unknown}". There are: ${available.join(", ")}.`);
  process.exit(1);
}

console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}. A ratio above 1 means that Ogive is faster.\n`,
);
for (const name of positionals.length > 0 ? positionals : available) {
  const folder = join(suitesFolder, name);
  const { default: suite } = (await import(pathToFileURL(join(folder, "suite.ts")).href)) as { default: Suite };
  for (const size of flags.size ? [Number(flags.size)] : suite.sizes.slice(0, flags.quick ? 1 : undefined)) {
    console.log(`### ${suite.title}, size ${size.toLocaleString("en-US")}\n`);
    await suite.prepare?.(size);
    const reports = runRounds(suite, {
      folder,
      size,
      tasks: flags.tasks,
      source: flags.source ?? false,
    });
    console.log(`${resultTable(reports)}\n`);
    for (const line of disagreements(reports, suite.tolerance ?? 1e-9)) {
      console.log(`THE ANSWERS DIFFER. ${line}\n`);
      process.exitCode = 1;
    }
  }
}
