/** The TypeScript declaration that a piece of F# came from. */
export interface Origin {
  /** `Options.level`. */
  path: string;
  /** A key of `Typings.files`. */
  file: string;
  line: number;
}
