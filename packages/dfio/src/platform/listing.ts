/** What a folder holds at any depth, or a glob matches, in the order of the paths. Hidden files are left out. */
export interface Listing {
  path: string;
  isFolder: boolean;
  /** `name` is the path below the folder or the glob's start, with `/` between its parts. */
  files: { path: string; name: string; size: number }[];
}
