export { nodeLoader, type NodeLoaderOptions } from "./node/loader.ts";
export { RunnerEnded, RunnerProcess, type RunnerOptions } from "./process/runner-process.ts";
export { report, serve } from "./process/serve.ts";
