export { sampleCount } from "./sampling/sample-size.ts";
