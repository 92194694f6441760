export { delegateQueries, type Query } from "./run-script.ts";
export { runQueryHere } from "./sqldf.ts";
