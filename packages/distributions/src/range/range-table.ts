import { chebyshev } from "@ogive/numeric";
import { normalLogSf } from "@ogive/special/internal";
import { logRangeAbove, logRangeBelow, logRangeKernel } from "./normal-range.ts";

/** Below this log w the law is a pure power, and above this w only one pair can be so far apart. Both hold to rounding. */
const NARROW = -24;
const WIDE = 30;
/** Below this log w nothing changes quickly, and panels have a width of 1. */
const SMOOTH = -2;
const NODES = 22;

type OfLogRange = (logRange: number) => number;

/** The range of k standard normals, as logarithms against log w. */
export interface RangeTable {
  readonly groups: number;
  /** The density of log W. */
  readonly kernel: OfLogRange;
  readonly below: OfLogRange;
  readonly above: OfLogRange;
}

/** Polynomials stand in for the integral, each made when its panel is first asked for. */
function inPanels(exact: (w: number) => number, width: number): OfLogRange {
  const panels = new Map<number, OfLogRange>();
  return (u) => {
    const size = u < SMOOTH ? 1 : width;
    const index = Math.floor((u - SMOOTH) / size);
    let panel = panels.get(index);
    if (!panel) {
      // The margins take in a point that rounding has put just outside.
      const [from, to] = [SMOOTH + (index - 1e-9) * size, SMOOTH + (index + 1 + 1e-9) * size];
      const middle = exact(Math.exp((from + to) / 2));
      const departure = chebyshev((at) => exact(Math.exp(at)) - middle, from, to, NODES);
      panels.set(index, (panel = (at) => middle + departure(at)));
    }
    return panel(u);
  };
}

function makeTable(k: number): RangeTable {
  const tabled = (exact: (k: number, w: number) => number) => inPanels((w) => exact(k, w), 0.5 / Math.log(k + 1));
  const [kernel, below, above] = [tabled(logRangeKernel), tabled(logRangeBelow), tabled(logRangeAbove)];
  const asPower = (f: OfLogRange, u: number): number => (u < NARROW ? f(NARROW) + (k - 1) * (u - NARROW) : f(u));
  const [logWide, logPairs] = [Math.log(WIDE), Math.log(k * (k - 1))];
  return {
    groups: k,
    kernel: (u) => (u < logWide ? asPower(kernel, u) : logPairs + u - Math.exp(2 * u) / 4 - Math.log(4 * Math.PI) / 2),
    below: (u) => (u < logWide ? asPower(below, u) : 0),
    above(u) {
      if (u < SMOOTH) return k > 20 ? 0 : Math.log1p(-Math.exp(asPower(below, u)));
      return u < logWide ? above(u) : logPairs + normalLogSf(Math.exp(u) * Math.SQRT1_2);
    },
  };
}

let latest: RangeTable | undefined;

/** The last one is kept, since comparisons of the same means may each have their own degrees of freedom. */
export function rangeTable(groups: number): RangeTable {
  return latest?.groups === groups ? latest : (latest = makeTable(groups));
}
