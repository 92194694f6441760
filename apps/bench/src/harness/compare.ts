import type { Digest, Report } from "./types.ts";

function agree(ours: Digest, theirs: Digest, tolerance: number): boolean {
  const close = (a: Digest[number], b: Digest[number]): boolean =>
    typeof a === "number" && typeof b === "number"
      ? Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b))
      : a === b;
  return ours.length > 0 && ours.length === theirs.length && ours.every((part, i) => close(part, theirs[i]!));
}

/** A line for each answer that differs from the first contender's. */
export function disagreements(reports: Map<string, Report>, tolerance: number): string[] {
  const [[ourName, ours], ...peers] = [...reports] as [[string, Report], ...[string, Report][]];
  return peers.flatMap(([name, { tasks }]) =>
    Object.entries(tasks)
      .filter(([task, { digest }]) => task in ours.tasks && !agree(ours.tasks[task]!.digest, digest, tolerance))
      .map(
        ([task, { digest }]) =>
          `${task}: ${ourName} gives ${ours.tasks[task]!.digest.join(", ")}; ${name} gives ${digest.join(", ")}`,
      ),
  );
}
