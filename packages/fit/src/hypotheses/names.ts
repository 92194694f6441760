/** What cannot follow a whole name. A parenthesis shows that `exp` is the function, and not years of experience. */
const CONTINUATION = /[\p{L}\p{M}\p{N}._:(]/u;

/** The positions of the longest name that the text starts with, bare or in backticks, and how much of it that is. */
export function findName(text: string, names: readonly string[]): { matches: number[]; length: number } | undefined {
  const lengths = names.map((name) => {
    const ticked = [name, name.replaceAll("`", "")].map((each) => `\`${each}\``).find((each) => text.startsWith(each));
    const length = Math.max(ticked?.length ?? 0, spelledLength(text, name));
    return CONTINUATION.test(text[length] ?? "") ? 0 : length;
  });
  const length = Math.max(0, ...lengths);
  if (length === 0) return undefined;
  const matches = [...names.keys()].filter((j) => lengths[j] === length);
  const exact = matches.filter((j) => names[j] === text.slice(0, length));
  return { matches: exact.length > 0 ? exact : matches, length };
}

/** How much of the text spells the name, or 0. Inside parentheses spaces do not count, so `I(2*x)` is `I(2 * x)`. */
function spelledLength(text: string, name: string): number {
  let [at, depth] = [0, 0];
  for (const character of name) {
    if (depth > 0) while (text[at] === " ") at++;
    if (depth > 0 && character === " ") continue;
    if (!text.startsWith(character, at)) return 0;
    at += character.length;
    depth += Number(character === "(") - Number(character === ")");
  }
  return at;
}
