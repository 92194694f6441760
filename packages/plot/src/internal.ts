export { rasterize } from "#platform";
export { sizeOf } from "./render/image-size.ts";
export { darkVersion } from "./dark-version.ts";
