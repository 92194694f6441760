const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "no such file or folder",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
};

/** A failure of the file system in plain words. It keeps the system's `code`. */
export function fileError(action: "read" | "write", path: string, cause: unknown): Error {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return Object.assign(new Error(`Can't ${action} ${path}: ${REASONS[code] ?? message}.`, { cause }), { code });
}
