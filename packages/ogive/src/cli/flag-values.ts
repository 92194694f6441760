import { InvalidArgumentError } from "commander";

/** A whole number that is not negative. */
export function asCount(text: string): number {
  if (/^\d+(e\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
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
export function asPairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const pairs = asList(text).map((item) => {
    const at = item.lastIndexOf("=");
    if (at < 0) throw new InvalidArgumentError("Write it as name=type, such as zip=string.");
    return [item.slice(0, at), item.slice(at + 1)];
  });
  return Object.fromEntries([...Object.entries(earlier), ...pairs]);
}

/** A character, with names for those that are awkward to type in a shell. */
export function asCharacter(text: string): string {
  return text === "tab" || text === "\\t" ? "\t" : text === "space" ? " " : text;
}
