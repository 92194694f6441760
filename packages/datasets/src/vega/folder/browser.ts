/** A browser has no installed packages to look in. */
export function findVegaFolder(name: string): Promise<URL> {
  const advice =
    "Install it (npm install vega-datasets), serve its data folder, and pass that folder's URL as baseUrl.";
  return Promise.reject(new Error(`The data set "${name}" is in the optional package vega-datasets. ${advice}`));
}
