import { test } from "vitest";
import { expectClose } from "../../../test/expect-close.ts";
import * as dist from "../src/index.ts";
import cases from "./fixtures/far-ends.json";

test.each(cases)("$family $params agrees with mpmath at $x", ({ family, params, x, logPdf, logCdf, logSf }) => {
  const d = dist[family](params);
  expectClose(d.logPdf(x), logPdf);
  expectClose(d.logCdf(x), logCdf, { relative: 1e-12, absolute: 1e-305 });
  expectClose(d.logSf(x), logSf, { relative: 1e-12, absolute: 1e-305 });
  const p = Math.exp(Math.min(logCdf, logSf));
  if (p > 1e-300) expectClose(logCdf < logSf ? d.quantile(p) : d.isf(p), x, 1e-8);
});
