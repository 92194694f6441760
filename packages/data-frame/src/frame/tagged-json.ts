import { showValue } from "@ogive/numeric/internal";
import { isPlainObject } from "../column/equal.ts";
import { isMissingValue, valueText } from "../column/value-text.ts";
import { parseIsoTime } from "../time/iso.ts";
import { dateOfTime } from "../time/microseconds.ts";

// The values of `object` columns in stored format version 1. What JSON has no word for is an object whose only key is a
// tag, such as {"$date": "2024-05-01T00:00:00.000Z"}. A new tag needs a new version.

/** Readers allow 200 levels of JSON, and a stored frame takes four of its own. */
const MAX_DEPTH = 196;

const NUMBER_ARRAYS = [
  Float64Array,
  Float32Array,
  Int32Array,
  Int16Array,
  Int8Array,
  Uint32Array,
  Uint16Array,
  Uint8ClampedArray,
];
const BIGINT_ARRAYS = [BigInt64Array, BigUint64Array];

/** The value that a tag's content stands for, or undefined if it is malformed. */
type Reviver = (content: unknown, depth: number) => unknown;

const ofText =
  (pattern: RegExp, revive: (text: string) => unknown): Reviver =>
  (content) =>
    typeof content === "string" && pattern.test(content) ? revive(content) : undefined;

const ofList =
  (revive: (items: unknown[]) => unknown): Reviver =>
  (content, depth) =>
    Array.isArray(content) ? revive(fromTaggedJson(content, depth) as unknown[]) : undefined;

function typedArrayReviver(Kind: { from(items: never[]): ArrayLike<unknown> }, itemType: string): Reviver {
  return ofList((items) => {
    const array = items.every((item) => typeof item === itemType) ? Kind.from(items as never[]) : undefined;
    const isRounded = array instanceof Float32Array;
    return array && items.every((item, i) => isRounded || Object.is(item, array[i])) ? array : undefined;
  });
}

let revivers: Map<string, Reviver> | undefined;

function reviverOf(object: Record<string, unknown>): [tag: string, revive: Reviver] | undefined {
  const [tag, other] = Object.keys(object);
  if (!tag?.startsWith("$") || other !== undefined) return undefined;
  revivers ??= new Map<string, Reviver>([
    ["$number", ofText(/^(?:NaN|-?Infinity|-0|-?\d(?:\.\d+)?e\+\d+)$/, Number)],
    ["$bigint", ofText(/^-?\d+$/, BigInt)],
    ["$date", (content) => (content === null ? new Date(NaN) : dateOf(content))],
    ["$bytes", bytesOf],
    ["$set", ofList((items) => new Set(items))],
    ["$map", ofList((items) => (items.every(isPair) ? new Map(items) : undefined))],
    ["$object", (content, depth) => (isPlainObject(content) ? mapped(content, fromTaggedJson, depth) : undefined)],
    ...NUMBER_ARRAYS.map((Kind) => [`$${Kind.name}`, typedArrayReviver(Kind, "number")] as const),
    ...BIGINT_ARRAYS.map((Kind) => [`$${Kind.name}`, typedArrayReviver(Kind, "bigint")] as const),
  ]);
  const revive = revivers.get(tag);
  return revive && [tag, revive];
}

function isPair(item: unknown): item is [unknown, unknown] {
  return Array.isArray(item) && item.length === 2;
}

function dateOf(content: unknown): Date | undefined {
  const time = typeof content === "string" ? parseIsoTime(content) : NaN;
  return Number.isNaN(time) ? undefined : dateOfTime(time);
}

function bytesOf(content: unknown): Uint8Array | undefined {
  try {
    return typeof content === "string" ? Uint8Array.from(atob(content), (byte) => byte.charCodeAt(0)) : undefined;
  } catch {
    return undefined;
  }
}

function base64Of(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return btoa(text);
}

function mapped(object: object, convert: (value: unknown, depth: number) => unknown, depth: number): object {
  const inner = deeper(depth);
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value, inner)]));
}

function deeper(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new RangeError(`A value holds itself, or is nested more than ${MAX_DEPTH} levels deep.`);
}

/** Undefined for a number that JSON's digits give back. From 2^53 to 1e21 they would pass for a big integer's. */
function oddNumberText(value: number): string | undefined {
  if (Object.is(value, -0)) return "-0";
  if (!Number.isFinite(value)) return String(value);
  return Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) < 1e21 ? value.toExponential() : undefined;
}

/** A value as what `JSON.stringify` writes without loss. Throws for one that could not come back, such as a function. */
export function toTaggedJson(value: unknown, depth = 0): unknown {
  if (value == null || typeof value === "string" || typeof value === "boolean") return value ?? null;
  if (typeof value === "number" && oddNumberText(value) === undefined) return value;
  const inner = deeper(depth);
  if (typeof value === "number") return { $number: oddNumberText(value) };
  if (typeof value === "bigint") return { $bigint: String(value) };
  if (Array.isArray(value)) return Array.from(value, (item) => toTaggedJson(item, inner));
  if (value instanceof Date) return { $date: isMissingValue(value) ? null : valueText(value) };
  if (value instanceof Uint8Array) return { $bytes: base64Of(value) };
  if (value instanceof Set) return { $set: toTaggedJson([...value], inner) };
  if (value instanceof Map) return { $map: toTaggedJson([...value], inner) };
  if (isPlainObject(value)) {
    return reviverOf(value) ? { $object: mapped(value, toTaggedJson, inner) } : mapped(value, toTaggedJson, depth);
  }
  const Kind = [...NUMBER_ARRAYS, ...BIGINT_ARRAYS].find((candidate) => value instanceof candidate);
  if (Kind) return { [`$${Kind.name}`]: toTaggedJson([...(value as Iterable<unknown>)], inner) };
  throw new TypeError(
    `Cannot store ${showValue(value)}, which would not come back as it is. Turn it into plain objects, arrays or text.`,
  );
}

/** The value that `toTaggedJson` was given. Whatever is not JSON's own passes as it is. */
export function fromTaggedJson(json: unknown, depth = 0): unknown {
  if (Array.isArray(json)) {
    const inner = deeper(depth);
    return json.map((item) => fromTaggedJson(item, inner));
  }
  if (!isPlainObject(json)) return json;
  const [tag, revive] = reviverOf(json) ?? [];
  if (!revive) return mapped(json, fromTaggedJson, depth);
  const value = revive(json[tag!], deeper(depth));
  if (value === undefined)
    throw new TypeError(`The content of a "${tag}" is malformed: it is ${showValue(json[tag!])}.`);
  return value;
}

export function taggedJsonText(value: unknown): string {
  return JSON.stringify(toTaggedJson(value));
}

/** The value of a JSON text, with its tags revived and its integers past 2^53 exact. Throws if it is malformed. */
export function parseTaggedJson(text: string): unknown {
  const json: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return fromTaggedJson(json);
  let inString = false;
  const exact = text.replace(/\\.|"|-?\d[\d.e+-]*/gi, (token) => {
    if (token === '"') inString = !inString;
    const isBig = !inString && /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
    return isBig ? `{"$bigint":"${token}"}` : token;
  });
  return fromTaggedJson(JSON.parse(exact));
}
