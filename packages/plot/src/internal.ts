export { rasterize } from "#platform";
export { sizeOf } from "./render/image-size.ts";
