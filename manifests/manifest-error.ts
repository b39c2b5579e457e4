export interface Position {
  file: string;
  line: number;
  column: number;
}

export interface Problem {
  /** A bare path when the problem is with the file as a whole. */
  at: Position | string;
  /** What is wrong, then the likely fix. */
  message: string;
}

export class ManifestError extends Error {
  override name = "ManifestError";

  constructor(readonly problems: Problem[]) {
    super(problems.map(({ at, message }) => `${formatPosition(at)}: ${message}`).join("\n"));
  }
}

export function formatPosition(at: Position | string): string {
  return typeof at === "string" ? at : `${at.file}:${at.line}:${at.column}`;
}
