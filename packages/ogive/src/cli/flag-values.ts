import { InvalidArgumentError } from "commander";

/** A whole number that is not negative. */
export function asCount(text: string): number {
  if (/^\d+(e\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

/** A whole number if it is written as one, and otherwise a name. */
export function asNameOrCount(text: string): string | number {
  return /^(?:0|[1-9]\d{0,8})$/.test(text) ? Number(text) : text;
}

/** A finite number. */
export function asNumber(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number.");
}

/** Items between commas, added to those of an earlier use of the flag. `\,` is a comma within an item. */
export function asList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/(?<!\\),/).map((item) => item.replaceAll("\\,", ","))];
}

/** `name=value` items between commas. */
export function asPairs(text: string, earlier?: Record<string, string>): Record<string, string> {
  return pairsIn(text, "name=type, such as zip=string", earlier);
}

/** `old=new` items between commas. */
export function asRenamings(text: string, earlier?: Record<string, string>): Record<string, string> {
  return pairsIn(text, "old=new, such as long=longitude", earlier);
}

function pairsIn(text: string, form: string, earlier: Record<string, string> = {}): Record<string, string> {
  const pairs = asList(text).map((item) => {
    const at = item.lastIndexOf("=");
    if (at < 0) throw new InvalidArgumentError(`Write it as ${form}.`);
    return [item.slice(0, at), item.slice(at + 1)];
  });
  return Object.fromEntries([...Object.entries(earlier), ...pairs]);
}

/** Numbers between commas. */
export function asWidths(text: string): number[] {
  return asList(text).map((item) => (item === "Infinity" ? Infinity : asNumber(item)));
}

/** `start:end` items between commas. With no end, an item takes the rest. */
export function asSpans(text: string): [number, number][] {
  return asList(text).map((item) => {
    const [, start, end] = /^(\d+):(\d*)$/.exec(item) ?? [];
    if (start === undefined) throw new InvalidArgumentError("Write it as start:end, such as 0:3,3:8.");
    return [Number(start), end ? Number(end) : Infinity];
  });
}

/** A character, with names for those that are awkward to type in a shell. */
export function asCharacter(text: string): string {
  return text === "tab" || text === "\\t" ? "\t" : text === "space" ? " " : text;
}
