import { valueText } from "@ogive/data-frame/internal";
import type { SchemaTree } from "hyparquet";
import { decodeVariantColumn } from "hyparquet/src/variant.js";
import { ensure } from "../binary/damage.ts";
import type { MaxLevels } from "./pages.ts";

/** The entries of one leaf of a nested column. `path` runs from the column down to the leaf. */
export interface LeafEntries {
  path: readonly SchemaTree[];
  repetitions: ArrayLike<number>;
  definitions: ArrayLike<number>;
  values: readonly unknown[];
}

const isRepeated = ({ element }: SchemaTree): boolean => element.repetition_type === "REPEATED";

const kindOf = ({ element }: SchemaTree) => element.logical_type?.type ?? element.converted_type;

function repeatedChildOf({ children }: SchemaTree): SchemaTree | undefined {
  return children.length === 1 && isRepeated(children[0]!) ? children[0] : undefined;
}

/** Whether the repeated group of a list only holds its item, and is not itself the item as in older files. */
function wrapsItem(list: SchemaTree, { children, element }: SchemaTree): boolean {
  return (
    children.length === 1 &&
    !isRepeated(children[0]!) &&
    !["array", `${list.element.name}_tuple`].includes(element.name)
  );
}

/** How many levels of lists a field has, and what is inside them all. */
export function listsIn(node: SchemaTree, repeats: boolean = isRepeated(node)): { depth: number; item: SchemaTree } {
  const inner = kindOf(node) === "LIST" ? repeatedChildOf(node) : undefined;
  if (!repeats && !inner) return { depth: 0, item: node };
  const { depth, item } = repeats
    ? listsIn(node, false)
    : listsIn(wrapsItem(node, inner!) ? inner!.children[0]! : inner!, false);
  return { depth: depth + 1, item };
}

export function levelsOf(path: readonly SchemaTree[]): MaxLevels {
  return {
    repetition: path.filter(isRepeated).length,
    definition: path.filter(({ element }) => element.repetition_type !== "REQUIRED").length,
  };
}

/** The value of each row: lists as arrays, and structs and maps as objects. */
export function assembleRows(leaves: readonly LeafEntries[], nrow: number): unknown[] {
  const rows: unknown[] = [];
  for (const leaf of leaves) ensure(placeEntries(leaf, rows) === nrow, "a nested column has the wrong number of rows");
  return rows.map((row) => shapeField(leaves[0]!.path[0]!, row));
}

/**
 * Puts a leaf's values where their levels say (Melnik and others 2010, "Dremel", section 4.1), and gives the number of
 * rows. A group is an array with a place for each field, and a repeated field is an array of its values.
 */
function placeEntries({ path, repetitions, definitions, values }: LeafEntries, rows: unknown[]): number {
  const steps = path.map((node, depth) => ({
    ...levelsOf(path.slice(0, depth + 1)),
    repeats: isRepeated(node),
    nextField: node.children.indexOf(path[depth + 1]!),
  }));
  // The position within each repeated field, after that of the row.
  const positions = new Int32Array(levelsOf(path).repetition + 1).fill(-1);
  ensure(!repetitions[0], "a nested column begins in the middle of a row");
  for (let entry = 0; entry < values.length; entry++) {
    positions[repetitions[entry]!]!++;
    positions.fill(0, repetitions[entry]! + 1);
    let holder = rows;
    let place = positions[0]!;
    for (const { repetition, definition, repeats, nextField } of steps) {
      if (repeats) holder[place] ??= [];
      if (definitions[entry]! < definition) {
        holder[place] ??= null;
        break;
      }
      if (repeats) [holder, place] = [holder[place] as unknown[], positions[repetition]!];
      if (nextField < 0) holder[place] = values[entry];
      else [holder, place] = [(holder[place] ??= []) as unknown[], nextField];
    }
  }
  return positions[0]! + 1;
}

function shapeField(node: SchemaTree, placed: unknown): unknown {
  return isRepeated(node)
    ? Array.from(placed as unknown[], (item) => shapeValue(node, item))
    : shapeValue(node, placed);
}

/** One value of a field, by the rules for nested types and their older forms in "LogicalTypes". */
function shapeValue(node: SchemaTree, placed: unknown): unknown {
  const { children } = node;
  if (placed == null || children.length === 0) return placed ?? null;
  const fields = placed as unknown[];
  const kind = kindOf(node);
  const inner = repeatedChildOf(node);
  if (inner && kind === "LIST") {
    return wrapsItem(node, inner)
      ? (fields[0] as unknown[][]).map(([item]) => shapeField(inner.children[0]!, item))
      : shapeField(inner, fields[0]);
  }
  if (inner?.children[0] && (kind === "MAP" || kind === "MAP_KEY_VALUE")) {
    const [key, value] = inner.children;
    const pairs = (fields[0] as unknown[][]).map((pair) => [
      valueText(shapeField(key, pair[0])),
      value ? shapeField(value, pair[1]) : null,
    ]);
    return Object.fromEntries(pairs);
  }
  const struct = Object.fromEntries(children.map((child, i) => [child.element.name, shapeField(child, fields[i])]));
  return kind === "VARIANT" ? decodeVariantColumn(struct) : struct;
}
