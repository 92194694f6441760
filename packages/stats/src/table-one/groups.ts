import type { DataFrame } from "@ogive/data-frame";
import { partitionRows, tableOf, valueText, type Vector, vectorNamed } from "@ogive/data-frame/internal";
import { formatCount } from "@ogive/display/internal";
import { checkBoolean, checkChoice, checkString, didYouMean, quoted, sumOf } from "@ogive/numeric/internal";
import { readWeights } from "../input/weights.ts";
import { titleOf } from "../print/title.ts";
import { freeName } from "../summary/kind.ts";
import { type Levels, readLevels, yesOrNo } from "./levels.ts";
import type { TableOneOptions } from "./options.ts";

const MOST_GROUPS = 100;
const MOST_REPEATS = 2e7;

/** A column of the table. Only those whose role is `"group"` are compared. */
export interface Group {
  readonly label: string;
  readonly role: "overall" | "group" | "missing";
  /** Positions in the frame. Under frequency weights they repeat. */
  readonly rows: Int32Array;
}

export interface Grouping {
  /** The title of the column that the groups come from. */
  readonly by: string | undefined;
  readonly groups: readonly Group[];
  /** Whether the first group was chosen as the one to compare the others with. */
  readonly hasReference: boolean;
  /** Probability weights, by the position in the frame. */
  readonly weights: Float64Array | undefined;
  /** Every row that is used. */
  readonly rows: Int32Array;
  /** How many rows were left out for each reason. */
  readonly leftOut: { readonly noGroup: number; readonly noWeight: number; readonly zeroWeight: number };
}

/** Settles which rows are used, and which columns of the table each is in. */
export function groupingOf(frame: DataFrame, options: TableOneOptions): Grouping {
  const { by, reference } = options;
  const weightType = checkChoice(options.weightType ?? "probability", ["probability", "frequency"], "weightType");
  const weights = readWeights(frame, options, frame.nrow);
  const repeats = weightType === "frequency" && weights ? checkRepeats(weights) : undefined;
  const keepsMissing = checkBoolean(options.missingGroup ?? false, "missingGroup");
  const hasOverall = checkBoolean(options.overall ?? true, "overall");
  if (by === undefined && reference !== undefined) throw new TypeError("reference names a group, so it needs by.");
  const vector = by === undefined ? undefined : vectorNamed(tableOf(frame), checkString(by, "by"));
  const levels = vector && readLevels(vector);

  const leftOut = { noGroup: 0, noWeight: 0, zeroWeight: 0 };
  const kept: number[] = [];
  for (let row = 0; row < frame.nrow; row++) {
    const times = repeats?.[row] ?? 1;
    if (Number.isNaN(weights?.[row])) leftOut.noWeight++;
    else if (weights?.[row] === 0) leftOut.zeroWeight += repeats ? 0 : 1;
    else if (levels && levels.ids[row]! < 0 && !keepsMissing) leftOut.noGroup += times;
    else for (let i = 0; i < times; i++) kept.push(row);
  }
  const rows = Int32Array.from(kept);
  if (rows.length === 0) {
    const reason = frame.nrow === 0 ? "the frame has none" : "each lacks a group or a positive weight";
    throw new RangeError(`tableOne needs at least one row, but ${reason}.`);
  }

  let groups = levels ? splitRows(rows, levels, by!) : [];
  if (reference !== undefined) groups = withReferenceFirst(groups, reference, vector!);
  const labels = groups.map(({ label }) => label);
  const overall = { label: freeName("Overall", labels, " (all)"), role: "overall", rows } as const;
  return {
    by: vector && titleOf(by!, vector),
    groups: hasOverall || !levels ? [overall, ...groups] : groups,
    hasReference: reference !== undefined,
    weights: repeats ? undefined : weights,
    rows,
    leftOut,
  };
}

function checkRepeats(weights: Float64Array): Float64Array {
  const known = weights.filter((weight) => !Number.isNaN(weight));
  const fraction = known.find((weight) => !Number.isInteger(weight));
  if (fraction !== undefined)
    throw new RangeError(`Frequency weights must be whole, but one is ${fraction}. Leave out weightType.`);
  if (sumOf(known) > MOST_REPEATS) {
    throw new RangeError(
      `Frequency weights may add up to ${formatCount(MOST_REPEATS)}, not ${formatCount(sumOf(known))}. ` +
        "Leave out weightType, which gives the same means and percentages.",
    );
  }
  return weights;
}

/** The groups that occur, and last the rows that have none. */
function splitRows(rows: Int32Array, { ids, labels }: Levels, by: string): Group[] {
  const count = labels.length;
  const parts = partitionRows({ ids: rows.map((row) => (ids[row]! < 0 ? count : ids[row]!)), count: count + 1 });
  const groups = [...labels, freeName("Missing", labels, " (no value)")].flatMap((label, id): Group[] => {
    const members = parts.rows.subarray(parts.offsets[id], parts.offsets[id + 1]).map((at) => rows[at]!);
    return members.length > 0 ? [{ label, role: id < count ? "group" : "missing", rows: members }] : [];
  });
  if (groups.length <= MOST_GROUPS) return groups;
  throw new RangeError(
    `${quoted(by)} has ${formatCount(groups.length)} groups, and a table may have ${MOST_GROUPS}. Make fewer with cut or lump.`,
  );
}

/** The reference may be given as its value or as its value label. */
function withReferenceFirst(groups: Group[], reference: unknown, { type, valueLabels }: Vector): Group[] {
  const wanted =
    type === "boolean" && typeof reference === "boolean"
      ? yesOrNo(reference)
      : (valueLabels?.get(reference as string | number) ?? valueText(reference, type));
  const compared = groups.filter(({ role }) => role === "group");
  const first = compared.find(({ label }) => label === wanted);
  if (first) return [first, ...groups.filter((group) => group !== first)];
  const labels = compared.map(({ label }) => label);
  const hint = didYouMean(wanted, labels) || ` The groups are ${labels.map(quoted).join(", ")}.`;
  throw new RangeError(`reference must be a group, but none is ${quoted(wanted)}.${hint}`);
}
