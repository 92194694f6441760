export { setBlock, setText } from "./block";
export { allocate, heapTop, releaseTo } from "./heap";
export { fetched, internTexts, newTable, resetTexts } from "./intern-texts";
export { numberTraits, POWER_RANGE, POWERS, readNumbers } from "./read-numbers";
export { readTimes, timeTraits } from "./read-times";
export { scanRows, setScan, stopLine, stopOffset } from "./scan-rows";
export { readIntegers } from "./read-integers";
