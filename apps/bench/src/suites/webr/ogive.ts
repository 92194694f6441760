import type { Contender } from "../../harness/types.ts";
import fits from "../models/ogive.ts";
import { firstAnswer, X, Y } from "./first-answer.ts";

export default ((n) => ({
  ...firstAnswer(`import { dataFrame, lm } from "ogive";
    console.log(lm("y ~ x", dataFrame({ x: [${X}], y: [${Y}] })).coef("x").estimate);`),
  ...fits(n),
})) satisfies Contender;
