import { codePoints, type CodeStorage, compareText, takeInt32, type Vector } from "@ogive/data-frame/internal";

export const LEADERS = 12;

export interface TextProfile {
  n: number;
  unique: number;
  /** In code points; NaN for no values. */
  minLength: number;
  maxLength: number;
  /** The most frequent values. Equally frequent ones are in the order of the levels, or else of code points. */
  leaders: [value: string, count: number][];
}

function countCodes(codes: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < codes.length; i++) if (codes[i]! >= 0) counts[codes[i]!]!++;
}

/** A function that profiles some rows of a text column, or all. The calls share their tables. */
export function textProfiler(vector: Vector): (rows?: Int32Array) => TextProfile {
  const { values, dictionary } = vector.storage as CodeStorage;
  const counts = new Int32Array(dictionary.size);
  const lengths = new Int32Array(dictionary.size);
  return (rows) => {
    const codes = rows ? takeInt32(values, rows) : values;
    countCodes(codes, counts);
    const profile = { n: 0, unique: 0, minLength: NaN, maxLength: NaN };
    const leaders: { code: number; text: string; count: number }[] = [];
    const visit = (code: number): void => {
      const count = counts[code];
      if (!count) return;
      counts[code] = 0;
      const text = count >= (leaders[LEADERS - 1]?.count ?? 0) ? dictionary.get(code) : undefined;
      const length = (lengths[code] ||= codePoints(text ?? dictionary.get(code)).length);
      profile.n += count;
      profile.unique++;
      if (!(length >= profile.minLength)) profile.minLength = length;
      if (!(length <= profile.maxLength)) profile.maxLength = length;
      if (text === undefined) return;
      let place = leaders.length;
      for (; place > 0; place--) {
        const ahead = leaders[place - 1]!;
        if (
          (ahead.count - count || (vector.type === "categorical" ? code - ahead.code : compareText(text, ahead.text))) >
          0
        )
          break;
      }
      if (place === LEADERS) return;
      leaders.splice(place, 0, { code, text, count });
      if (leaders.length > LEADERS) leaders.pop();
    };
    if (codes.length < counts.length) codes.forEach(visit);
    else for (let code = 0; code < counts.length; code++) visit(code);
    return { ...profile, leaders: leaders.map(({ text, count }) => [text, count]) };
  };
}
