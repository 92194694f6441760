import { cachePath } from "../../data/cached-file.ts";

/** Where `pnpm install:webr` puts webR's files. With its dependencies it is 170 MB, so it is kept out of the workspace. */
export const WEBR_FILES = cachePath("webr/node_modules/webr/dist");
