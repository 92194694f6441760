import { didYouMean, quoted, showValue } from "@ogive/numeric/internal";
import { isPlain, type Json, listOf } from "../spec/json.ts";

/** The part of JSON Schema (draft 7) that Vega-Lite's uses. */
interface Schema {
  $ref?: string;
  anyOf?: Schema[];
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  required?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema | Schema[];
  definitions?: Record<string, Schema>;
}

interface Fault {
  path: string;
  /** How much of the value matched. Of several alternatives, the one that got furthest is the one that was meant. */
  progress: number;
  problem?: string;
  value?: unknown;
  expected?: unknown[];
  types?: string[];
}

function kindOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

function likeliest(faults: Fault[]): Fault {
  const furthest = Math.max(...faults.map(({ progress }) => progress));
  const [first] = faults.filter(({ progress }) => progress === furthest) as [Fault];
  const peers = faults.filter(({ path }) => path === first.path);
  const all = <T>(pick: (fault: Fault) => T[] | undefined): T[] => [
    ...new Set(peers.flatMap((fault) => pick(fault) ?? [])),
  ];
  return { ...first, expected: all((fault) => fault.expected), types: all((fault) => fault.types) };
}

/** A general validator lists every alternative that failed, hundreds for one typo; this one finds the likely cause. */
class Validator {
  readonly #definitions: Record<string, Schema>;

  constructor(root: Schema) {
    this.#definitions = root.definitions!;
  }

  check(value: unknown, schema: Schema, path: string): Fault | undefined {
    if (schema.$ref) {
      const name = decodeURIComponent(schema.$ref.slice("#/definitions/".length));
      return name === "InlineDataset" ? undefined : this.check(value, this.#definitions[name]!, path);
    }
    if (schema.anyOf) {
      const faults: Fault[] = [];
      for (const choice of schema.anyOf) {
        const fault = this.check(value, choice, path);
        if (!fault) return undefined;
        faults.push(fault);
      }
      return likeliest(faults);
    }
    const types = listOf<string>(schema.type);
    if (types.length > 0 && !types.includes(kindOf(value))) return { path, progress: 0, value, types };
    const expected = schema.enum ?? ("const" in schema ? [schema.const] : undefined);
    if (expected && !expected.includes(value)) return { path, progress: 0.5, value, expected };
    if (Array.isArray(value)) return this.#items(value, schema, path);
    return isPlain(value) ? this.#properties(value, schema, path) : undefined;
  }

  #items(values: unknown[], { items = {} }: Schema, path: string): Fault | undefined {
    for (const [i, value] of values.entries()) {
      const fault = this.check(value, Array.isArray(items) ? (items[i] ?? {}) : items, `${path}[${i}]`);
      if (fault) return { ...fault, progress: fault.progress + 1 };
    }
    return undefined;
  }

  #properties(value: Json, schema: Schema, path: string): Fault | undefined {
    const { properties = {}, required = [], additionalProperties = true } = schema;
    const keys = Object.keys(value);
    const unknown = additionalProperties ? [] : keys.filter((key) => !Object.hasOwn(properties, key));
    const absent = required.filter((key) => !(key in value));
    let progress = 1 + (keys.length - unknown.length) - absent.length / 2;
    if (unknown.length > 0) {
      const hint = didYouMean(unknown[0]!, Object.keys(properties));
      return {
        path,
        progress: progress + (hint ? 0.75 : 0),
        problem: `has no property ${quoted(unknown[0]!)}.${hint}`,
      };
    }
    if (absent.length > 0) return { path, progress, problem: `needs ${absent.map(quoted).join(" and ")}.` };
    // A definition's type says which alternative was meant, so a fault there counts for least.
    for (const key of keys.toSorted((a, b) => Number(b === "type") - Number(a === "type"))) {
      const part = Object.hasOwn(properties, key) ? properties[key]! : additionalProperties;
      const fault = typeof part === "object" && this.check(value[key], part, path ? `${path}.${key}` : key);
      if (fault) return { ...fault, progress: progress + fault.progress };
      progress += 0.01;
    }
    return undefined;
  }
}

function explain({ problem, value, expected = [], types = [] }: Fault): string {
  if (problem) return problem;
  if (expected.length === 0) return `must be of type ${types.join(" or ")}, not ${showValue(value)}.`;
  const hint = typeof value === "string" ? didYouMean(value, expected.map(String)) : "";
  const choices = expected.slice(0, 20).map(showValue).join(", ") + (expected.length > 20 ? ", …" : "");
  return `cannot be ${showValue(value)}.${hint || ` It takes ${choices}.`}`;
}

let schema: Schema | undefined;

/** Throws unless a specification follows Vega-Lite's schema. Vega-Lite itself ignores what it does not know. */
export async function validate(spec: Json): Promise<void> {
  schema ??= JSON.parse((await import("../generated/schema.ts")).SCHEMA) as Schema;
  const fault = new Validator(schema).check(spec, schema, "");
  if (fault) throw new TypeError(`Invalid Vega-Lite specification: ${fault.path || "it"} ${explain(fault)}`);
}
