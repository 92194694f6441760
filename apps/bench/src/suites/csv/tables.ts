import { cachedLines, cachePath } from "../../data/cached-file.ts";
import { groupTableCsv } from "../../data/group-table.ts";
import { uniforms } from "../../data/uniforms.ts";

const WORDS =
  `the order arrived late and damaged but support sent a new one within two days great value for money would not
buy again café naïve works as described size runs small colour differs from photo battery lasts all week`.split(/\s/);
const COUNTRIES = ["Brazil", "Canada", "Côte d’Ivoire", "Germany", "India", "Japan", "Kenya", "Norway", "Peru"];

/**
 * The path of a CSV file of reviews, about 125 bytes a row: a distinct id, dates and times, missing values, and quoted
 * free text with commas, quotes, accents and a few line breaks.
 */
function reviewTableCsv(rows: number): string {
  const uniform = uniforms(2024);
  const below = (limit: number): number => Math.floor(uniform() * limit);
  const maybe = (text: string): string => (uniform() < 0.1 ? "" : text);
  const instant = (): string => new Date(Date.UTC(2015, 0, 1) + 1000 * below(3e8)).toISOString();
  const word = (): string => {
    const [plain, chance] = [WORDS[below(WORDS.length)]!, uniform()];
    return chance < 0.1 ? `${plain},` : chance < 0.11 ? `""${plain}""` : chance < 0.113 ? `${plain}\n` : plain;
  };
  return cachedLines(`reviews-${rows}.csv`, "id,day,posted,country,stars,price,verified,review", rows, (row) =>
    [
      `r${below(36 ** 4).toString(36)}-${row.toString(36)}`,
      maybe(instant().slice(0, 10)),
      `${instant().slice(0, 19)}Z`,
      maybe(COUNTRIES[below(COUNTRIES.length)]!),
      maybe(String(1 + below(5))),
      maybe((500 * uniform()).toFixed(2)),
      String(uniform() < 0.7),
      maybe(`"${Array.from({ length: 4 + below(14) }, word).join(" ")}"`),
    ].join(),
  );
}

/** A table, and the columns whose sums and last values show that it was read or written right. */
export interface Table {
  name: string;
  path: string;
  numbers: string[];
  texts: string[];
  times: string[];
}

export function tables(rows: number): Table[] {
  return [
    { name: "keys", path: groupTableCsv(rows), numbers: ["id6", "v1", "v3"], texts: ["id1", "id3"], times: [] },
    {
      name: "reviews",
      path: reviewTableCsv(rows),
      numbers: ["stars", "price"],
      texts: ["id", "review"],
      times: ["posted"],
    },
  ];
}

export function outputPath(contender: string): string {
  return cachePath(`written-by-${contender}.csv`);
}
