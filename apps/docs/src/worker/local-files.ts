/** Makes each file's name a path that the readers can open. In a browser they fetch a path, so this answers for it. */
export function serveFiles(files: File[]): void {
  const fetchFromNetwork = fetch;
  globalThis.fetch = async (location, options) => {
    const file = files.find(({ name }) => name === location);
    if (file) return new Response(file);
    if (typeof location === "string" && !/^\w+:/.test(location))
      throw new Error("no such file is open. Drop it on the page first");
    return fetchFromNetwork(location, options);
  };
}
