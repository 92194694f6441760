/** The element by which a page is known to be a report. */
export const REPORT_MARK = '<meta name="generator" content="Ogive report">';
