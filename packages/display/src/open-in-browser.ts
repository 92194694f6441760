/** Opens a file or an address in the user's browser, or in the one that `BROWSER` names, which may be `none`. */
export async function openInBrowser(target: string): Promise<void> {
  const { startBrowser } = await import("#platform");
  await startBrowser(target);
}
