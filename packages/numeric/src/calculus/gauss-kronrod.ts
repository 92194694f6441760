// The 7-point Gauss rule and its 15-point extension (Kronrod 1965), from the outermost node to the centre.
const NODES = [
  0.9914553711208126, 0.9491079123427585, 0.8648644233597691, 0.7415311855993945, 0.5860872354676911,
  0.4058451513773972, 0.20778495500789848, 0,
];
const KRONROD_WEIGHTS = [
  0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592, 0.1690047266392679,
  0.19035057806478542, 0.20443294007529889, 0.20948214108472782,
];
const GAUSS_WEIGHTS = [0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0, 0.4179591836734694];

/** The integral of `f` over a short stretch. */
export interface Panel {
  f: (x: number) => number;
  from: number;
  to: number;
  value: number;
  error: number;
  /** The integral of |f|, which bounds what rounding allows. */
  magnitude: number;
}

/** Integrates with 15 points, none at an end; the error is the difference from the 7-point rule. */
export function gaussKronrod(f: (x: number) => number, from: number, to: number): Panel {
  const radius = (to - from) / 2;
  const centre = from + radius;
  let [kronrod, gauss, magnitude] = [0, 0, 0];
  for (const [i, node] of NODES.entries()) {
    const left = f(centre - radius * node);
    const right = node === 0 ? 0 : f(centre + radius * node);
    kronrod += KRONROD_WEIGHTS[i]! * (left + right);
    gauss += GAUSS_WEIGHTS[i]! * (left + right);
    magnitude += KRONROD_WEIGHTS[i]! * (Math.abs(left) + Math.abs(right));
  }
  const size = Math.abs(radius);
  return { f, from, to, value: kronrod * radius, error: Math.abs(kronrod - gauss) * size, magnitude: magnitude * size };
}
