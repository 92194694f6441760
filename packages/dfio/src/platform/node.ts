export { isUtf8 } from "node:buffer";
export { isFile, openFile } from "./node/open-file.ts";
export { listFiles } from "./node/list-files.ts";
export { request } from "./node/request.ts";
export { deflate, gunzip, gzip, inflate } from "./node/gzip.ts";
export { replaceFile } from "./node/replace-file.ts";
export { startThreads } from "./node/threads.ts";
