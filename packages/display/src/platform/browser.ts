export async function startBrowser(target: string): Promise<void> {
  window.open(target);
}
