/** A name in a piece of code, without its package, and how many brackets it lies in. */
export interface Mention {
  name: string;
  depth: number;
  isCall: boolean;
}

/** The dotted names in a piece of R, Python or TypeScript, outside its strings. */
export function mentionsIn(code: string): Mention[] {
  const mentions: Mention[] = [];
  let depth = 0;
  for (const [token, name, call] of code.matchAll(/"[^"\n]*"|(?:[\w.]+::)?(\.?[A-Za-z][\w.]*)(?=(\()?)|[()[\]]/g)) {
    if (name) mentions.push({ name: name.replace(/\.+$/, ""), depth, isCall: !!call });
    else if (token.length === 1) depth += "([".includes(token) ? 1 : -1;
  }
  return mentions;
}

export const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);
