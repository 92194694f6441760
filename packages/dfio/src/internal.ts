export { NOTES_KEY, readNotes } from "./binary/stored-notes.ts";
export { writeFile } from "./writing/write-file.ts";
export { checkCsvReadOptions } from "./csv/options.ts";
export { settleCsv, type SettledCsv } from "./csv/settle/settle-csv.ts";
export { type CsvTableOptions, csvTableOptions } from "./csv/settle/settle-options.ts";
export { checkAlike, labelsWarning, typeForBoth } from "./many-files/across-files.ts";
export { claimOfName } from "./any-format/formats.ts";
export { unwrappedName } from "./source/wrappers.ts";
export { typeOfTarget } from "./reading/schema.ts";
