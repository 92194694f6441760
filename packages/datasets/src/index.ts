export { list, search, type DatasetEntry } from "./catalog.ts";
export { load, type DatasetName, type Datasets, type LoadOptions } from "./load.ts";
