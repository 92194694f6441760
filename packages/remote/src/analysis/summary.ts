import { count, rowNumber } from "@ogive/data-frame";
import { cast, chooseColumns, describedAs, fromValues, makeTable, vectorNamed } from "@ogive/data-frame/internal";
import { checkOptions } from "@ogive/numeric/internal";
import type { SummaryOptions } from "@ogive/stats";
import { isTextIdentifier, kindOf, LEADERS, type Profile, Summary, type VariableProfiles } from "@ogive/stats/internal";
import type { Fetch } from "../frame/fetch.ts";
import { Partition } from "../query/grouping.ts";
import type { Relation } from "../query/relation.ts";
import { mutate } from "../verbs/expressions.ts";
import { head } from "../verbs/rows.ts";
import { type Findings, numericProfiles } from "./numeric-profiles.ts";
import { type Build, cellsOf, numbersAt, type OneColumn, oneColumn, statistics, tally } from "./one-column.ts";

/** For each group: its counts of present and missing values, and what `build` asks for. */
async function profilesOf(fetch: Fetch, column: OneColumn, build: Build): Promise<Profile[]> {
  const table = await fetch(
    statistics(column, (c) => ({ n: c("x").count(), missing: count().sub(c("x").count()), ...build(c) })),
  );
  return Array.from({ length: table.nrow }, (_, group) => ({
    stats: numbersAt(table, group, column.keys) as Profile["stats"],
  }));
}

async function textProfiles(fetch: Fetch, name: string, column: OneColumn): Promise<Findings> {
  const { keys } = column;
  const unique: Build = (c) => ({ unique: c("x").nUnique() });
  const profiles = await profilesOf(fetch, column, (c) => ({
    ...unique(c),
    minLength: c("x").length().min(),
    maxLength: c("x").length().max(),
  }));
  const leaders = await fetch(mutate(head(tally(column).rows, keys, LEADERS), keys, { place: rowNumber() }), Infinity);
  const [values, counts] = [cellsOf<string | null>(leaders, "x"), cellsOf<number>(leaders, "count")];
  for (const profile of profiles) profile.counts = [];
  let group = -1;
  cellsOf(leaders, "place").forEach((place, row) => {
    if (place === 1) group++;
    if (values[row] !== null) profiles[group]!.counts!.push([values[row]!, counts[row]!]);
  });
  const [{ stats }] = (keys.length > 0 ? await profilesOf(fetch, { ...column, keys: [] }, unique) : profiles) as [
    Profile,
  ];
  return { profiles, identifier: isTextIdentifier(name, stats.n, stats.unique!) };
}

const BOOLEAN: Build = (c) => ({ true: c("x").sum(), false: c("x").not().sum(), proportion: c("x").mean() });
const TEMPORAL: Build = (c) => ({ unique: c("x").nUnique(), start: c("x").min(), end: c("x").max() });

export async function summary<Keys>(fetch: Fetch, relation: Relation, options: SummaryOptions): Promise<Summary<Keys>> {
  checkOptions(options, ["by"], "summary");
  const by = chooseColumns(relation.columns, options.by ?? [], "by");
  // An engine with no windows is refused before anything runs.
  new Partition(relation).over("summary", "count(*)");
  const keyed = oneColumn(relation, by[0] ?? [...relation.columns.keys()][0]!, by);
  const groups = await fetch(statistics(keyed, () => ({ rows: count() })));

  const variables: VariableProfiles[] = [];
  for (const [name, value] of relation.columns) {
    if (by.includes(name)) continue;
    const column = oneColumn(relation, name, by);
    const kind = kindOf(value.type);
    const findings =
      kind === "numeric" || kind === "text"
        ? await (kind === "text" ? textProfiles : numericProfiles)(fetch, name, column)
        : { profiles: await profilesOf(fetch, column, kind === "boolean" ? BOOLEAN : TEMPORAL), identifier: false };
    if (findings.profiles.length !== groups.nrow) throw new Error("The data changed while it was being summarised.");
    variables.push({ name, kind, vector: describedAs(cast(fromValues([]), value.type), value), ...findings });
  }
  const keys = makeTable(
    by.map((name, i) => [name, vectorNamed(groups, keyed.keys[i]!)]),
    { nrow: groups.nrow },
  );
  return new Summary({
    title: null,
    rows: cellsOf<number>(groups, "rows").reduce((a, b) => a + b, 0),
    keys,
    variables,
  });
}
