import { formatNumber, jsonNumber } from "@ogive/numeric/internal";

const LONGEST_LIST = 10;

function valueToText(value: unknown): string {
  if (typeof value === "number") return Number.isFinite(value) ? formatNumber(value) : String(value);
  if (!Array.isArray(value)) return (value as { call: string }).call;
  const rest = value.length > LONGEST_LIST ? [`… ${value.length - LONGEST_LIST} more`] : [];
  return `[${[...value.slice(0, LONGEST_LIST).map(valueToText), ...rest].join(", ")}]`;
}

/** Parameters as the arguments of a call. Distributions and their weights are passed by position, the rest by name. */
export function paramsToText(params: object): string {
  const { base, components, weights, ...named } = params as Record<string, unknown>;
  const pairs = Object.entries(named).map(([name, value]) => `${name}: ${valueToText(value)}`);
  const positional = [base, components, weights].filter((value) => value !== undefined).map(valueToText);
  return [...positional, ...(pairs.length > 0 ? [`{ ${pairs.join(", ")} }`] : [])].join(", ");
}

function valueToJson(value: unknown): unknown {
  if (typeof value === "number") return jsonNumber(value);
  return Array.isArray(value) ? value.map(valueToJson) : (value as { toJSON(): unknown }).toJSON();
}

export function paramsToJson(params: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, valueToJson(value)]));
}
