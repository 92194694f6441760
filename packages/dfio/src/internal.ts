export { type ColumnNote, NOTES_KEY, readNotes } from "./binary/stored-notes.ts";
export { writeFile } from "./writing/write-file.ts";
