import type { EventOptions } from "../../input/events.ts";
import { findGroup } from "../../input/find-group.ts";
import type { TableAxis } from "../../tables/two-way.ts";
import type { ReferenceOptions } from "../test-options.ts";

/** How to read a 2 x 2 table so that its odds ratio is that of an event in one group, over that in the reference. */
export interface OddsLayout {
  /** Whether the ratio is the inverse of the table's own. */
  isInverted: boolean;
  /** The rows of the compared group and of the reference. */
  rows: [number, number];
  eventColumn: number;
  labels: [string, string];
  direction: string;
}

/** Without options this is the table's own ratio, as in R: that of the second outcome in the second group. */
export function oddsLayout(
  axes: readonly TableAxis[] | undefined,
  { reference, event }: ReferenceOptions & EventOptions,
): OddsLayout {
  if (!axes) {
    if (reference !== undefined || event !== undefined)
      throw new TypeError(
        "reference and event name the levels of a crosstab or a frame. A matrix has none: reorder it.",
      );
    const direction = "odds of the first column in the first row over the second";
    return { isInverted: false, rows: [0, 1], eventColumn: 0, labels: ["1", "2"], direction };
  }
  const [groups, outcomes] = axes as [TableAxis, TableAxis];
  const base = reference === undefined ? 0 : findGroup(groups.labels, reference, "reference", groups.column);
  const eventColumn = event === undefined ? 1 : findGroup(outcomes.labels, event, "event", outcomes.column);
  const labels: [string, string] = [groups.labels[1 - base]!, groups.labels[base]!];
  return {
    isInverted: base === eventColumn,
    rows: [1 - base, base],
    eventColumn,
    labels,
    direction: `odds of ${outcomes.name} = ${outcomes.labels[eventColumn]} in ${labels.join(" over ")}`,
  };
}
