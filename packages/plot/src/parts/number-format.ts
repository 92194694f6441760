import type { Json } from "../spec/json.ts";

/** The least and the greatest of the numbers that some layers put on a channel. */
function extentOn(channel: string, layers: readonly { rows: readonly Json[]; encoding: Json }[]): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const { rows, encoding } of layers)
    for (const def of [encoding[channel], encoding[`${channel}2`]] as (Json | undefined)[])
      for (const row of def?.field === undefined ? [] : rows) {
        const value = row[def!.field as string];
        if (typeof value === "number") [least, most] = [Math.min(least, value), Math.max(most, value)];
      }
  return [least, most];
}

/** A format for a channel's labels where Vega's own would give `2.000000` for a constant, or a long run of zeros. */
export function numberFormat(
  channel: string,
  layers: readonly { rows: readonly Json[]; encoding: Json }[],
): string | undefined {
  const [least, most] = extentOn(channel, layers);
  if (least > most) return undefined;
  const size = Math.max(-least, most);
  if (least === most) return ",.12~g";
  return size < 1e-6 || size >= 1e12 ? "~g" : undefined;
}
