export { writeFile } from "./writing/write-file.ts";
