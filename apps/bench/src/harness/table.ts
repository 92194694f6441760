import type { Report } from "./types.ts";

const rounded = (value: number): string =>
  value >= 100 ? Math.round(value).toLocaleString("en-US") : value.toPrecision(3);

export function markdown(rows: string[][]): string {
  const widths = rows[0]!.map((_, j) => Math.max(3, ...rows.map((row) => row[j]!.length)));
  const line = (row: string[]): string =>
    `| ${row.map((cell, j) => (j === 0 ? cell.padEnd(widths[j]!) : cell.padStart(widths[j]!))).join(" | ")} |`;
  const rule = widths.map((width, j) => (j === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  return [rows[0]!, rule, ...rows.slice(1)].map(line).join("\n");
}

/** Median milliseconds, each peer's with its ratio to the first contender's: above 1, the first is faster. */
export function resultTable(reports: Map<string, Report>): string {
  const [ours, ...peers] = [...reports.values()] as [Report, ...Report[]];
  const names = Object.keys(ours.tasks);
  const withRatio = (theirs: number | undefined, base: number): string =>
    theirs === undefined ? "" : `${rounded(theirs)} (${(theirs / base).toFixed(2)}x)`;
  const rows = names.map((name) => {
    const { ms } = ours.tasks[name]!;
    return [name, rounded(ms), ...peers.map((peer) => withRatio(peer.tasks[name]?.ms, ms))];
  });
  const geometricMean = (peer: Report): string => {
    const logs = names
      .filter((name) => name in peer.tasks)
      .map((name) => Math.log(peer.tasks[name]!.ms / ours.tasks[name]!.ms));
    return logs.length === 0 ? "" : `${Math.exp(logs.reduce((a, b) => a + b) / logs.length).toFixed(2)}x`;
  };
  if (names.length > 1 && peers.length > 0) rows.push(["Geometric mean", "", ...peers.map(geometricMean)]);
  const megabytes = ({ peakBytes }: Report): string => (peakBytes === undefined ? "" : rounded(peakBytes / 1e6));
  rows.push(["Peak memory, MB", ...[ours, ...peers].map(megabytes)]);
  return markdown([["Median ms", ...reports.keys()], ...rows]);
}
