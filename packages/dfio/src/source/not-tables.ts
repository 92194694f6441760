/** What systems and programs leave beside data: hidden files, `_SUCCESS`, `__MACOSX`, and the lock of an open workbook. */
export function isLitter(path: string): boolean {
  return /(^|\/)(\.[^/]|~\$|__MACOSX\/|_(SUCCESS|temporary|(common_)?metadata|(started|committed)_\w+)(\/|$)|(Thumbs\.db|desktop\.ini)$)/.test(
    path,
  );
}

/** What people put beside data to explain it. */
export function isDocumentation(path: string): boolean {
  return /(^|\/)(read.?me|licen[cs]e)(\.txt)?$|\.(md|pdf|docx?|rtf|html?|png|jpe?g)$/i.test(path);
}
