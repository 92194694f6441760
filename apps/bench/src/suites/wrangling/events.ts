import { cachedLines } from "../../data/cached-file.ts";
import { uniforms } from "../../data/uniforms.ts";

/** Events at 100 shops, about a minute apart and some tied. `t` is in order, and `shuffled` is not. */
export function eventsCsv(rows: number): string {
  const uniform = uniforms(2024);
  const text = (seconds: number) => new Date(Date.UTC(2020, 0, 1) + 1000 * seconds).toISOString().slice(0, 19);
  let seconds = 0;
  return cachedLines(`events-${rows}.csv`, "t,shuffled,shop,v", rows, () => {
    seconds += Math.floor(120 * uniform());
    const shuffled = text(Math.floor(60 * rows * uniform()));
    return [text(seconds), shuffled, Math.floor(100 * uniform()), (100 * uniform()).toFixed(2)].join();
  });
}
