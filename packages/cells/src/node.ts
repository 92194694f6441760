export { nodeLoader, type NodeLoaderOptions } from "./node/loader.ts";
