import {
  groupRows,
  isCompoundType,
  isNumericType,
  numbersOf,
  type Table,
  take,
  takeInt32,
  valueReader,
  valueText,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { counted } from "@ogive/display/internal";
import { indexRange, quoted } from "@ogive/numeric/internal";

export interface Layout {
  readonly value: string;
  readonly id: string;
  readonly within: readonly string[];
  readonly between: readonly string[];
}

/** Factors crossed with one another. In the numbering of their cells, the first changes fastest. */
export interface Crossing {
  readonly names: readonly string[];
  readonly sizes: readonly number[];
  readonly count: number;
  /** For each row. */
  readonly cells: Int32Array;
  describe(cell: number): string;
}

/** The subjects that have every cell. */
export interface Subjects {
  readonly n: number;
  readonly omitted: number;
  /** A row for each subject, and a column for each cell of `within`. */
  readonly values: Float64Array;
  readonly within: Crossing;
  /** Its rows are the subjects. */
  readonly between: Crossing;
}

const MOST_CELLS = 2000;

export function readSubjects(table: Table, { value, id, within, between }: Layout): Subjects {
  const response = vectorNamed(table, value);
  if (!isNumericType(response.type) && response.type !== "boolean") {
    throw new TypeError(`value must name a column of numbers, but ${quoted(value)} is of type ${response.type}.`);
  }
  const y = numbersOf(response);
  const present = (names: readonly string[], among: Int32Array) => {
    const readers = names.map((name) => valueReader(factorNamed(table, name)));
    return among.filter((row) => readers.every((read) => read(row) !== null));
  };
  const named = present([id], indexRange(0, table.nrow));
  const rows = present([...within, ...between], named).filter((row) => !Number.isNaN(y[row]));
  if (rows.length === 0) throw new RangeError("repeatedMeasuresAnova needs rows with no missing value, but has none.");
  const infinite = rows.find((row) => !Number.isFinite(y[row]));
  if (infinite !== undefined) throw new RangeError(`${quoted(value)} is ${y[infinite]} in row ${infinite}.`);

  const ids = factorNamed(table, id);
  const subjects = groupRows([take(ids, rows)], rows.length);
  const firstRows = takeInt32(rows, subjects.firstRows);
  const who = (row: number) => `${id} ${textAt(ids, row)}`;
  for (const name of between) {
    const vector = factorNamed(table, name);
    const codes = groupRows([take(vector, rows)], rows.length, "any").ids;
    const at = codes.findIndex((code, i) => code !== codes[subjects.firstRows[subjects.ids[i]!]!]);
    if (at < 0) continue;
    const both = `${name} ${textAt(vector, firstRows[subjects.ids[at]!]!)} and ${name} ${textAt(vector, rows[at]!)}`;
    const advice = `Put ${quoted(name)} in within, or if these are two subjects, give each its own id.`;
    throw new RangeError(
      `A factor in between is constant for a subject, but ${who(rows[at]!)} has both ${both}. ${advice}`,
    );
  }

  const measures = crossingOf(table, within, rows);
  const pairs = groupRows(
    [id, ...within].map((name) => take(factorNamed(table, name), rows)),
    rows.length,
    "any",
  );
  const repeat = pairs.ids.findIndex((pair, i) => pairs.firstRows[pair] !== i);
  if (repeat >= 0) {
    const problem = `Rows ${rows[pairs.firstRows[pairs.ids[repeat]!]!]} and ${rows[repeat]} both have ${who(rows[repeat]!)}`;
    const advice = "Average each subject's repeats first, or add the factor that tells them apart to within.";
    throw new RangeError(`${problem}, ${measures.describe(measures.cells[repeat]!)}. ${advice}`);
  }
  const counts = new Int32Array(subjects.count);
  for (const subject of subjects.ids) counts[subject]!++;
  let n = 0;
  const places = counts.map((count) => (count === measures.count ? n++ : -1));
  if (n < 2) {
    const cells = `all ${counted(measures.count, "cell")} of ${within.join(" by ")}`;
    throw new RangeError(`repeatedMeasuresAnova needs at least 2 subjects that have ${cells}, but has ${n}.`);
  }
  const values = new Float64Array(n * measures.count);
  rows.forEach((row, i) => {
    const place = places[subjects.ids[i]!]!;
    if (place >= 0) values[place * measures.count + measures.cells[i]!] = y[row]!;
  });
  const everyone = groupRows([take(ids, named)], named.length, "any").count;
  const kept = firstRows.filter((_, subject) => places[subject]! >= 0);
  return { n, omitted: everyone - n, values, within: measures, between: crossingOf(table, between, kept) };
}

function factorNamed(table: Table, name: string): Vector {
  const vector = vectorNamed(table, name);
  if (isCompoundType(vector.type)) throw new TypeError(`${quoted(name)} holds lists or records, and so is no factor.`);
  return vector;
}

function textAt(vector: Vector, row: number): string {
  return valueText(valueReader(vector)(row), vector.type);
}

function crossingOf(table: Table, names: readonly string[], rows: Int32Array): Crossing {
  const cells = new Int32Array(rows.length);
  let count = 1;
  const factors = names.map((name) => {
    const vector = take(factorNamed(table, name), rows);
    const { ids, firstRows, count: size } = groupRows([vector], rows.length);
    if (size < 2) throw new RangeError(`${quoted(name)} has only one level in the rows that are used. Leave it out.`);
    const stride = count;
    count *= size;
    if (count > MOST_CELLS) {
      const problem = `${names.map(quoted).join(" by ")} has more than ${MOST_CELLS} cells`;
      throw new RangeError(`${problem}. Each distinct value is a level; for a measured predictor, use lmer.`);
    }
    ids.forEach((level, i) => (cells[i]! += stride * level));
    return {
      size,
      describe: (cell: number) => `${name} ${textAt(vector, firstRows[Math.floor(cell / stride) % size]!)}`,
    };
  });
  const describe = (cell: number) => factors.map((factor) => factor.describe(cell)).join(", ");
  return { names, sizes: factors.map(({ size }) => size), count, cells, describe };
}
