import { ensure } from "../binary/damage.ts";
import type { RValue } from "./values.ts";

/** The vector that one of R's alternative representations stands for, from its class and its saved state. */
export function altrepValue(info: RValue, state: RValue): RValue {
  const [symbol, home] = info.kind === "pairlist" ? info.items : [];
  ensure(symbol?.kind === "symbol" && home?.kind === "symbol", "a vector's representation has no name");
  const { name } = symbol;
  if (home.name === "base" && (name === "compact_intseq" || name === "compact_realseq")) {
    const [length = -1, first = NaN, step = 0] =
      state.kind === "double" || state.kind === "integer" ? state.values : [];
    const of = name === "compact_intseq" ? "integer" : "double";
    const fits = (end: number) => (of === "integer" ? Math.abs(end) < 2 ** 31 : Number.isFinite(end));
    const isWhole = Number.isSafeInteger(length) && length >= 0 && Number.isInteger(first) && Math.abs(step) === 1;
    ensure(isWhole && fits(first) && fits(first + (length - 1) * step), "a sequence is malformed");
    return { kind: "sequence", of, length, first, step };
  }
  const [inner, setting] = "items" in state ? state.items : [];
  if (home.name === "base" && name.startsWith("wrap_")) {
    ensure(inner, "a wrapper is empty");
    return { ...inner };
  }
  if (home.name === "base" && name === "deferred_string") {
    const isNumbers = inner?.kind === "integer" || inner?.kind === "double" || inner?.kind === "sequence";
    ensure(isNumbers && setting?.kind === "integer", "a deferred string is malformed");
    return { kind: "deferred", numbers: inner, scipen: setting.values[0] ?? 0 };
  }
  return { kind: "other", what: `a vector that only the R package ${home.name} can read` };
}
