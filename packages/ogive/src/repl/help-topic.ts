/** The doc comment of one export or member, as the build extracts it. */
export interface HelpTopic {
  /** As a user writes it: `mean`, `dist.normal`, `DataFrame.join`. */
  name: string;
  usage: string[];
  text: string;
  /** The name and the description of each option. */
  options: [string, string][];
  examples: string[];
}
