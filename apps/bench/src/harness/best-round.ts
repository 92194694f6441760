import type { Report } from "./types.ts";

/** Each task's quickest round, since a busy machine only ever adds time, and the greatest memory of any round. */
export function bestRound(rounds: Report[]): Report {
  const names = Object.keys(rounds[0]!.tasks);
  const quickest = (name: string) => rounds.map(({ tasks }) => tasks[name]!).sort((a, b) => a.ms - b.ms)[0]!;
  return {
    tasks: Object.fromEntries(names.map((name) => [name, quickest(name)])),
    peakBytes: Math.max(...rounds.map(({ peakBytes }) => peakBytes ?? NaN)) || undefined,
  };
}
