import { looksLikeFormula } from "@ogive/display/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Job } from "../job.ts";
import { BACKSLASH, CR, LF, type Dialect } from "../scan/dialect.ts";
import { hasContent, type TextRecordReader, type TextRecords } from "../scan/text-rows.ts";
import { detectDelimiter, MARKS } from "./delimiter.ts";

/** Room for the longest preambles of comments that data portals write. */
export const RECORDS_SAMPLED = 1000;

export interface DetectedDialect extends TextRecords {
  dialect: Dialect;
}

function troubles({ records, fault }: TextRecords): number {
  return records.filter(({ stray }) => stray).length + (fault ? RECORDS_SAMPLED : 0);
}

/** Whether each quote opens a field, closes one, or lies escaped within one. */
function explainsQuotes(detected: DetectedDialect): boolean {
  const { quote } = detected.dialect;
  return (
    troubles(detected) === 0 &&
    detected.records.every(({ texts, quoted }) => texts.every((text, i) => quoted[i] || !text.includes(quote)))
  );
}

/** Whether apostrophes do the work of quotes: they enclose fields, in the first row and in most others. */
function usesApostrophes({ records }: TextRecords, single: TextRecords): boolean {
  const rows = single.records.filter(hasContent);
  const enclosed = rows.filter(({ quoted }) => quoted.includes(true));
  return (
    troubles(single) === 0 && enclosed.length > rows.length / 2 && !records.some(({ quoted }) => quoted.includes(true))
  );
}

/** 1 for each byte that occurs. */
function bytesIn(sample: Uint8Array): Uint8Array {
  const present = new Uint8Array(256);
  for (let i = 0; i < sample.length; i++) present[sample[i]!] = 1;
  return present;
}

/** Works out the delimiter and the quoting from the first bytes, which start on `line`, and gives their records. */
export function detectDialect(
  sample: Uint8Array,
  reader: TextRecordReader,
  line: number,
  declared: string | undefined,
  job: Job,
): DetectedDialect {
  const { options } = job;
  const present = bytesIn(sample);
  const base = {
    quote: options.quote === undefined ? '"' : options.quote || "",
    backslash: false,
    comment: options.comment ?? "",
    innerBreak: present[LF] ? LF : CR,
  };
  const occurs = (mark: string): boolean => present[mark.charCodeAt(0)] === 1;
  const attempt = (dialect: Dialect): DetectedDialect => ({ dialect, ...reader.read(dialect, line, RECORDS_SAMPLED) });
  const attempts = new Map<string, DetectedDialect>();

  /** The records under a delimiter, with the quoting that suits it best. */
  const under = (delimiter: string): DetectedDialect => {
    let best = attempts.get(delimiter);
    if (best) return best;
    best = attempt({ ...base, delimiter });
    if (base.quote === '"' && troubles(best) > 0 && present[BACKSLASH]) {
      const escaped = attempt({ ...best.dialect, backslash: true });
      if (troubles(escaped) < troubles(best)) best = escaped;
    }
    if (
      options.quote === undefined &&
      delimiter !== "'" &&
      best.records.some(({ texts }) => texts.some((text) => text[0] === "'" && !looksLikeFormula(text)))
    ) {
      const single = attempt({ ...best.dialect, quote: "'" });
      if (usesApostrophes(best, single)) best = single;
    }
    attempts.set(delimiter, best);
    return best;
  };

  const given = options.delimiter ?? declared;
  if (given !== undefined) return under(given);
  // A delimiter that explains every quote rules out those that don't.
  const marks = MARKS.filter((mark) => mark !== base.quote && occurs(mark));
  const explained =
    base.quote !== "" && occurs(base.quote) && [...marks, ","].some((mark) => explainsQuotes(under(mark)));
  const { delimiter, rejected } = detectDelimiter(
    (mark) => under(mark).records,
    (mark) => (marks.includes(mark) || (mark === " " && occurs(mark))) && (!explained || explainsQuotes(under(mark))),
  );
  if (rejected) {
    job.warn("delimiter", `Each line was read as one value. Pass delimiter: ${quoted(rejected)} to split the lines.`);
  }
  return under(delimiter);
}
