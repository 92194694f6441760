/** The packages that `ogive` exports as namespaces, with the namespaces' names. It exports the others' names directly. */
export const NAMESPACES: Record<string, string | undefined> = {
  aops: "aops",
  datasets: "datasets",
  distributions: "dist",
  linalg: "linalg",
  numeric: "numeric",
  plot: "plot",
  remote: "remote",
  special: "special",
};
