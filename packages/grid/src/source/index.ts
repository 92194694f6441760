export type { GridAnswer, GridRequest, GridSource } from "../protocol.ts";
export { frameSource, type FrameSource, type FrameSourceOptions } from "./frame-source.ts";
