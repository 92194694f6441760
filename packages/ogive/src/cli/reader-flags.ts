import { Option, type Command } from "commander";
import { asCharacter, asCount, asList, asNameOrCount, asPairs, asSpans, asWidths } from "./flag-values.ts";

/** Each reader option as a flag: its spelling, its help, and how its value is parsed. */
const READER_FLAGS: [string, string, ((text: string, earlier: never) => unknown)?][] = [
  ["--columns <names>", "read only these columns", asList],
  ["--types <name=type,…>", "override the guessed types of some columns", asPairs],
  ["--schema <name=type,…>", "read exactly these columns, as these types", asPairs],
  ["--limit <rows>", "read at most this many rows", asCount],
  ["--delimiter <character>", 'the field separator, or "tab" or "space"', asCharacter],
  ["--widths <counts>", "the characters in each column of fixed width", asWidths],
  ["--positions <start:end,…>", "each column's characters, from 0 and without the end", asSpans],
  ["--quote <character>", "the quotation mark"],
  ["--header", "the first row holds the names"],
  ["--no-header", "the first row holds data"],
  ["--header-rows <rows>", "how many rows the names take", asCount],
  ["--labels-row", "the row under the names gives labels"],
  ["--no-labels-row", "the row under the names gives no labels"],
  ["--names <names>", "names for the columns", asList],
  ["--skip <lines>", "lines to pass over first", asCount],
  ["--comment <prefix>", "what starts a comment line"],
  ["--missing <texts>", "the texts that mean missing", asList],
  ["--decimal <mark>", "the decimal mark"],
  ["--thousands <mark>", "the thousands separator", asCharacter],
  ["--encoding <label>", "the text encoding, such as windows-1252; UTF-8 unless given"],
  ["--date-order <order>", "dmy, mdy or ymd"],
  ["--century-start <year>", "the earliest year that two digits stand for", asCount],
  ["--time-zone <zone>", "the zone of times that name none, such as Europe/Paris; UTC unless given"],
  ["--amounts", "read money and percentages as numbers"],
  ["--units-row", "the row under the names gives units"],
  ["--no-units-row", "the row under the names is data"],
  ["--footer <rows>", "how many last rows to leave out", (text) => text !== "false" && asCount(text)],
  ["--no-footer", "the last rows are data"],
  ["--duplicate-names <rule>", "rename, error or drop"],
  ["--threads <count>", "the most threads for a large CSV file", asCount],
  ["--sheet <name>", "the sheet of a workbook"],
  ["--range <cells>", "the cells of a sheet, such as A5:F15"],
  ["--table <name>", "the table of a SQLite file, or its position from 0 in text or a sheet", asNameOrCount],
  ["--object <name>", "the data frame of an R workspace"],
  ["--member <name>", "the data set of a SAS transport file"],
  ["--catalog <file>", "the catalogue of formats that has a SAS file's value labels"],
  ["--value-labels <rule>", "labels or codes, for the labelled variables of SPSS, Stata, SAS and R"],
  ["--user-missing <rule>", "missing or keep, for the values that such a file declares missing"],
  ["--file-column <name>", "a column for each row's file, of a folder or a glob"],
  ["--partitions", "folders such as year=2024 give columns"],
  ["--max-columns <count>", "the most columns allowed", asCount],
  ["--max-field-bytes <count>", "the longest field allowed", asCount],
  ["--max-depth <count>", "the deepest JSON allowed", asCount],
  ["--max-decompressed-bytes <count>", "the most that compressed input may grow to", asCount],
];

/** The values of a command's flags, by their option names. */
export type Flags = Readonly<Record<string, unknown>>;

function readerOptionList(): Option[] {
  return READER_FLAGS.map(([spelling, help, parse]) => {
    const option = new Option(spelling, help).helpGroup("Reading (detected unless given):");
    return parse ? option.argParser(parse as (text: string, earlier: unknown) => unknown) : option;
  });
}

/** Gives a command a flag for each reader option. */
export function withReaderFlags(command: Command): Command {
  for (const option of readerOptionList()) command.addOption(option);
  return command;
}

/** The reader options among a command's flags. */
export function readerOptions(flags: Flags): Record<string, unknown> {
  const given = readerOptionList().filter((option) => flags[option.attributeName()] !== undefined);
  return Object.fromEntries(given.map((option) => [option.attributeName(), flags[option.attributeName()]]));
}

/** Settings that messages advise, and that are spelt otherwise as flags. */
const SETTINGS: Readonly<Record<string, string>> = {
  "unitsRow: false": "--no-units-row",
  "amounts: true": "--amounts",
  "labelsRow: false": "--no-labels-row",
  "header: false": "--no-header",
  "fix: true": "--fix",
  "overwrite: true": "--overwrite",
};

/** A library message, followed by the flag for each option that it names, where the spelling differs. */
export function withFlagNames(message: string): string {
  const settings = Object.keys(SETTINGS).filter((setting) => message.includes(setting));
  const rest = settings.reduce((text, setting) => text.replaceAll(setting, ""), message);
  const named = readerOptionList().filter(
    (option) => !option.negate && /[A-Z]/.test(option.attributeName()) && rest.includes(option.attributeName()),
  );
  const flags = [...named.map((option) => option.long), ...settings.map((setting) => SETTINGS[setting])];
  return flags.length === 0 ? message : `${message} (The flag is ${flags.join(", ")}.)`;
}
