import { makeTable, type NamedVector, type Table } from "@ogive/data-frame/internal";
import { checkString, listOfNames, quoted } from "@ogive/numeric/internal";
import { reportingDamage, unpackingBudget, type Spend } from "../binary/damage.ts";
import type { Doubt } from "../binary/numbers.ts";
import { labelledColumn } from "../labelled/labelled-column.ts";
import { checkLabelledOptions } from "../labelled/options.ts";
import { ParseError, placed, type Place } from "../parse-error.ts";
import { oneOfTables } from "../reading/one-of-tables.ts";
import { planColumns } from "../reading/plan-columns.ts";
import { DEFAULT_LIMITS } from "../reading/read-options.ts";
import type { ByteSource } from "../source/byte-source.ts";
import { columnsOf } from "./columns.ts";
import type { RdsReadOptions } from "./options.ts";
import { namesOf, textAttribute } from "./plain-vector.ts";
import { unserialize } from "./unserialize.ts";
import { classesOf, describe, isFrame, type RList, type RValue } from "./values.ts";
import { variableOf } from "./variables.ts";

const ADVICE = "Convert it with as.data.frame in R.";

export async function decodeRds(input: ByteSource, options: RdsReadOptions): Promise<Table> {
  const { object, timeZone, limit = Infinity, maxColumns = DEFAULT_LIMITS.maxColumns } = options;
  checkLabelledOptions(options);
  if (object !== undefined) checkString(object, "object");
  const place = { source: input.name };
  const guarded = <T>(decode: () => T) => reportingDamage("R", place, decode);
  const { value, isWorkspace, heldShare } = await unserialize(input, options, place);
  const spend = unpackingBudget(options, place);
  // The objects stay on the heap beside the values that are made of them.
  spend(0.75 * heldShare * (options.maxDecompressedBytes ?? DEFAULT_LIMITS.maxDecompressedBytes));
  // A fitted model is a list too, and its frame is not what the file is.
  const isOneObject = !isWorkspace && object === undefined && classesOf(value).length > 0;
  const objects = isOneObject ? undefined : guarded(() => namedObjects(value, isWorkspace, spend));
  const frame = objects ? frameAmong(objects, object, place) : onlyFrame(value, object, place);
  const found = guarded(() => columnsOf(frame, { spend, maxColumns, place, timeZone, depth: 0, variableOf }));
  const names = found.columns.map(({ name }) => name);
  const columns: NamedVector[] = [];
  for (const column of planColumns(names, options, place)) {
    const decode = (doubt: Doubt) => guarded(() => found.columns[column.index]!.decode(doubt));
    // R's times are instants already.
    columns.push(await labelledColumn(decode, column, { ...options, timeZone: undefined }, place));
  }
  return makeTable(columns, { nrow: Math.min(found.nrow, limit), title: textAttribute(frame, "label") });
}

/** The objects of a workspace, or of a list with names. */
function namedObjects(value: RValue, isWorkspace: boolean, spend: Spend): Map<string, RValue> | undefined {
  const isList = value.kind === "list" && !isFrame(value);
  const names = isWorkspace && value.kind === "pairlist" ? value.tags : isList ? namesOf(value, spend) : [];
  if (!isWorkspace && names.length === 0) return undefined;
  const items = "items" in value ? value.items : [];
  return new Map(names.flatMap((name, i) => (name ? [[name, items[i]!] as const] : [])));
}

function onlyFrame(value: RValue, object: string | undefined, place: Place): RList {
  if (!isFrame(value)) throw new ParseError(`It holds ${describe(value)}, not a data frame. ${ADVICE}`, place);
  if (object === undefined) return value;
  throw new RangeError(placed(place, "It holds one data frame, which has no name. Leave out object."));
}

function frameAmong(objects: Map<string, RValue>, object: string | undefined, place: Place): RList {
  const named = object === undefined ? undefined : objects.get(object);
  if (named && !isFrame(named))
    throw new ParseError(`${quoted(object!)} is ${describe(named)}, not a data frame. ${ADVICE}`, place);
  const frames = [...objects].filter((entry): entry is [string, RList] => isFrame(entry[1]));
  if (frames.length === 0) {
    const [only] = objects.size === 1 ? objects.values() : [];
    const held = objects.size > 0 ? `, only ${listOfNames([...objects.keys()])}` : "";
    throw new ParseError(
      `It holds no data frame${held}${only ? `, which is ${describe(only)}. ${ADVICE}` : "."}`,
      place,
    );
  }
  const names = frames.map(([name]) => name);
  return frames[oneOfTables(names, ["object", object], "data frame", place)]![1];
}
